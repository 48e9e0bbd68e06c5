#include "proto/common/text/printable.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>

#include "proto/common/text/utf8.h"

namespace seinhuis {
namespace {

bool IsPlainAscii(char c) { return c >= ' ' && c <= '~'; }

std::string SpellOutControls(std::string_view text, std::u32string_view kept) {
  if (std::ranges::all_of(text, IsPlainAscii)) return std::string(text);
  std::string printable;
  while (!text.empty()) {
    const char32_t c = TakeCharacter(text).value_or(kReplacementCharacter);
    const auto code = static_cast<std::uint32_t>(c);
    if (!IsControlCharacter(c) || kept.find(c) != std::u32string_view::npos) {
      printable += ToUtf8(c);
    } else {
      printable += code < 0x100 ? fmt::format("\\x{:02x}", code) : fmt::format("\\u{:04x}", code);
    }
  }
  return printable;
}

}  // namespace

bool IsControlCharacter(char32_t character) {
  const auto within = [&](char32_t first, char32_t last) {
    return character >= first && character <= last;
  };
  const bool c0_or_c1 = character < 0x20 || within(0x7F, 0x9F);
  const bool separator = within(0x2028, 0x2029);
  const bool direction_mark = character == 0x061C || within(0x200E, 0x200F);
  const bool embedding_override_or_isolate = within(0x202A, 0x202E) || within(0x2066, 0x2069);
  return c0_or_c1 || separator || direction_mark || embedding_override_or_isolate;
}

std::string Printable(std::string_view text) { return SpellOutControls(text, U""); }
std::string PrintableLines(std::string_view text) { return SpellOutControls(text, U"\n\t"); }

}  // namespace seinhuis
