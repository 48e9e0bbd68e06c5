#include "server/training/debrief/markup.h"

#include <fmt/core.h>

#include "proto/common/text/utf8.h"

namespace seinhuis::debrief {
namespace {

// The blocks that Unicode keeps for Hebrew, Arabic and the other right-to-left scripts.
bool IsRightToLeft(char32_t c) {
  return (c >= 0x0590 && c <= 0x08FF) || (c >= 0xFB1D && c <= 0xFDFF) ||
         (c >= 0xFE70 && c <= 0xFEFC) || (c >= 0x10800 && c <= 0x10FFF) ||
         (c >= 0x1E800 && c <= 0x1EFFF);
}

bool IsAsciiLetter(char32_t c) { return (c >= U'a' && c <= U'z') || (c >= U'A' && c <= U'Z'); }

// The bytes at the start of `text` that belong to a right-to-left run, which goes on across spaces,
// digits and punctuation to the last such character before a Latin word.
std::size_t RightToLeftRun(std::string_view text) {
  std::size_t size = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const char32_t c = TakeCharacter(rest).value_or(kReplacementCharacter);
    if (IsRightToLeft(c)) size = text.size() - rest.size();
    if (size == 0 || IsAsciiLetter(c)) break;
  }
  return size;
}

}  // namespace

std::string Escape(std::string_view text) {
  std::string escaped;
  for (const char c : OneLine(text)) {
    if (std::string_view("&<>\"'").find(c) == std::string_view::npos) {
      escaped += c;
    } else {
      escaped += fmt::format("&#{};", static_cast<int>(c));
    }
  }
  return escaped;
}

std::string EscapeAndIsolate(std::string_view text) {
  const std::string line = OneLine(text);
  std::string html;
  for (std::string_view rest = line; !rest.empty();) {
    if (const std::size_t run = RightToLeftRun(rest); run > 0) {
      html += fmt::format("<bdi>{}</bdi>", Escape(rest.substr(0, run)));
      rest.remove_prefix(run);
    } else {
      html += Escape(ToUtf8(TakeCharacter(rest).value_or(kReplacementCharacter)));
    }
  }
  return html;
}

}  // namespace seinhuis::debrief
