#include <algorithm>

#include "proto/common/text/words.h"
#include "proto/language/grammar.h"

namespace seinhuis::language {
namespace {

// Word processors put these between a word and its number.
std::string WithoutHardSpaces(std::string_view line) {
  constexpr std::string_view kHardSpace = "\u00A0";
  std::string plain(line);
  for (std::size_t at = 0; (at = plain.find(kHardSpace, at)) != std::string::npos;) {
    plain.replace(at, kHardSpace.size(), " ");
  }
  return plain;
}

// "#", "\#", "\\#" ...
bool IsHashWord(std::string_view word) {
  return word.ends_with('#') && word.find_first_not_of('\\') == word.size() - 1;
}

}  // namespace

bool Sentence::Admits(const Form& form) const {
  if (refuse) return form.use == Use::kAction;
  return post.empty() || form.use == Use::kAction || form.use == Use::kLooking;
}

Sentence CutSentence(std::string_view line) {
  const std::string plain = WithoutHardSpaces(line);
  std::string_view rest = plain;
  Sentence sentence;
  if (const std::size_t colon = rest.find_first_of(":#");
      colon != std::string_view::npos && rest[colon] == ':') {
    if (const auto before = Split(rest.substr(0, colon)); before.size() == 1) {
      sentence.post = before.front();
      rest.remove_prefix(colon + 1);
    }
  }

  std::vector<std::string> words = Split(rest);
  sentence.refuse = !words.empty() && SameWord(words.front(), "refuse");
  const std::size_t verb = sentence.refuse ? 1 : 0;
  if (words.size() > verb && (SameWord(words[verb], "phone") || SameWord(words[verb], "message"))) {
    words.erase(std::ranges::find(words, "#"), words.end());
  } else {
    words = Split(rest.substr(0, rest.find('#')));
  }
  if (sentence.refuse) words.erase(words.begin());
  sentence.words = std::move(words);
  return sentence;
}

std::string EscapeMessage(std::string_view text) {
  std::vector<std::string> words = Split(WithoutHardSpaces(text));
  for (std::string& word : words) {
    if (IsHashWord(word)) word.insert(0, "\\");
  }
  return Join(words, " ");
}

std::string UnescapeMessage(std::span<const std::string> words) {
  std::vector<std::string> plain;
  for (const std::string& word : words) plain.push_back(word.substr(IsHashWord(word) ? 1 : 0));
  return Join(plain, " ");
}

}  // namespace seinhuis::language
