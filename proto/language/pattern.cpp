#include "proto/language/pattern.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdlib>

#include "proto/common/text/words.h"
#include "proto/language/decimal.h"

namespace seinhuis::language {
namespace {

constexpr std::size_t kLongestName = 100;
constexpr std::size_t kLongestBellCode = 20;

struct Placeholder {
  std::string_view name;
  std::string_view english;
  std::string_view dutch;
  // For a number: its decimal places, and its range in the smallest unit.
  int places = 0;
  int least = 0;
  int most = 0;

  [[nodiscard]] bool IsNumber() const { return most > 0; }
};

constexpr auto kPlaceholders = std::to_array<Placeholder>({
    {"ID", "an id", "een nummer of naam"},
    {"N", "a train number", "een treinnummer"},
    {"NAME", "a name", "een naam"},
    {"POST", "a post", "een post"},
    {"POST|all", "a post, or all", "een post, of all"},
    {"LINE", "a line", "een baanvak"},
    {"POSITION", "a position", "een stand"},
    {"STATE", "a state", "een toestand"},
    {"TEXT", "a message", "een bericht"},
    {"CODE", "a bell code such as -.-", "een belsein zoals -.-"},
    {"NUMBER", "a kilometre such as 44.030", "een kilometer zoals 44.030"},
    {"METRES", "a length from 1 to 9999 metres", "een lengte van 1 tot 9999 meter", 0, 1, 9999},
    {"KMH", "a speed from 1 to 400 km/h", "een snelheid van 1 tot 400 km/u", 0, 1, 400},
    {"SECONDS", "0 to 86400 seconds", "0 tot 86400 seconden", 3, 0, 86'400'000},
    {"FACTOR", "a factor from 0.01 to 1000", "een factor van 0.01 tot 1000", 2, 1, 100'000},
});

const Placeholder* FindPlaceholder(std::string_view name) {
  const auto* found = std::ranges::find(kPlaceholders, name, &Placeholder::name);
  return found == kPlaceholders.end() ? nullptr : found;
}

std::vector<std::string> ChoicesOf(std::string_view name) {
  if (FindPlaceholder(name) != nullptr) return {};
  if (name != "KIND" && name != "CONTROL") return Split(name, "|");
  std::vector<std::string> kinds;
  for (const KindNames& names : AllKinds()) {
    const bool settable = IsControl(names.kind) && names.kind != Kind::kKnop;
    if (name == "KIND" ? BelongsToPost(names.kind) : settable) kinds.emplace_back(names.name);
  }
  return kinds;
}

// The Dutch word of the language for an English synonym; any other word in lower case.
std::string Keyword(std::string_view word) {
  if (const auto kind = ParseKind(word)) return std::string(NameOf(*kind));
  return SameWord(word, "track") ? "spoor" : Lower(word);
}

bool IsName(std::string_view word) {
  return word.size() <= kLongestName && std::ranges::none_of(word, [](unsigned char c) {
           return std::iscntrl(c) != 0 || c == '#';
         });
}

bool Fits(const Placeholder& placeholder, std::string_view word) {
  if (placeholder.IsNumber()) {
    const auto value = ParseDecimal(word, placeholder.places);
    return value && *value >= placeholder.least && *value <= placeholder.most;
  }
  if (placeholder.name == "CODE") {
    return word.size() <= kLongestBellCode && word.find_first_not_of("-.") == std::string::npos;
  }
  if (placeholder.name == "NUMBER") return IsName(word) && ParseKilometre(word).has_value();
  return placeholder.name == "TEXT" || IsName(word);
}

}  // namespace

std::optional<std::string> Slot::Take(std::string_view word) const {
  if (choices.empty()) {
    if (!Fits(*FindPlaceholder(name), word)) return std::nullopt;
    return std::string(word);
  }
  const auto choice = std::ranges::find(choices, Keyword(word));
  if (choice == choices.end()) return std::nullopt;
  return *choice;
}

Text Slot::Describe() const {
  if (const Placeholder* placeholder = FindPlaceholder(name)) {
    return {std::string(placeholder->english), std::string(placeholder->dutch)};
  }
  if (choices.size() == 1) return {choices.front(), choices.front()};
  const std::string most = Join(std::span(choices).first(choices.size() - 1), ", ");
  return {most + " or " + choices.back(), most + " of " + choices.back()};
}

Pattern ReadPattern(std::string_view text) {
  Pattern pattern;
  std::size_t group_start = 0;
  for (const std::string& word : Split(text)) {
    if (word.starts_with('[')) group_start = pattern.size();
    const std::string name = Split(word, "[].").front();
    pattern.push_back({.name = name,
                       .choices = ChoicesOf(name),
                       .repeats = name == "TEXT" || word.find("...") != std::string::npos});
    if (word.ends_with(']')) {
      pattern[group_start].optional_group = static_cast<int>(pattern.size() - group_start);
    }
  }
  return pattern;
}

std::vector<std::string> Match::All(std::string_view slot) const {
  std::vector<std::string> found;
  for (const Word& word : words) {
    if (word.slot->name == slot) found.push_back(word.text);
  }
  return found;
}

std::string Match::First(std::string_view slot) const {
  const std::vector<std::string> found = All(slot);
  return found.empty() ? "" : found.front();
}

std::optional<int> Match::Number(std::string_view slot) const {
  const auto value = ParseDecimal(First(slot), FindPlaceholder(slot)->places);
  if (!value) return std::nullopt;
  return static_cast<int>(*value);
}

Thing Match::ThingAt(std::size_t index) const {
  return {*ParseKind((*this)[index]), (*this)[index + 1]};
}

Match MatchWords(const Pattern& pattern, std::span<const std::string> words) {
  Match match;
  const auto take = [&](const Slot& slot) {
    match.next.push_back(&slot);
    if (match.words.size() == words.size()) return false;
    auto taken = slot.Take(words[match.words.size()]);
    if (!taken) return false;
    match.words.push_back({&slot, std::move(*taken)});
    match.next.clear();
    return true;
  };
  for (auto slot = pattern.begin(); slot != pattern.end();) {
    if (take(*slot)) {
      while (slot->repeats && take(*slot)) {
      }
      ++slot;
    } else if (slot->optional_group > 0) {
      slot += slot->optional_group;
    } else {
      return match;
    }
  }
  match.complete = match.words.size() == words.size();
  return match;
}

std::optional<Kilometre> ParseKilometre(std::string_view word) {
  constexpr int kFarthestMetres = 100'000'000;
  Kilometre kilometre;
  if (!word.empty() && std::isalpha(static_cast<unsigned char>(word.front())) != 0) {
    const std::size_t dot = word.find('.');
    if (dot == std::string_view::npos) return std::nullopt;
    kilometre.station = word.substr(0, dot);
    word.remove_prefix(dot + 1);
  }
  const auto metres = ParseDecimal(word, 3);
  if (!metres || std::abs(*metres) > kFarthestMetres) return std::nullopt;
  kilometre.metres = static_cast<int>(*metres);
  return kilometre;
}

}  // namespace seinhuis::language
