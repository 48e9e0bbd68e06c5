#pragma once

#include <memory>
#include <stop_token>

#include "client/terminal/link/endpoint.h"

namespace grpc {
class Channel;
}

namespace seinhuis::terminal {

// Opens a new connection, and waits a few seconds at most until it is up. No secret is sent to a
// server that could be anyone: off loopback it takes TLS with a pinned or signed certificate,
// unless plain text is allowed.
[[nodiscard]] Result<std::shared_ptr<grpc::Channel>> OpenChannel(const Endpoint& endpoint,
                                                                 const std::stop_token& stop);

}  // namespace seinhuis::terminal
