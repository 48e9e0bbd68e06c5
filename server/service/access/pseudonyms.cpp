#include "server/service/access/pseudonyms.h"

#include <fmt/format.h>
#include <openssl/sha.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <mutex>
#include <span>
#include <vector>

#include "proto/common/text/words.h"

namespace seinhuis::access {
namespace {

constexpr std::string_view kPseudonymPrefix = "trainee:";
constexpr std::size_t kPseudonymDigits = 32;
constexpr std::size_t kPseudonymLength = kPseudonymPrefix.size() + kPseudonymDigits;
constexpr std::size_t kShortestConcealed = 3;  // Bytes.

std::size_t FindPseudonym(std::string_view text) {
  for (std::size_t at = text.find(kPseudonymPrefix); at != std::string_view::npos;
       at = text.find(kPseudonymPrefix, at + 1)) {
    const std::string_view digits = text.substr(at + kPseudonymPrefix.size(), kPseudonymDigits);
    if (digits.size() == kPseudonymDigits &&
        digits.find_first_not_of("0123456789abcdef") == std::string_view::npos) {
      return at;
    }
  }
  return std::string_view::npos;
}

// Beyond ASCII nothing counts, because some scripts put no spaces between their words.
bool IsWithinAWord(std::string_view text, std::size_t at) {
  const auto is_letter = [&](std::size_t index) {
    return std::isalnum(static_cast<unsigned char>(text[index])) != 0;
  };
  return at > 0 && at < text.size() && is_letter(at - 1) && is_letter(at);
}

bool IsWorthConcealing(std::string_view words) {
  const bool is_a_number = words.find_first_not_of("0123456789") == std::string_view::npos;
  return words.size() >= kShortestConcealed && !is_a_number;
}

bool StartsSmall(std::string_view word) {
  return std::islower(static_cast<unsigned char>(word.front())) != 0;
}

// In typed text a pseudonym is followed by "/0" for the whole name, or by "/2" for its second word.
constexpr char kPartMark = '/';
constexpr std::size_t kMostParts = 9;

// Takes that mark off the start of `rest`, if it is there.
std::size_t TakePart(std::string_view& rest) {
  if (rest.size() < 2 || rest[0] != kPartMark ||
      std::isdigit(static_cast<unsigned char>(rest[1])) == 0)
    return 0;
  const std::size_t part = rest[1] - '0';
  rest.remove_prefix(2);
  return part;
}

std::string PartOf(const std::string& name, std::size_t part) {
  const std::vector<std::string> words = Split(name);
  return part == 0 || part > words.size() ? name : words[part - 1];
}

// One way of naming a person.
struct Mention {
  std::string words;
  std::string_view pseudonym;
  std::size_t part = 0;

  [[nodiscard]] bool IsAt(std::string_view typed, std::size_t at) const {
    const std::string_view there = typed.substr(at, words.size());
    const bool is_one_word = words.find(' ') == std::string::npos;
    return SameWord(there, words) && (there == words || !is_one_word || !StartsSmall(there)) &&
           !IsWithinAWord(typed, at) && !IsWithinAWord(typed, at + words.size());
  }
};

void AddMentions(std::string_view pseudonym, const std::string& name,
                 std::vector<Mention>& mentions) {
  mentions.push_back({name, pseudonym});
  const std::vector<std::string> words = Split(name);
  for (std::size_t i = 0; words.size() > 1 && i < std::min(words.size(), kMostParts); ++i) {
    // "de" and "van" belong to nobody.
    if (i == 0 || !StartsSmall(words[i])) mentions.push_back({words[i], pseudonym, i + 1});
  }
}

// The longest come first, so that "Anna de Vries" goes before "Anna".
std::vector<Mention> Unambiguous(const std::vector<Mention>& all) {
  std::vector<Mention> kept;
  std::ranges::copy_if(all, std::back_inserter(kept), [&](const Mention& one) {
    const auto is_anothers = [&](const Mention& other) {
      return other.pseudonym != one.pseudonym && SameWord(other.words, one.words);
    };
    return IsWorthConcealing(one.words) &&
           (one.part == 0 || std::ranges::none_of(all, is_anothers));
  });
  std::ranges::stable_sort(kept, std::greater(),
                           [](const Mention& one) { return one.words.size(); });
  return kept;
}

}  // namespace

std::string PseudonymOf(std::string_view salt, std::string_view name) {
  const std::string salted = fmt::format("{}{}", salt, name);
  std::array<unsigned char, SHA256_DIGEST_LENGTH> digest{};
  SHA256(reinterpret_cast<const unsigned char*>(salted.data()), salted.size(), digest.data());
  return fmt::format("{}{:02x}", kPseudonymPrefix,
                     fmt::join(std::span(digest).first(kPseudonymDigits / 2), ""));
}

bool HasPseudonym(std::string_view text) { return FindPseudonym(text) != std::string_view::npos; }

void Pseudonyms::Set(const std::string& pseudonym, Person person) {
  const std::scoped_lock lock(mutex_);
  people_[pseudonym] = std::move(person);
}

void Pseudonyms::Forget(const std::string& pseudonym) {
  const std::scoped_lock lock(mutex_);
  people_.erase(pseudonym);
}

std::optional<std::string> Pseudonyms::Reveal(std::string_view text, bool dutch) const {
  if (!HasPseudonym(text)) return std::nullopt;
  const std::shared_lock lock(mutex_);
  std::string revealed;
  for (std::size_t at = 0; (at = FindPseudonym(text)) != std::string_view::npos;) {
    const auto person = people_.find(text.substr(at, kPseudonymLength));
    revealed += text.substr(0, at);
    text.remove_prefix(at + kPseudonymLength);
    const std::size_t part = TakePart(text);
    const char* const forgotten = dutch ? "(vergeten)" : "(forgotten)";
    revealed += person != people_.end() ? PartOf(person->second.name, part) : forgotten;
  }
  return revealed += text;
}

std::string Pseudonyms::Conceal(std::string_view typed, std::string_view class_id) const {
  const std::shared_lock lock(mutex_);
  std::vector<Mention> all;
  for (const auto& [pseudonym, person] : people_) {
    if (person.class_id != class_id) continue;
    AddMentions(pseudonym, person.name, all);
  }
  // Former names come last, so that a present one of the same length wins.
  for (const auto& [pseudonym, person] : people_) {
    if (person.class_id == class_id) all.push_back({person.enrolled_as, pseudonym});
  }
  const std::vector<Mention> mentions = Unambiguous(all);

  std::string concealed;
  for (std::size_t at = 0; at < typed.size();) {
    const auto found =
        std::ranges::find_if(mentions, [&](const Mention& one) { return one.IsAt(typed, at); });
    if (found == mentions.end()) {
      concealed += typed[at++];
    } else {
      concealed += fmt::format("{}{}{}", found->pseudonym, kPartMark, found->part);
      at += found->words.size();
    }
  }
  return concealed;
}

}  // namespace seinhuis::access
