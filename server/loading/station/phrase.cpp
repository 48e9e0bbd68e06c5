#include "server/loading/station/phrase.h"

#include <algorithm>
#include <array>

#include "server/core/interlocking/lookup.h"
#include "server/loading/station/values.h"

namespace seinhuis::station {
namespace {

constexpr int kDeepestPhrase = 32;

std::vector<std::string> WordsOf(std::string_view text) {
  std::string spaced;
  for (const char c : text) {
    const bool continues_list = c == ' ' && spaced.ends_with(',');
    if (c == '(' || c == ')') {
      spaced.append({' ', c, ' '});
    } else if (!continues_list) {
      spaced += c;
    }
  }
  return Split(spaced);
}

// Besides a position's own name: "reversed" is any off normal, "L" any on that side and "45" any at
// that notch. With a side, "normal" is anywhere but on that side.
bool StandsFor(const Element& element, std::string_view side, std::string_view word,
               StateIndex state) {
  const std::string name = Lower(element.states[state]);
  const std::string asked = Lower(word);
  const bool turns = IsControl(element.kind) && element.states.front() == "normal";
  if (!turns) return name == asked;
  const bool on_side = state != 0 && (side.empty() || element.states[state].starts_with(side));
  if (asked == "normal") return !on_side;
  if (asked == "l" || asked == "r") return on_side && name != "reversed" && name.starts_with(asked);
  if (asked == "45" || asked == "90") return on_side && name.ends_with(asked);
  return on_side && (asked == "reversed" || asked == name);
}

}  // namespace

Phrase::Phrase(const Station& station, const SectionItem& at, std::string_view text)
    : logic_(station.logic), at_(at), words_(WordsOf(text)) {}

bool Phrase::Accept(std::string_view word) {
  if (AtEnd() || !SameWord(words_[next_], word)) return false;
  ++next_;
  return true;
}

std::string Phrase::Next(std::string_view what) {
  if (AtEnd()) at_.node.Fail(fmt::format("expected {} after '{}'", what, Join(words_, " ")));
  return words_[next_++];
}

void Phrase::ExpectEnd() const {
  if (!AtEnd()) Fail(words_[next_], fmt::format("did not expect '{}' here", words_[next_]));
}

void Phrase::Fail(std::string_view word, std::string cause) const {
  at_.node.FailOver(word, std::move(cause));
}

Condition Phrase::ReadCondition() {
  std::vector<Condition> terms = {ReadTerm()};
  while (Accept("or")) terms.push_back(ReadTerm());
  return Any(std::move(terms));
}

Condition Phrase::ReadTerm() {
  std::vector<Condition> factors = {ReadFactor()};
  while (Accept("and")) factors.push_back(ReadFactor());
  return All(std::move(factors));
}

Condition Phrase::ReadFactor() {
  if (++depth_ > kDeepestPhrase) at_.node.Fail("this condition is nested too deeply");
  Condition factor;
  if (Accept("not")) {
    factor = Not(ReadFactor());
  } else if (Accept("(")) {
    factor = ReadCondition();
    if (!Accept(")")) at_.node.Fail("a '(' is not closed");
  } else if (Accept("false")) {
    factor = Never();
  } else if (!Accept("true")) {
    factor = ReadAtoms();
  }
  --depth_;
  return factor;
}

Condition Phrase::ReadAtoms() {
  const bool any = Accept("any");
  if (!any && !AtElements()) return Is(ReadFlag(), kOn);
  const std::vector<NamedElement> elements = ReadElements();
  const std::string state = Next("a state");
  std::vector<Condition> atoms;
  atoms.reserve(elements.size());
  for (const NamedElement& named : elements) atoms.push_back(Atom(named, state));
  return any ? Any(std::move(atoms)) : All(std::move(atoms));
}

bool Phrase::AtElements() const {
  return !AtEnd() && (language::ParseKind(words_[next_]) || FindPost(logic_, words_[next_]));
}

ElementId Phrase::ReadFlag() {
  const std::string name = Next("a condition");
  std::vector<std::string> known;
  for (const Kind kind : {Kind::kFlag, Kind::kCondition}) {
    if (const auto found = FindElement(logic_, std::nullopt, kind, name)) return *found;
    std::ranges::move(IdsOf(logic_, std::nullopt, kind), std::back_inserter(known));
  }
  for (const language::KindNames& kind : language::AllKinds()) known.emplace_back(kind.name);
  known.insert(known.end(), logic_.posts.begin(), logic_.posts.end());
  Fail(name, fmt::format("'{}' is no flag, condition, post or kind of element{}", name,
                         DidYouMean(name, known)));
}

std::pair<std::optional<PostId>, Kind> Phrase::ReadPostAndKind() {
  std::string word = Next("a kind of element");
  std::optional<PostId> post = FindPost(logic_, word);
  if (post) word = Next("a kind of element");
  const std::optional<Kind> kind = language::ParseKind(word);
  if (!kind) {
    std::vector<std::string> known(logic_.posts.begin(), logic_.posts.end());
    for (const language::KindNames& names : language::AllKinds()) known.emplace_back(names.name);
    Fail(word, fmt::format("'{}' is no post or kind of element{}", word, DidYouMean(word, known)));
  }
  if (!BelongsToPost(*kind)) {
    if (post) Fail(word, fmt::format("a {} belongs to no post", word));
    return {std::nullopt, *kind};
  }
  return {post ? post : at_.post, *kind};
}

std::vector<NamedElement> Phrase::ReadElements() {
  const auto [post, kind] = ReadPostAndKind();
  std::vector<NamedElement> elements;
  for (const std::string& id : SplitIds(Next("an id"))) elements.push_back(Resolve(post, kind, id));
  return elements;
}

std::optional<ElementId> Phrase::Find(std::optional<PostId> post, Kind kind,
                                      std::string_view id) const {
  if (post || !BelongsToPost(kind)) return FindElement(logic_, post, kind, id);
  std::optional<ElementId> only;
  for (const PostId candidate : logic_.posts.ids()) {
    const auto found = FindElement(logic_, candidate, kind, id);
    if (found && only) {
      Fail(id, fmt::format("several posts have a {} {}; name the post", NameOf(kind), id));
    }
    if (found) only = found;
  }
  return only;
}

NamedElement Phrase::Resolve(std::optional<PostId> post, Kind kind, const std::string& id) const {
  if (const auto found = Find(post, kind, id)) return {*found, ""};
  const std::string last = Lower(id.substr(id.size() - 1));
  if (IsControl(kind) && (last == "l" || last == "r")) {
    if (const auto found = Find(post, kind, id.substr(0, id.size() - 1))) {
      const std::string side = last == "l" ? "L" : "R";
      const auto on_side = [&](const std::string& state) { return state.starts_with(side); };
      if (std::ranges::any_of(logic_.elements[*found].states, on_side)) return {*found, side};
    }
  }
  std::vector<std::string> known;
  for (const Element& element : logic_.elements) {
    if (element.kind == kind && (!post || element.post == post)) known.push_back(element.id);
  }
  Fail(id, fmt::format("there is no {} '{}'{}{}", NameOf(kind), id,
                       post ? " at " + logic_.posts[*post] : "", DidYouMean(id, known)));
}

StateSet Phrase::StatesOf(const NamedElement& named, std::string_view words) const {
  const Element& element = logic_.elements[named.element];
  StateSet all = 0;
  for (const std::string& word : Split(words, "|")) {
    StateSet states = 0;
    for (std::size_t state = 0; state < element.states.size(); ++state) {
      const auto index = static_cast<StateIndex>(state);
      if (StandsFor(element, named.side, word, index)) states |= Only(index);
    }
    if (states == 0) {
      Fail(word, fmt::format("{} has no state '{}'; it has {}", NameOf(element), word,
                             Join(element.states, ", ")));
    }
    all |= states;
  }
  if (all == 0) Fail(words, "expected a state");
  return all;
}

Condition Phrase::Atom(const NamedElement& named, std::string_view state) const {
  const Element& element = logic_.elements[named.element];
  if (element.fault && SameWord(state, "sound")) return Is(*element.fault, kOff);
  if (element.fault && SameWord(state, "faulty")) return Is(*element.fault, kOn);
  if (element.seal && SameWord(state, "sealed")) return Is(*element.seal, kOff);
  if (element.seal && SameWord(state, "unsealed")) return Is(*element.seal, kOn);
  if (IsControl(element.kind) && SameWord(state, "detected")) return Detected(named.element);
  return IsOneOf(named.element, StatesOf(named, state));
}

Condition Phrase::Detected(ElementId control) const {
  std::vector<Condition> detected;
  for (const Drive& drive : logic_.drives) {
    const Element& driven = logic_.elements[drive.element];
    if (driven.kind != Kind::kWissel || !Mentions(drive.wanted_on, control)) continue;
    detected.push_back(Is(*driven.fault, kOff));
    detected.push_back(Not(Is(drive.element, kMoving)));
  }
  return All(std::move(detected));
}

bool IsKeyword(std::string_view word) {
  constexpr auto kKeywords =
      std::to_array<std::string_view>({"and", "or", "not", "any", "true", "false", "with"});
  return language::ParseKind(word) || std::ranges::count(kKeywords, Lower(word)) != 0;
}

Condition ReadCondition(const Station& station, const SectionItem& at) {
  if (at.node.type == yaml::Node::Type::kScalar) {
    Phrase phrase(station, at, at.node.scalar);
    Condition condition = phrase.ReadCondition();
    phrase.ExpectEnd();
    return condition;
  }
  const bool any = at.node.type == yaml::Node::Type::kMap;
  if (any) at.node.AllowKeys({"any"});
  std::vector<Condition> parts;
  for (const yaml::Node* part : (any ? at.node.Require("any") : at.node).Items()) {
    if (part->IsNull()) part->Fail("a condition is missing");
    parts.push_back(ReadCondition(station, {*part, at.post}));
  }
  return any ? Any(std::move(parts)) : All(std::move(parts));
}

Condition ReadCondition(const Station& station, const SectionItem& entry, std::string_view key) {
  return ReadCondition(station, {entry.node.Get(key), entry.post});
}

}  // namespace seinhuis::station
