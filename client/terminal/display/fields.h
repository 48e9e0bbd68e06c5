#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Fields and times as the terminal client prints and reads them.
namespace seinhuis::terminal {

// A field that a spreadsheet shows and does not take for a formula.
[[nodiscard]] std::string CsvField(std::string_view text);

// An exercise's clock: "07:05:00"; on its second day "31:05:00".
[[nodiscard]] std::string FormatExerciseTime(std::int64_t time_ms);
// As the clock on the wall shows it.
[[nodiscard]] std::string TimeOfDay(std::int64_t time_ms);
// "2030-01-31T07:05:00.250Z"
[[nodiscard]] std::string UtcTime(std::int64_t wall_time_ms);

// All the milliseconds that "7:05" or "07:05:30" stands for.
struct TimeSpan {
  std::int64_t first_ms = 0;
  std::int64_t last_ms = 0;
  bool operator==(const TimeSpan&) const = default;
};
[[nodiscard]] std::optional<TimeSpan> ParseExerciseTime(std::string_view text);

}  // namespace seinhuis::terminal
