#include "client/terminal/display/printable.h"

#include <fmt/chrono.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <ctime>

#include "proto/common/csv/csv.h"
#include "proto/common/text/clock.h"
#include "proto/common/text/encoding.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

constexpr std::int64_t kSecondMs = 1000;
constexpr std::int64_t kMinuteMs = 60 * kSecondMs;

bool IsPlainAscii(char c) { return c >= ' ' && c <= '~'; }

bool SteersTerminals(char32_t c) {
  const bool control = c < 0x20 || (c >= 0x7F && c <= 0x9F);
  const bool breaks_or_reorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  return control || breaks_or_reorders;
}

std::string Escaped(std::string_view text, std::u32string_view kept) {
  if (std::ranges::all_of(text, IsPlainAscii)) return std::string(text);
  std::string escaped;
  for (const char32_t c : FromUtf8(text)) {
    const auto code = static_cast<std::uint32_t>(c);
    if (!SteersTerminals(c) || kept.find(c) != std::u32string_view::npos) {
      escaped += ToUtf8(c);
    } else {
      escaped += code < 0x100 ? fmt::format("\\x{:02x}", code) : fmt::format("\\u{:04x}", code);
    }
  }
  return escaped;
}

}  // namespace

std::u32string FromUtf8(std::string_view text) {
  std::u32string decoded;
  while (!text.empty()) {
    const auto lead = static_cast<unsigned char>(text.front());
    const int ones = std::countl_one(lead);
    const std::string_view sequence = text.substr(0, std::max(ones, 1));
    if (!IsUtf8(sequence)) {
      decoded += U'\uFFFD';
      text.remove_prefix(1);
      continue;
    }
    char32_t c = lead & (0x7F >> ones);
    for (const char more : sequence.substr(1)) c = c << 6 | (more & 0x3F);
    decoded += c;
    text.remove_prefix(sequence.size());
  }
  return decoded;
}

std::string ToUtf8(char32_t character) {
  if (character < 0x80) return {static_cast<char>(character)};
  const int size = character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
  std::string bytes(size, '\0');
  for (int i = size - 1; i > 0; --i, character >>= 6) {
    bytes[i] = static_cast<char>(0x80 | (character & 0x3F));
  }
  bytes[0] = static_cast<char>(0xFF00 >> size | character);
  return bytes;
}

std::string Printable(std::string_view text) { return Escaped(text, U""); }
std::string PrintableLines(std::string_view text) { return Escaped(text, U"\n\t"); }

std::string CsvField(std::string_view text) { return csv::WriteCell(csv::Defuse(Printable(text))); }

std::string ExerciseTime(std::int64_t time_ms) {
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
