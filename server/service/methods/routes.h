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
  bool seat = false;      // For its own exercise and post.
  bool observer = false;  // For its own exercise. The instructor may call everything.
  rpc::Result<> (*run)(const CallContext& context, std::string_view request) = nullptr;

  [[nodiscard]] bool Allows(access::Role role) const;
};

[[nodiscard]] std::span<const MethodRoute> Routes();

}  // namespace seinhuis::methods
