#pragma once

#include "server/transport/rpc/call.h"

namespace seinhuis::rpc {

// The standard grpc.health.v1.Health, which needs no secret.
//
// gRPC's own is built on its callback interface, whose threads then take turns with ours at reading
// the network. That costs every call of every service two more thread switches.
class Health final : public Handler {
 public:
  static constexpr const char* kCheck = "/grpc.health.v1.Health/Check";
  static constexpr const char* kWatch = "/grpc.health.v1.Health/Watch";

  void Handle(const Request& request, const CallPtr& call) override;
};

}  // namespace seinhuis::rpc
