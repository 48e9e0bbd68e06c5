#pragma once

#include <span>
#include <string_view>

#include "server/service/access/caller.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::methods {

struct CallContext;

// A method, and who may call it. One without a route cannot be called at all.
struct MethodRoute {
  std::string_view path;
  // The instructor may call everything, and these what is their own.
  bool seat = false;
  bool observer = false;
  bool room = false;
  // A trainee may also call what their seat may; while looking on, only what an observer may too.
  bool trainee = false;
  rpc::Result<> (*run)(const CallContext& context, std::string_view request) = nullptr;

  [[nodiscard]] bool Allows(const access::Caller& caller) const;
};

[[nodiscard]] std::span<const MethodRoute> Routes();

}  // namespace seinhuis::methods
