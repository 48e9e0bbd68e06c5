#pragma once

#include <atomic>
#include <cstdint>
#include <string>
#include <vector>

#include "server/service/methods/context.h"
#include "server/service/methods/routes.h"

namespace seinhuis::methods {

// Counts calls as they arrive, before any method runs.
struct Traffic {
  Traffic() : calls(Routes().size()) {}

  std::vector<std::atomic<std::uint64_t>> calls;  // By route.
  std::atomic<std::uint64_t> unknown_secrets = 0;
  std::atomic<std::uint64_t> throttled = 0;
  std::atomic<std::uint64_t> wrong_role = 0;
  std::atomic<std::size_t> sessions = 0;
};

// In Prometheus's text format. It names no exercise and no person.
[[nodiscard]] std::string FormatMetrics(const ServerContext& server, const Traffic& traffic);

}  // namespace seinhuis::methods
