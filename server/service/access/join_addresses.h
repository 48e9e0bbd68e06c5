#pragma once

#include <string>

namespace seinhuis::access {

// How trainees reach this server, for their invitations.
struct JoinAddresses {
  std::string server;       // HOST:PORT
  std::string fingerprint;  // Empty without TLS.
  std::string panel;        // "http://HOST:PORT/"
};

}  // namespace seinhuis::access
