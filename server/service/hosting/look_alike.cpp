#include "server/service/hosting/look_alike.h"

#include <unicode/coll.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/uspoof.h>

#include <array>
#include <map>
#include <memory>
#include <set>
#include <stdexcept>
#include <string>

#include "proto/common/text/utf8.h"
#include "proto/common/text/words.h"

namespace seinhuis::hosting {
namespace {

// ICU's tables are part of its library, so it fails only when it is out of memory.
void RequireIcu(UErrorCode status) {
  if (U_FAILURE(status) != 0) throw std::runtime_error(u_errorName(status));
}

std::u32string CharactersOf(const icu::UnicodeString& text) {
  std::string bytes;
  return FromUtf8(text.toUTF8String(bytes));
}

// Full-width, circled and mathematical letters become plain ones, and accents come apart.
std::u32string Decomposed(char32_t character) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* normalizer = icu::Normalizer2::getNFKDInstance(status);
  RequireIcu(status);
  return CharactersOf(normalizer->normalize(static_cast<UChar32>(character), status));
}

// What Unicode's table of confusable characters (UTS 39) says that it is mistaken for.
std::u32string Skeleton(const icu::UnicodeString& text) {
  UErrorCode status = U_ZERO_ERROR;
  static const icu::LocalUSpoofCheckerPointer kChecker(uspoof_open(&status));
  icu::UnicodeString skeleton;
  uspoof_getSkeletonUnicodeString(kChecker.getAlias(), 0, text, skeleton, &status);
  RequireIcu(status);
  return CharactersOf(skeleton);
}

// Small capitals and letters with a stroke or in a box have no decomposition, but their names give
// them away: "LATIN LETTER SMALL CAPITAL R", "LATIN SMALL LETTER O WITH STROKE".
std::string LatinLetterIn(char32_t character) {
  std::array<char, 128> buffer{};
  UErrorCode status = U_ZERO_ERROR;
  u_charName(static_cast<UChar32>(character), U_UNICODE_CHAR_NAME, buffer.data(), buffer.size() - 1,
             &status);
  const std::string_view name = buffer.data();
  if (name.find("LATIN ") == std::string_view::npos && !name.starts_with("REGIONAL ")) return "";
  for (const std::string& word : Split(name)) {
    if (word.size() == 1) return Lower(word);
  }
  return "";
}

bool IsLetterOrDigit(char32_t character) {
  const auto code = static_cast<UChar32>(character);
  return (U_GET_GC_MASK(code) & (U_GC_L_MASK | U_GC_N_MASK) & ~U_GC_LM_MASK) != 0 &&
         u_hasBinaryProperty(code, UCHAR_DEFAULT_IGNORABLE_CODE_POINT) == 0;
}

// The letters and digits alone, with the Latin ones as lower-case ASCII.
std::string LettersOf(std::u32string_view text) {
  std::string letters;
  for (const char32_t character : text) {
    const std::string latin = LatinLetterIn(character);
    letters += latin.empty() && IsLetterOrDigit(character) ? ToUtf8(character) : latin;
  }
  return letters;
}

// All that a character can be read as. The empty string means that the eye may pass over it.
std::set<std::string> ReadingsOf(char32_t character) {
  // The table of confusables lacks these, since they differ to somebody who looks closely.
  static const std::map<char32_t, std::string_view> kStandIns = {
      {U'0', "o"}, {U'1', "i"}, {U'3', "e"}, {U'5', "s"}, {U'6', "b"}, {U'7', "t"},
      {U'8', "b"}, {U'!', "i"}, {U'$', "s"}, {U'+', "t"}, {U'€', "e"}, {U'@', "o"},
      {U'(', "c"}, {U'ß', "b"}, {U'ь', "b"}, {U'б', "b"}, {U'п', "n"}, {U'η', "n"},
      {U'ε', "e"}, {U'μ', "u"}, {U'я', "r"}, {U'Я', "r"}, {U'l', "i"}};
  const std::u32string decomposed = Decomposed(character);
  std::set<std::string> readings = {LettersOf(decomposed)};
  if (!IsLetterOrDigit(character)) readings.emplace();
  for (const char32_t form : {character, decomposed.front()}) {
    const std::u32string skeleton = Skeleton(static_cast<UChar32>(form));
    readings.insert(LettersOf(skeleton));
    for (const char32_t shape : {form, skeleton.front()}) {
      if (const auto found = kStandIns.find(shape); found != kStandIns.end()) {
        readings.emplace(found->second);
      }
    }
  }
  return readings;
}

std::u32string ShapeOf(std::string_view name) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* folder = icu::Normalizer2::getNFKCCasefoldInstance(status);
  RequireIcu(status);
  std::u32string shape = Skeleton(folder->normalize(icu::UnicodeString::fromUTF8(name), status));
  std::erase_if(shape,
                [](char32_t one) { return u_isUWhiteSpace(static_cast<UChar32>(one)) != 0; });
  return shape;
}

}  // namespace

bool IsSameName(std::string_view a, std::string_view b) { return ShapeOf(a) == ShapeOf(b); }

bool ComesBefore(std::string_view a, std::string_view b) {
  static const std::unique_ptr<const icu::Collator> kCollator = [] {
    UErrorCode status = U_ZERO_ERROR;
    std::unique_ptr<icu::Collator> made(
        icu::Collator::createInstance(icu::Locale::getRoot(), status));
    RequireIcu(status);
    made->setAttribute(UCOL_NUMERIC_COLLATION, UCOL_ON, status);
    return made;
  }();
  UErrorCode status = U_ZERO_ERROR;
  return kCollator->compareUTF8(a, b, status) == UCOL_LESS;
}

bool LooksLike(std::u32string_view text, std::string_view word) {
  // What is left of the word, for each way of reading the text so far.
  std::set<std::string_view> rests = {word};
  for (const char32_t character : text) {
    std::set<std::string_view> shorter;
    for (const std::string& reading : ReadingsOf(character)) {
      for (const std::string_view rest : rests) {
        if (rest.starts_with(reading)) shorter.insert(rest.substr(reading.size()));
      }
    }
    if (shorter.empty()) return false;
    rests = std::move(shorter);
  }
  return rests.contains("");
}

}  // namespace seinhuis::hosting
