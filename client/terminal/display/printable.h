#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Whatever a user typed or a server sent goes through here, so that it stays text.
namespace seinhuis::terminal {

// Bytes that are not UTF-8 become U+FFFD.
[[nodiscard]] std::u32string FromUtf8(std::string_view text);
[[nodiscard]] std::string ToUtf8(char32_t character);

// One line, with every character that could steer a terminal spelt out: "\x1b", "\u202e".
[[nodiscard]] std::string Printable(std::string_view text);
// Likewise, but line ends and tabs stay.
[[nodiscard]] std::string PrintableLines(std::string_view text);

// A field that a spreadsheet shows and does not take for a formula.
[[nodiscard]] std::string CsvField(std::string_view text);

// An exercise's clock: "07:05:00"; on its second day "31:05:00".
[[nodiscard]] std::string ExerciseTime(std::int64_t time_ms);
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
