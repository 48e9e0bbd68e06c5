#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "proto/language/command.h"
#include "server/core/station/station.h"

namespace seinhuis::rehearse {

// A moment at which a post is about to do as the coach says. It is known by the advice and not by
// the clock, so that it can still be found after a change to the coach.
struct Moment {
  PostId post{};
  language::Action advised;
  int occasion = 1;  // 2 is the second time in the run that this post has this to do.
  bool operator==(const Moment&) const = default;
};

struct Slip {
  enum class Type : std::uint8_t { kInstead, kLeftOut, kTwice, kUndone, kDelay, kFault };
  static constexpr std::array<std::string_view, 6> kTypeNames = {"instead", "left-out", "twice",
                                                                 "undone",  "delay",    "fault"};

  Moment moment;
  Type type{};
  language::Action action;  // Of kInstead and kUndone.
  language::Thing part;     // Of kFault.

  [[nodiscard]] bool HasAction() const { return type == Type::kInstead || type == Type::kUndone; }
  bool operator==(const Slip&) const = default;
};

[[nodiscard]] std::string_view NameOf(Slip::Type type);

// "T at 'set handel 1 reversed' #2: instead 'ring Hno'"; several are joined by " + ".
[[nodiscard]] std::string Describe(const Station& station, std::span<const Slip> slips);

// Whether the action is among the advice, whatever its bell code, speed or order of windows.
[[nodiscard]] bool IsAdvised(std::span<const language::Action> advice,
                             const language::Action& action);

}  // namespace seinhuis::rehearse
