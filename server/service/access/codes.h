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

inline constexpr std::size_t kCodeLetters = 16;
inline constexpr std::size_t kRoomCodeLetters = 8;  // It is copied from a projector.

// Five bits a letter of an HMAC-SHA256, such as "k7m2-9xq4-c0fd-3hva". `scope` is an exercise or a
// class, and `holder` somebody in it.
[[nodiscard]] std::string DeriveCode(const Key& key, std::string_view scope,
                                     std::string_view holder, std::uint32_t revocations,
                                     std::size_t letters = kCodeLetters);

// The code as `DeriveCode` spells it, from one typed in any letter case, with or without hyphens,
// and with o for 0 or i and l for 1. Nothing if it cannot be a code of that length.
[[nodiscard]] std::optional<std::string> RespellCode(std::string_view typed,
                                                     std::size_t length = kCodeLetters);

// Five unpredictable bits a letter.
[[nodiscard]] std::string RandomWord(std::size_t letters);

// Unpredictable, never 0, and small enough for a JavaScript number.
[[nodiscard]] std::uint64_t RandomNumber();

// In a time that does not tell how far they agree.
[[nodiscard]] bool SameSecret(std::string_view a, std::string_view b);

}  // namespace seinhuis::access
