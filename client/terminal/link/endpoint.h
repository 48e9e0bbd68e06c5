#pragma once

#include <string>
#include <string_view>

#include "client/terminal/link/failure.h"

namespace seinhuis::terminal {

// Where a server is, and how to be sure that it is the one.
struct Endpoint {
  std::string host;  // An IPv6 address keeps its brackets.
  std::string port;
  std::string fingerprint;        // If set: TLS, with this certificate and no other.
  std::string authorities_pem;    // Otherwise, if set: TLS, with a certificate that these signed.
  bool allow_plain_text = false;  // Off loopback.
  bool pings = false;  // They would wait behind a large message, and then end a sound link.

  [[nodiscard]] std::string Address() const { return host + ":" + port; }
  [[nodiscard]] bool IsLoopback() const;
};

// Reads HOST[:PORT][/SHA256].
[[nodiscard]] Result<Endpoint> ParseEndpoint(std::string_view text);

}  // namespace seinhuis::terminal
