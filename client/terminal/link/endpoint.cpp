#include "client/terminal/link/endpoint.h"

#include <arpa/inet.h>
#include <fmt/core.h>

#include <charconv>

#include "proto/common/text/words.h"
#include "proto/common/wire/wire.h"

namespace seinhuis::terminal {
namespace {

bool IsPort(std::string_view word) {
  std::uint16_t port = 0;
  const auto [end, error] = std::from_chars(word.begin(), word.end(), port);
  return error == std::errc() && end == word.end() && port != 0;
}

bool IsHost(std::string_view word) {
  const bool ipv6 = word.starts_with('[') && word.ends_with(']');
  return !word.empty() && word.find_first_of(ipv6 ? " @" : " @:[]") == std::string_view::npos;
}

bool IsFingerprint(std::string_view word) {
  constexpr std::size_t kDigits = 64;
  return word.size() == kDigits && word.find_first_not_of("0123456789abcdef") == std::string::npos;
}

}  // namespace

bool Endpoint::IsLoopback() const {
  // Dialling the wildcard address, as a server prints it, reaches this machine too.
  if (SameWord(host, "localhost") || host == "[::1]" || host == "[::]") return true;
  in_addr address{};
  if (inet_pton(AF_INET, host.c_str(), &address) != 1) return false;
  return address.s_addr == INADDR_ANY ||
         ntohl(address.s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET;
}

Result<Endpoint> ParseEndpoint(std::string_view text) {
  const std::size_t slash = text.find('/');
  const std::string_view address = Trim(text.substr(0, slash));
  const std::size_t colon = address.ends_with(']') ? std::string_view::npos : address.rfind(':');

  Endpoint endpoint;
  endpoint.host = address.substr(0, colon);
  endpoint.port = colon == std::string_view::npos
                      ? wire::kDefaultServer.substr(wire::kDefaultServer.rfind(':') + 1)
                      : address.substr(colon + 1);
  if (!IsHost(endpoint.host) || !IsPort(endpoint.port)) {
    return Fail(Failure::Kind::kUsage,
                fmt::format("'{}' is not a server's address; write HOST:PORT, such as {}", text,
                            wire::kDefaultServer));
  }
  if (slash == std::string_view::npos) return endpoint;

  endpoint.fingerprint = Lower(Trim(text.substr(slash + 1)));
  std::erase(endpoint.fingerprint, ':');
  if (!IsFingerprint(endpoint.fingerprint)) {
    return Fail(Failure::Kind::kUsage,
                "the fingerprint after '/' should be 64 hexadecimal digits; was it copied whole?");
  }
  return endpoint;
}

}  // namespace seinhuis::terminal
