#pragma once

#include <string>
#include <tl/expected.hpp>

namespace seinhuis::tls {

// What the server shows on both its ports.
struct Certificate {
  std::string chain;        // PEM, the server's own certificate first.
  std::string key;          // PEM.
  std::string fingerprint;  // SHA-256 of the server's certificate (DER), in lower-case hexadecimal.

  bool operator==(const Certificate&) const = default;
};

// The user's own. Fails, naming the file, unless both are PEM and belong together.
[[nodiscard]] tl::expected<Certificate, std::string> LoadCertificate(const std::string& chain_file,
                                                                     const std::string& key_file);

// The self-signed one in `folder` (certificate.pem and key.pem), made if it is absent or has
// expired. It names localhost, this machine, and the addresses that the machine had at the time.
[[nodiscard]] tl::expected<Certificate, std::string> OwnCertificate(const std::string& folder);

}  // namespace seinhuis::tls
