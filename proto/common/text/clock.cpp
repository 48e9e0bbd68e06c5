#include "proto/common/text/clock.h"

#include <fmt/core.h>

namespace seinhuis {

std::string FormatClock(std::chrono::milliseconds time) {
  return FormatRunningClock(time % std::chrono::days(1));
}

std::string FormatMinute(std::chrono::milliseconds time) {
  const std::string clock = FormatClock(time);
  return clock.substr(0, clock.rfind(':'));
}

std::string FormatRunningClock(std::chrono::milliseconds time) {
  const std::chrono::hh_mm_ss clock(time);
  return fmt::format("{:02}:{:02}:{:02}", clock.hours().count(), clock.minutes().count(),
                     clock.seconds().count());
}

}  // namespace seinhuis
