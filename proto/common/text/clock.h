#pragma once

#include <chrono>
#include <string>

// Times on an exercise's clock, which counts from the midnight before its start.
namespace seinhuis {

// As the clock on the wall shows it: "07:05:00", on any day.
[[nodiscard]] std::string FormatClock(std::chrono::milliseconds time);
// The same without the seconds: "07:05".
[[nodiscard]] std::string FormatMinute(std::chrono::milliseconds time);
// With hours that count on past midnight: "31:05:00" on the second day.
[[nodiscard]] std::string FormatRunningClock(std::chrono::milliseconds time);

}  // namespace seinhuis
