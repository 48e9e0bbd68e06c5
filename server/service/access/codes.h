#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Join codes are derived, so that they can be shown again without ever being stored. They are
// written in Crockford's base 32, which has no letters that are mistaken for each other.
namespace seinhuis::access {

using Key = std::array<std::uint8_t, 32>;

// 80 bits of an HMAC-SHA256, such as "k7m2-9xq4-c0fd-3hva".
[[nodiscard]] std::string DeriveCode(const Key& key, std::string_view exercise,
                                     std::string_view seat, std::uint32_t revocations);

// The code as `DeriveCode` spells it, from one typed in any letter case, with or without hyphens,
// and with o for 0 or i and l for 1. Nothing if it cannot be a code.
[[nodiscard]] std::optional<std::string> RespellCode(std::string_view typed);

// Five unpredictable bits a letter.
[[nodiscard]] std::string RandomWord(std::size_t letters);

// Unpredictable, never 0, and small enough for a JavaScript number.
[[nodiscard]] std::uint64_t RandomNumber();

// In a time that does not tell how far they agree.
[[nodiscard]] bool SameSecret(std::string_view a, std::string_view b);

}  // namespace seinhuis::access
