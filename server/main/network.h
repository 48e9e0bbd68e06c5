#pragma once

#include <optional>
#include <string>
#include <tl/expected.hpp>

#include "server/transport/runtime/listener.h"
#include "server/transport/tls/certificate.h"

namespace seinhuis {

struct NetworkOptions {
  std::string listen;  // Empty for the default.
  std::string web;
  bool lan = false;
  bool allow_plain_text = false;
  std::string certificate_file;
  std::string key_file;
  std::string public_name;  // Empty to work it out.
};

struct NetworkPlan {
  runtime::Address rpc;
  runtime::Address web;
  bool tls = false;
};

// The error is one of usage.
[[nodiscard]] tl::expected<NetworkPlan, std::string> PlanNetwork(const NetworkOptions& options);

// The user's, or else the server's own from `folder`.
[[nodiscard]] tl::expected<tls::Certificate, std::string> CertificateFor(
    const NetworkOptions& options, const std::string& folder);

// The address by which others reach what is bound to `bound`.
[[nodiscard]] runtime::Address PublicAddress(const NetworkOptions& options, runtime::Address bound);

}  // namespace seinhuis
