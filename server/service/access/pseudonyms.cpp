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

bool IsWorthConcealing(std::string_view name) {
  const bool is_a_number = name.find_first_not_of("0123456789") == std::string_view::npos;
  return name.size() >= kShortestConcealed && !is_a_number;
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

void Pseudonyms::Set(const std::string& pseudonym, const std::string& class_id,
                     const std::string& name) {
  const std::scoped_lock lock(mutex_);
  people_[pseudonym] = {class_id, name};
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
    revealed += person != people_.end() ? person->second.name
                : dutch                 ? "(vergeten)"
                                        : "(forgotten)";
    text.remove_prefix(at + kPseudonymLength);
  }
  return revealed += text;
}

std::string Pseudonyms::Conceal(std::string_view typed, std::string_view class_id) const {
  const std::shared_lock lock(mutex_);
  using Entry = const decltype(people_)::value_type*;
  std::vector<Entry> members;
  for (const auto& entry : people_) {
    const Person& person = entry.second;
    if (person.class_id == class_id && IsWorthConcealing(person.name)) members.push_back(&entry);
  }
  // "Anna de Vries" goes before "Anna".
  std::ranges::sort(members, std::greater(), [](Entry entry) { return entry->second.name.size(); });

  std::string concealed;
  for (std::size_t at = 0; at < typed.size();) {
    const auto named = std::ranges::find_if(members, [&](Entry entry) {
      const std::string& name = entry->second.name;
      return !IsWithinAWord(typed, at) && SameWord(typed.substr(at, name.size()), name) &&
             !IsWithinAWord(typed, at + name.size());
    });
    if (named == members.end()) {
      concealed += typed[at++];
    } else {
      concealed += (*named)->first;
      at += (*named)->second.name.size();
    }
  }
  return concealed;
}

}  // namespace seinhuis::access
