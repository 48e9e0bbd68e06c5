#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "server/training/debrief/debrief.h"

namespace seinhuis::rehearse {

class Run;

// The ways in which a run can fail. See docs/rehearse.md.
enum class Count : std::uint8_t { kStalled, kLooped, kEndangered, kMissed, kMisblamed };
inline constexpr std::array kCounts = {Count::kStalled, Count::kLooped, Count::kEndangered,
                                       Count::kMissed, Count::kMisblamed};
[[nodiscard]] std::string_view NameOf(Count count);

// The counts under which a run fails, each with its reason.
using Verdict = std::map<Count, std::string>;

// Judges a run that is over by its railway and its debrief, never by what the coach has in mind.
[[nodiscard]] Verdict Judge(const Run& run, const debrief::Debrief& debrief);

}  // namespace seinhuis::rehearse
