#pragma once

#include <memory>
#include <optional>
#include <string>
#include <tl/expected.hpp>

#include "server/transport/rpc/call.h"
#include "server/transport/rpc/gateway.h"
#include "server/transport/runtime/listener.h"

namespace seinhuis::rpc {

struct GrpcOptions {
  struct Tls {
    std::string certificate;  // PEM.
    std::string key;
  };
  std::optional<Tls> tls;
  int most_sockets = 0;
};

// Serves every method of package seinhuis.v1, with health checking and reflection. It notices
// when a client with an open call has gone silent: see the time-outs in docs/server.md.
class GrpcServer {
 public:
  // Connect goes to `gateway`, and all else to `handler`. Both must outlive the server.
  [[nodiscard]] static tl::expected<std::unique_ptr<GrpcServer>, std::string> Start(
      std::unique_ptr<runtime::Listener> listener, const GrpcOptions& options, Handler& handler,
      Gateway& gateway);

  // Drops the calls that are open, and waits until the handler has finished each unary one.
  ~GrpcServer();

 private:
  struct Parts;
  explicit GrpcServer(std::unique_ptr<Parts> parts);

  std::unique_ptr<Parts> parts_;
};

}  // namespace seinhuis::rpc
