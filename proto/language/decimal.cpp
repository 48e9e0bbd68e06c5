#include "proto/language/decimal.h"

#include <fmt/core.h>

#include <cstdlib>

namespace seinhuis::language {

std::optional<std::int64_t> ParseDecimal(std::string_view word, int places) {
  constexpr std::size_t kMostWholeDigits = 9;
  const bool negative = word.starts_with('-');
  if (negative) word.remove_prefix(1);

  const std::size_t point = word.find_first_of(".,");
  const std::string_view whole = word.substr(0, point);
  std::string fraction(point == std::string_view::npos ? "" : word.substr(point + 1));
  if (whole.empty() || whole.size() > kMostWholeDigits) return std::nullopt;
  if (point != std::string_view::npos && fraction.empty()) return std::nullopt;
  if (fraction.size() > static_cast<std::size_t>(places)) return std::nullopt;
  fraction.resize(places, '0');

  std::int64_t value = 0;
  for (const char digit : std::string(whole) + fraction) {
    if (digit < '0' || digit > '9') return std::nullopt;
    value = value * 10 + (digit - '0');
  }
  return negative ? -value : value;
}

std::string FormatDecimal(std::int64_t value, int places) {
  std::string digits = fmt::format("{:0{}}", std::abs(value), places + 1);
  if (places > 0) digits.insert(digits.size() - places, ".");
  return value < 0 ? "-" + digits : digits;
}

std::string FormatShortDecimal(std::int64_t value, int places) {
  std::string text = FormatDecimal(value, places);
  if (places == 0) return text;
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

}  // namespace seinhuis::language
