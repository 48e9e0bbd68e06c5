#pragma once

#include <chrono>
#include <optional>
#include <string>

namespace seinhuis::tls {

struct SelfSigned {
  std::string certificate;  // PEM.
  std::string key;          // PEM.
};

// For this machine, with a new P-256 key. Nothing only if OpenSSL itself fails.
[[nodiscard]] std::optional<SelfSigned> MakeSelfSigned(std::chrono::days lifetime);

}  // namespace seinhuis::tls
