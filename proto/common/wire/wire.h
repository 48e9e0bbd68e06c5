#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

// What server and clients agree on, beside the messages.
namespace seinhuis::wire {

inline constexpr std::string_view kDefaultServer = "127.0.0.1:7440";
inline constexpr std::string_view kDefaultWeb = "127.0.0.1:7480";

inline constexpr std::string_view kSecretKey = "authorization";
inline constexpr std::string_view kSecretPrefix = "Bearer ";

inline constexpr std::size_t kMostRequestBytes = std::size_t{4} << 20;
inline constexpr std::size_t kMostResponseBytes = std::size_t{256} << 20;

// A stream of updates that is silent for this long has lost its link.
inline constexpr std::chrono::milliseconds kSilence{4000};

// $XDG_STATE_HOME/seinhuis, or ~/.local/state/seinhuis. Empty if neither variable is set.
[[nodiscard]] std::string StateFolder();

// Where a server without SEINHUIS_TOKEN keeps the token that it made: StateFolder()/token.
[[nodiscard]] std::string TokenFile();

// SEINHUIS_TOKEN, or else what the token file holds.
[[nodiscard]] std::optional<std::string> FindToken();

// CODE, CODE@HOST:PORT, or for a server with TLS CODE@HOST:PORT/SHA256.
struct Invitation {
  std::string code;
  std::string server;
  std::string fingerprint;  // Of the certificate (DER), in lower-case hexadecimal.

  bool operator==(const Invitation&) const = default;
};

[[nodiscard]] std::string Format(const Invitation& invitation);
[[nodiscard]] Invitation ParseInvitation(std::string_view text);

}  // namespace seinhuis::wire
