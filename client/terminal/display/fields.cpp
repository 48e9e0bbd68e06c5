#include "client/terminal/display/fields.h"

#include <fmt/chrono.h>

#include <charconv>
#include <ctime>

#include "proto/common/csv/csv.h"
#include "proto/common/text/clock.h"
#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

constexpr std::int64_t kSecondMs = 1000;
constexpr std::int64_t kMinuteMs = 60 * kSecondMs;

}  // namespace

std::string CsvField(std::string_view text) { return csv::WriteCell(csv::Defuse(Printable(text))); }

std::string FormatExerciseTime(std::int64_t time_ms) {
  return FormatRunningClock(std::chrono::milliseconds(time_ms));
}

std::string TimeOfDay(std::int64_t time_ms) {
  return FormatClock(std::chrono::milliseconds(time_ms));
}

std::string UtcTime(std::int64_t wall_time_ms) {
  const std::time_t seconds = wall_time_ms / kSecondMs;
  std::tm parts{};
  gmtime_r(&seconds, &parts);
  return fmt::format("{:%FT%T}.{:03}Z", parts, wall_time_ms % kSecondMs);
}

std::optional<TimeSpan> ParseExerciseTime(std::string_view text) {
  const std::vector<std::string> parts = Split(text, ":.");
  if (parts.size() != 2 && parts.size() != 3) return std::nullopt;
  std::int64_t count = 0;
  for (const std::string_view part : parts) {
    std::uint16_t number = 0;
    const auto [end, error] = std::from_chars(part.begin(), part.end(), number);
    const bool hours = part.data() == parts.front().data();
    if (error != std::errc() || end != part.end() || (!hours && number > 59)) return std::nullopt;
    count = count * 60 + number;
  }
  const std::int64_t unit = parts.size() == 2 ? kMinuteMs : kSecondMs;
  return TimeSpan{count * unit, (count + 1) * unit - 1};
}

}  // namespace seinhuis::terminal
