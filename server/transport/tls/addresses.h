#pragma once

#include <string>
#include <vector>

namespace seinhuis::tls {

[[nodiscard]] std::string HostName();

// This machine's IPv4 addresses apart from loopback, the likeliest to reach it by first.
[[nodiscard]] std::vector<std::string> LanAddresses();

}  // namespace seinhuis::tls
