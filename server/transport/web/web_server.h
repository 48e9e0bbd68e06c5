#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <tl/expected.hpp>

#include "server/transport/rpc/gateway.h"
#include "server/transport/tls/certificate.h"

namespace seinhuis::web {

struct WebOptions {
  std::string host;        // A name or an address; IPv6 with or without brackets.
  std::uint16_t port = 0;  // 0 takes any that is free.
  std::string panel_folder;
  std::optional<tls::Certificate> certificate;  // Without one, plain text.

  std::size_t most_connections = 4096;
  std::size_t most_connections_per_peer = 1024;
  std::size_t most_bytes_arriving = 64 << 20;  // In all unfinished frames together.
  std::chrono::milliseconds silence{4000};     // After which a WebSocket counts as dead.
};

// Serves the panel's files, its WebSocket and the metrics, on a thread of its own.
class WebServer {
 public:
  // Reads the panel's files and binds the port, or says why not. `gateway` must outlive the server.
  [[nodiscard]] static tl::expected<std::unique_ptr<WebServer>, std::string> Start(
      const WebOptions& options, rpc::Gateway& gateway);

  // Closes every connection and destroys its Session. A FrameSink may be kept for longer.
  virtual ~WebServer() = default;

  [[nodiscard]] virtual std::uint16_t port() const = 0;
};

}  // namespace seinhuis::web
