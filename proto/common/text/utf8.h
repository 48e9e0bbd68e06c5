#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace seinhuis {

inline constexpr char32_t kReplacementCharacter = U'\uFFFD';

// Takes the first character off `text`, which must not be empty. If `text` does not start with
// UTF-8, this takes one byte and returns nothing.
[[nodiscard]] std::optional<char32_t> TakeCharacter(std::string_view& text);

[[nodiscard]] bool IsUtf8(std::string_view bytes);

// Each byte that is not UTF-8 becomes U+FFFD.
[[nodiscard]] std::u32string FromUtf8(std::string_view bytes);
[[nodiscard]] std::string MendUtf8(std::string_view bytes);

// Each byte that is not UTF-8 is read as a character of Latin-1.
[[nodiscard]] std::string FromUtf8OrLatin1(std::string_view bytes);

[[nodiscard]] std::string ToUtf8(char32_t character);

// As much of the start of `text` as fits in `most_bytes` without splitting a character.
[[nodiscard]] std::string_view CutUtf8(std::string_view text, std::size_t most_bytes);

}  // namespace seinhuis
