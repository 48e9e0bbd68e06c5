#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Decimal numbers as whole thousandths, hundredths ..., so that they read back exactly.
namespace seinhuis::language {

// "44.03" with 3 places is 44030. Takes a comma for the point, and at most 9 digits before it.
[[nodiscard]] std::optional<std::int64_t> ParseDecimal(std::string_view word, int places);

// 44030 with 3 places is "44.030".
[[nodiscard]] std::string FormatDecimal(std::int64_t value, int places);

// Likewise, without trailing zeros: "44.03", "2".
[[nodiscard]] std::string FormatShortDecimal(std::int64_t value, int places);

}  // namespace seinhuis::language
