#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "client/terminal/display/viewing.h"
#include "client/terminal/link/failure.h"
#include "seinhuis/v1/seat.pb.h"

namespace seinhuis::terminal {

// The answer to one line of input.
struct Reply {
  enum class Outcome : std::uint8_t { kOk, kRefused, kError };
  Outcome outcome{};
  std::string text;
  std::vector<std::string> details;  // What has to change first; for people.
  std::vector<std::string> marked;   // The keys of the elements that it points at.
  bool unreachable = false;          // It is an error because the server gave no answer.

  [[nodiscard]] static Reply Ok(std::string text) { return {Outcome::kOk, std::move(text)}; }
  [[nodiscard]] static Reply Error(std::string text) { return {Outcome::kError, std::move(text)}; }
  [[nodiscard]] static Reply Of(const Failure& failure);
  [[nodiscard]] static Reply Of(const v1::ActResponse& response, const Speech& say);

  // "ok ...", "refused: ..." or "error: ...", as one printable line.
  [[nodiscard]] std::string ForPrograms() const;
};

// Whether a line is a statement that a running exercise takes; if not, why.
[[nodiscard]] tl::expected<void, std::string> CheckLive(std::string_view line, const Speech& say);

}  // namespace seinhuis::terminal
