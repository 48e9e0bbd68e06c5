#include "proto/language/mistake.h"

#include <fmt/core.h>

#include <algorithm>

#include "proto/common/text/words.h"

namespace seinhuis::language {
namespace {

constexpr int kMostSlipsMended = 3;

void AddOnce(std::vector<std::string>& list, const std::string& entry) {
  if (std::ranges::find(list, entry) == list.end()) list.push_back(entry);
}

// Where the forms that follow a sentence the longest part from it.
struct Parting {
  bool fits = false;     // One of them does not.
  std::size_t word = 0;  // The index of the first word that none can take.
  std::vector<const Slot*> wanted;
  std::vector<std::string> usages;
};

Parting FindParting(const Sentence& sentence) {
  Parting parting;
  for (const Form& form : AllForms()) {
    if (!sentence.Admits(form)) continue;
    const Match match = MatchWords(form.pattern, sentence.words);
    if (match.complete) return {.fits = true};
    if (match.words.size() < parting.word) continue;
    if (match.words.size() > parting.word) parting = {.word = match.words.size()};
    parting.wanted.insert(parting.wanted.end(), match.next.begin(), match.next.end());
    parting.usages.emplace_back(form.usage);
  }
  return parting;
}

std::vector<std::string> KeywordsOf(const Parting& parting) {
  std::vector<std::string> keywords;
  for (const Slot* slot : parting.wanted) {
    for (const std::string& choice : slot->choices) AddOnce(keywords, choice);
  }
  return keywords;
}

// The sentence with the word at the parting taken for a slip of the pen.
std::optional<Sentence> Respelt(Sentence sentence, const Parting& parting) {
  std::vector<std::string> candidates = KeywordsOf(parting);
  for (const std::string& keyword : KeywordsOf(parting)) {
    if (const auto kind = ParseKind(keyword)) {
      candidates.emplace_back(AllKinds()[static_cast<std::size_t>(*kind)].english);
    }
  }
  if (parting.word == 0 && !sentence.refuse) candidates.emplace_back("refuse");
  const auto nearest = Nearest(sentence.words[parting.word], candidates);
  if (!nearest) return std::nullopt;
  if (*nearest == "refuse") {
    sentence.refuse = true;
    sentence.words.erase(sentence.words.begin());
  } else {
    sentence.words[parting.word] = *nearest;
  }
  return sentence;
}

// The sentence with a forgotten word put in, if just one word makes it valid.
std::optional<Sentence> FilledIn(const Sentence& sentence, const Parting& parting) {
  std::vector<Sentence> valid;
  for (const std::string& keyword : KeywordsOf(parting)) {
    Sentence longer = sentence;
    longer.words.insert(longer.words.begin() + static_cast<std::ptrdiff_t>(parting.word), keyword);
    // A forgotten verb is plain only before a kind: "handel 1 reversed".
    const bool plain = parting.word > 0 || (keyword == "set" && ParseKind(longer.words[1]));
    if (plain && FindParting(longer).fits) valid.push_back(std::move(longer));
  }
  if (valid.size() != 1) return std::nullopt;
  return valid.front();
}

// Mends what it can, which may leave the sentence invalid still.
Sentence Mended(Sentence sentence) {
  for (int slips = 0; slips < kMostSlipsMended; ++slips) {
    const Parting parting = FindParting(sentence);
    if (parting.fits || parting.word == sentence.words.size()) break;
    auto better = Respelt(sentence, parting);
    if (!better || !FindParting(*better).fits) {
      if (auto longer = FilledIn(sentence, parting)) return *longer;
    }
    if (!better) break;
    sentence = std::move(*better);
  }
  return sentence;
}

Text Complaint(const Sentence& sentence, const Parting& parting) {
  if (sentence.words.empty()) return {"an action is missing", "er ontbreekt een handeling"};
  const std::string found =
      parting.word < sentence.words.size() ? sentence.words[parting.word] : "";
  if (parting.word == 0) {
    return {fmt::format("'{}' is not an action", found),
            fmt::format("'{}' is geen handeling", found)};
  }
  if (parting.wanted.empty()) {
    return {fmt::format("'{}' is one word too many", found),
            fmt::format("'{}' is een woord te veel", found)};
  }
  const std::vector<std::string> keywords = KeywordsOf(parting);
  const Text wanted =
      keywords.empty() ? parting.wanted.front()->Describe() : Slot{.choices = keywords}.Describe();
  if (found.empty()) {
    return {fmt::format("expected {} after '{}'", wanted.en, sentence.words.back()),
            fmt::format("na '{}' hoort {}", sentence.words.back(), wanted.nl)};
  }
  return {fmt::format("expected {}, found '{}'", wanted.en, found),
          fmt::format("in plaats van '{}' hoort hier {}", found, wanted.nl)};
}

// "set handel 1 POSITION" for "pull lever 1", "reverse handel 1" or "handel 1".
std::optional<std::string> WayToMove(const Sentence& sentence, const Parting& parting) {
  const std::vector<std::string>& words = sentence.words;
  for (std::size_t at = 0; at < 2 && at + 1 < words.size(); ++at) {
    const std::optional<Kind> kind = ParseKind(words[at]);
    if (kind && IsControl(*kind) && *kind != Kind::kKnop && parting.word <= at + 1) {
      return fmt::format("set {} {} POSITION", NameOf(*kind), words[at + 1]);
    }
  }
  return std::nullopt;
}

std::string Spelt(const Sentence& sentence) {
  return (sentence.post.empty() ? "" : sentence.post + ": ") + (sentence.refuse ? "refuse " : "") +
         Join(sentence.words, " ");
}

}  // namespace

Text DescribeMistake(const Sentence& sentence) {
  if (const Sentence bare{.words = sentence.words}; FindParting(bare).fits) {
    return {fmt::format("that is not done at a post; write '{}'", Spelt(bare)),
            fmt::format("dat gebeurt niet op een post; schrijf '{}'", Spelt(bare))};
  }

  const Parting parting = FindParting(sentence);
  const Sentence mended = Mended(sentence);
  const Parting remaining = FindParting(mended);
  const Text complaint = Complaint(sentence, parting);
  if (remaining.fits) {
    return {fmt::format("{}; did you mean '{}'?", complaint.en, Spelt(mended)),
            fmt::format("{}; bedoelt u '{}'?", complaint.nl, Spelt(mended))};
  }
  if (const auto way = WayToMove(mended, remaining)) {
    return {fmt::format("to move it, write '{}'", *way),
            fmt::format("verzetten gaat met '{}'", *way)};
  }
  if (remaining.word > 0) {
    return {fmt::format("{}; the form is '{}'", complaint.en, Join(remaining.usages, "' or '")),
            fmt::format("{}; de vorm is '{}'", complaint.nl, Join(remaining.usages, "' of '"))};
  }
  const Text verbs = Slot{.choices = KeywordsOf(FindParting({.refuse = true}))}.Describe();
  return {fmt::format("{}; an action starts with {}", complaint.en, verbs.en),
          fmt::format("{}; een handeling begint met {}", complaint.nl, verbs.nl)};
}

}  // namespace seinhuis::language
