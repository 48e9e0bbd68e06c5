#include "proto/language/complete.h"

#include <algorithm>

#include "proto/common/text/words.h"
#include "proto/language/grammar.h"

namespace seinhuis::language {
namespace {

// Gathers the candidates for one word.
class Completer {
 public:
  Completer(const Vocabulary& vocabulary, std::string_view begun)
      : vocabulary_(vocabulary), begun_(begun) {}

  void Offer(std::string_view word) {
    if (Begins(word) && std::ranges::find(offers_, word) == offers_.end()) {
      offers_.emplace_back(word);
    }
  }

  // Offers what could fill `slot` after `match`, in a sentence for `post`.
  void OfferFor(const Slot& slot, const Match& match, std::string_view post) {
    if (!slot.choices.empty()) {
      OfferChoices(slot, post);
    } else if (slot.name == "ID") {
      OfferIds(match, post);
    } else if (slot.name == "POSITION" || slot.name == "STATE") {
      const Thing thing = match.ThingAt(1);
      for (const Vocabulary::Entry* entry : Entries(thing.kind, post)) {
        if (SameWord(entry->thing.id, thing.id)) OfferAll(entry->states);
      }
    } else if (slot.name.starts_with("POST")) {
      if (slot.name == "POST|all") Offer("all");
      OfferAll(vocabulary_.posts);
    } else if (slot.name == "N") {
      OfferAll(vocabulary_.trains);
    } else if (slot.name == "LINE") {
      OfferAll(vocabulary_.lines);
    }
  }

  [[nodiscard]] std::vector<std::string> offers() && { return std::move(offers_); }

 private:
  [[nodiscard]] bool Begins(std::string_view word) const {
    return SameWord(word.substr(0, begun_.size()), begun_);
  }

  void OfferAll(const std::vector<std::string>& words) {
    for (const std::string& word : words) Offer(word);
  }

  [[nodiscard]] std::vector<const Vocabulary::Entry*> Entries(Kind kind,
                                                              std::string_view post) const {
    std::vector<const Vocabulary::Entry*> entries;
    for (const Vocabulary::Entry& entry : vocabulary_.things) {
      const std::string_view short_post =
          std::string_view(entry.post).substr(entry.post.find('.') + 1);
      const bool in_reach =
          !BelongsToPost(kind) || SameWord(entry.post, post) || SameWord(short_post, post);
      if (entry.thing.kind == kind && in_reach) entries.push_back(&entry);
    }
    return entries;
  }

  // A kind is offered only where there is one, and in English only to someone who began so.
  void OfferChoices(const Slot& slot, std::string_view post) {
    for (const std::string& choice : slot.choices) {
      const auto kind = ParseKind(choice);
      if (!kind || *kind == Kind::kFault) {
        Offer(choice);
      } else if (!BelongsToPost(*kind) || !Entries(*kind, post).empty()) {
        Offer(Begins(choice) ? choice : AllKinds()[static_cast<std::size_t>(*kind)].english);
      }
    }
  }

  void OfferIds(const Match& match, std::string_view post) {
    const std::string& before = match.words.back().text;
    if (before == "spoor") return OfferAll(vocabulary_.tracks);
    const Kind kind = match[0] == "block" ? Kind::kVenster : *ParseKind(before);
    for (const Vocabulary::Entry* entry : Entries(kind, post)) Offer(entry->thing.id);
  }

  const Vocabulary& vocabulary_;
  std::string_view begun_;
  std::vector<std::string> offers_;
};

}  // namespace

std::vector<std::string> Complete(std::string_view line, const Vocabulary& vocabulary) {
  const std::size_t last_word = line.find_last_of(" \t") + 1;
  const Sentence sentence = CutSentence(line.substr(0, last_word));
  Completer completer(vocabulary, line.substr(last_word));

  const std::string& post = sentence.post.empty() ? vocabulary.own_post : sentence.post;
  for (const Form& form : AllForms()) {
    const bool usable = form.use == Use::kAction
                            ? !post.empty()
                            : form.use == Use::kInstructor && vocabulary.instructor;
    if (!usable || !sentence.Admits(form)) continue;
    const Match match = MatchWords(form.pattern, sentence.words);
    if (match.words.size() < sentence.words.size()) continue;
    const bool names_post = !match.words.empty() && match[0] == "reseal";
    for (const Slot* slot : match.next) {
      completer.OfferFor(*slot, match, names_post ? match.First("POST") : post);
    }
  }
  if (vocabulary.instructor && sentence.post.empty() && sentence.words.empty()) {
    for (const std::string& name : vocabulary.posts) completer.Offer(name + ":");
  }
  return std::move(completer).offers();
}

}  // namespace seinhuis::language
