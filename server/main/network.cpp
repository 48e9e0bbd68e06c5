#include "server/main/network.h"

#include <arpa/inet.h>
#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "proto/common/wire/wire.h"
#include "server/transport/tls/addresses.h"

namespace seinhuis {
namespace {

tl::expected<runtime::Address, std::string> AddressFor(const std::string& given,
                                                       std::string_view otherwise, bool lan) {
  auto address = runtime::Address::Parse(given.empty() ? otherwise : given);
  if (address && given.empty() && lan) address->host = "0.0.0.0";
  return address;
}

bool IsHostName(const std::string& name) {
  in6_addr address{};
  return inet_pton(AF_INET6, name.c_str(), &address) == 1 ||
         std::ranges::all_of(name, [](unsigned char c) {
           return std::isalnum(c) != 0 || c == '.' || c == '-' || c == '_';
         });
}

}  // namespace

tl::expected<NetworkPlan, std::string> PlanNetwork(const NetworkOptions& options) {
  const auto rpc = AddressFor(options.listen, wire::kDefaultServer, options.lan);
  if (!rpc) return tl::unexpected("--listen: " + rpc.error());
  const auto web = AddressFor(options.web, wire::kDefaultWeb, options.lan);
  if (!web) return tl::unexpected("--web: " + web.error());
  if (!IsHostName(options.public_name)) {
    return tl::unexpected(
        fmt::format("--public-name: '{}' is not a bare name or address, such as school.example.org",
                    options.public_name));
  }

  const bool tls = !options.certificate_file.empty() || (options.lan && !options.allow_plain_text);
  for (const runtime::Address& address : {*rpc, *web}) {
    if (tls || options.allow_plain_text || address.IsLoopback()) continue;
    return tl::unexpected(
        fmt::format("{} is open to other machines: add --lan to serve it with TLS, or "
                    "--allow-plain-text to let codes cross the network unprotected",
                    address.Format()));
  }
  return NetworkPlan{*rpc, *web, tls};
}

tl::expected<tls::Certificate, std::string> CertificateFor(const NetworkOptions& options,
                                                           const std::string& folder) {
  if (options.certificate_file.empty()) return tls::OwnCertificate(folder);
  return tls::LoadCertificate(options.certificate_file, options.key_file);
}

runtime::Address PublicAddress(const NetworkOptions& options, runtime::Address bound) {
  if (!options.public_name.empty()) {
    bound.host = options.public_name;
  } else if (bound.IsWildcard()) {
    const std::vector<std::string> addresses = tls::LanAddresses();
    bound.host = addresses.empty() ? "127.0.0.1" : addresses.front();
  }
  return bound;
}

}  // namespace seinhuis
