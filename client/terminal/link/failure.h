#pragma once

#include <cstdint>
#include <string>
#include <tl/expected.hpp>

namespace seinhuis::terminal {

// Why something was not done.
struct Failure {
  enum class Kind : std::uint8_t {
    kUsage,        // The command line is wrong, or names a file that cannot be read.
    kUnreachable,  // No answer came; a request may or may not have been carried out.
    kStranger,     // The server does not know the code or token.
    kForbidden,    // It does, but that is not good for this.
    kOusted,       // The seat was taken over or freed.
    kBusy,         // A limit or a full disk: later it may work.
    kRejected,     // Any other reason that the server gave.
    kFinished,     // A stream came to its proper end.
  };
  Kind kind{};
  std::string message;
};

template <typename T = void>
using Result = tl::expected<T, Failure>;

[[nodiscard]] inline tl::unexpected<Failure> Fail(Failure::Kind kind, std::string message) {
  return tl::unexpected(Failure{kind, std::move(message)});
}

// Whether trying again may help.
[[nodiscard]] inline bool IsPassing(const Failure& failure) {
  return failure.kind == Failure::Kind::kUnreachable || failure.kind == Failure::Kind::kBusy;
}

// The program's exit statuses.
enum class Exit : std::uint8_t { kSuccess = 0, kFailed = 1, kCouldNotRun = 2 };

[[nodiscard]] inline Exit ExitFor(const Failure& failure) {
  const bool never_ran =
      failure.kind == Failure::Kind::kUsage || failure.kind == Failure::Kind::kUnreachable;
  return never_ran ? Exit::kCouldNotRun : Exit::kFailed;
}

}  // namespace seinhuis::terminal
