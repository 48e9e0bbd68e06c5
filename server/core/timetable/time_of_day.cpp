#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <vector>

#include "proto/common/text/clock.h"
#include "proto/common/text/words.h"
#include "server/core/timetable/timetable.h"

namespace seinhuis {
namespace {

constexpr int kLastHour = 47;
constexpr std::size_t kLongestTime = 8;
constexpr std::string_view kTimeSeparators = ":.,uh";  // 7u05 is Dutch; 7,05 a Dutch spreadsheet's.

bool IsOneOrTwoDigits(const std::string& text) {
  return !text.empty() && text.size() <= 2 &&
         text.find_first_not_of("0123456789") == std::string::npos;
}

}  // namespace

tl::expected<TimeOfDay, std::string> ParseTimeOfDay(std::string_view text) {
  const auto fail = [&](std::string_view why) {
    return tl::unexpected(fmt::format("'{}' {}", text, why));
  };
  std::string clock = Lower(Trim(text));
  const bool after_noon = clock.ends_with("pm");
  const bool twelve_hours = after_noon || clock.ends_with("am");
  if (twelve_hours) clock = std::string(Trim(clock.substr(0, clock.size() - 2)));

  // Whatever is longer is no time either, and would take much memory in pieces.
  const std::vector<std::string> parts = Split(clock.substr(0, kLongestTime + 1), kTimeSeparators);
  const auto separators = std::ranges::count_if(
      clock, [](char c) { return kTimeSeparators.find(c) != std::string_view::npos; });
  if (parts.size() < 2 || parts.size() > 3 || separators + 1 != std::ssize(parts) ||
      !std::ranges::all_of(parts, IsOneOrTwoDigits)) {
    return fail("is not a time; write it as 7:05, 07.05 or 07:05:00");
  }
  if (parts[1].size() == 1) {
    // A spreadsheet that takes 7.50 for a number saves it as 7.5.
    return fail(fmt::format("could be {0}:0{1} or {0}:{1}0; write the minutes with two digits",
                            parts[0], parts[1]));
  }

  int hour = std::stoi(parts[0]);
  const int minute = std::stoi(parts[1]);
  const int second = parts.size() == 3 ? std::stoi(parts[2]) : 0;
  if (minute > 59 || second > 59) return fail("is not a time: minutes and seconds go up to 59");
  if (hour > kLastHour) return fail(fmt::format("is not a time: hours go up to {}", kLastHour));
  if (twelve_hours) {
    if (hour < 1 || hour > 12) return fail("is not a time: with AM or PM, hours go from 1 to 12");
    hour = hour % 12 + (after_noon ? 12 : 0);
  }
  return std::chrono::hours(hour) + std::chrono::minutes(minute) + TimeOfDay(second);
}

std::string FormatTimeOfDay(TimeOfDay time) {
  std::string text = FormatRunningClock(time);
  if (text.ends_with(":00")) text.resize(text.rfind(':'));
  return text;
}

}  // namespace seinhuis
