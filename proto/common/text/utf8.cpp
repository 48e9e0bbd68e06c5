#include "proto/common/text/utf8.h"

// Only ICU's macros are used here, so no program has to load its library for this file.
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <cstdint>

namespace seinhuis {

std::optional<char32_t> TakeCharacter(std::string_view& text) {
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  std::size_t taken = 0;
  UChar32 character = 0;
  U8_NEXT(bytes, taken, text.size(), character);
  text.remove_prefix(character < 0 ? 1 : taken);
  if (character < 0) return std::nullopt;
  return static_cast<char32_t>(character);
}

bool IsUtf8(std::string_view bytes) {
  // Nearly all text is ASCII, which a loop without branches finds fastest.
  unsigned char all_bits = 0;
  for (const unsigned char byte : bytes) all_bits |= byte;
  if (U8_IS_SINGLE(all_bits)) return true;
  while (!bytes.empty()) {
    if (!TakeCharacter(bytes)) return false;
  }
  return true;
}

std::u32string FromUtf8(std::string_view bytes) {
  std::u32string decoded;
  while (!bytes.empty()) decoded += TakeCharacter(bytes).value_or(kReplacementCharacter);
  return decoded;
}

std::string MendUtf8(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) text += ToUtf8(TakeCharacter(bytes).value_or(kReplacementCharacter));
  return text;
}

std::string FromUtf8OrLatin1(std::string_view bytes) {
  if (IsUtf8(bytes)) return std::string(bytes);
  std::string text;
  while (!bytes.empty()) {
    const auto first = static_cast<unsigned char>(bytes.front());
    text += ToUtf8(TakeCharacter(bytes).value_or(first));
  }
  return text;
}

std::string ToUtf8(char32_t character) {
  std::array<std::uint8_t, U8_MAX_LENGTH> bytes{};
  std::size_t size = 0;
  U8_APPEND_UNSAFE(bytes, size, character);
  return {bytes.data(), bytes.data() + size};
}

std::string_view CutUtf8(std::string_view text, std::size_t most_bytes) {
  std::size_t size = std::min(most_bytes, text.size());
  while (size > 0 && size < text.size() && U8_IS_TRAIL(text[size])) --size;
  return text.substr(0, size);
}

}  // namespace seinhuis
