#include "proto/common/text/encoding.h"

#include <iconv.h>

#include <cstdint>
#include <memory>
#include <optional>

#include "proto/common/text/utf8.h"

namespace seinhuis {
namespace {

std::optional<std::string> Recode(std::string_view bytes, const char* from) {
  if (std::string_view(from) == "UTF-8") {
    return IsUtf8(bytes) ? std::optional<std::string>(bytes) : std::nullopt;
  }
  iconv_t opened = iconv_open("UTF-8", from);
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);

  constexpr std::size_t kMostGrowth = 3;
  std::string input(bytes);
  std::string output(input.size() * kMostGrowth, '\0');
  char* read = input.data();
  char* write = output.data();
  std::size_t unread = input.size();
  std::size_t room = output.size();
  if (iconv(converter.get(), &read, &unread, &write, &room) == static_cast<std::size_t>(-1)) {
    return std::nullopt;
  }
  output.resize(output.size() - room);
  return output;
}

// Our files open with an ASCII character, so UTF-16 without a mark shows by its zero byte.
const char* EncodingOf(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  if (bytes.size() >= 2 && bytes[0] != '\0' && bytes[1] == '\0') return "UTF-16LE";
  if (bytes.size() >= 2 && bytes[0] == '\0' && bytes[1] != '\0') return "UTF-16BE";
  return bytes.starts_with("\xEF\xBB\xBF") || IsUtf8(bytes) ? "UTF-8" : "WINDOWS-1252";
}

// Also makes plain spaces of the no-break spaces that word processors leave.
std::string Normalise(std::string_view text) {
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  while (text.starts_with(kMark)) text.remove_prefix(kMark.size());
  std::string plain;
  plain.reserve(text.size());
  while (!text.empty()) {
    const bool pair = text.starts_with("\r\n") || text.starts_with(kNoBreakSpace);
    plain += text.front() == '\r' ? '\n' : pair ? ' ' : text.front();
    text.remove_prefix(pair ? 2 : 1);
  }
  return plain;
}

}  // namespace

tl::expected<std::string, std::string> DecodeText(std::string_view bytes) {
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    return tl::make_unexpected("this is an office document; save it as CSV or plain text");
  }
  const auto text = Recode(bytes, EncodingOf(bytes));
  if (!text || text->find('\0') != std::string::npos) {
    return tl::make_unexpected("this is not text in UTF-8, UTF-16 or Windows-1252");
  }
  return Normalise(*text);
}

}  // namespace seinhuis
