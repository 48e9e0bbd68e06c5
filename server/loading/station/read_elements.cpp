#include <algorithm>
#include <array>
#include <charconv>

#include "server/core/interlocking/lookup.h"
#include "server/loading/station/passes.h"
#include "server/loading/station/phrase.h"
#include "server/loading/station/values.h"

namespace seinhuis::station {
namespace {

constexpr auto kPositions = std::to_array<std::string_view>(
    {"normal", "reversed", "L", "R", "45", "90", "L45", "L90", "R45", "R90"});

std::string InnerNotch(const std::string& outer) {
  return outer.substr(0, outer.size() - 2) + "45";
}

std::vector<std::string> ReadPositions(const yaml::Node& list) {
  std::vector<std::string> positions;
  for (const yaml::Node* item : list.Items()) {
    const auto* known = std::ranges::find_if(
        kPositions, [&](std::string_view name) { return SameWord(name, item->String()); });
    if (known == kPositions.end()) {
      item->Fail(fmt::format("unknown position '{}'; expected one of {}", item->String(),
                             fmt::join(kPositions, ", ")));
    }
    if (std::ranges::count(positions, *known) != 0) item->Fail("this position is there twice");
    positions.emplace_back(*known);
  }
  if (positions.size() < 2 || positions.front() != "normal") {
    list.Fail("expected 'normal' and then the other positions");
  }
  if (positions.size() > 2 && std::ranges::count(positions, "reversed") != 0) {
    list.Fail("'reversed' stands for any position off normal, so it cannot be one of several");
  }
  for (const std::string& position : positions) {
    if (position.ends_with("90") && std::ranges::count(positions, InnerNotch(position)) == 0) {
      list.Fail(fmt::format("{} is reached by way of {}", position, InnerNotch(position)));
    }
  }
  return positions;
}

// The positions from which a control reaches `target` in one move.
Condition OneNotchFrom(ElementId id, const Element& control, StateIndex target) {
  if (target == 0 || control.states.size() == 2) return Always();
  const std::string& name = control.states[target];
  if (name.ends_with("90")) return Is(id, FindState(control, InnerNotch(name)).value());
  StateSet from = Only(0);
  for (std::size_t state = 0; state < control.states.size(); ++state) {
    const std::string& outer = control.states[state];
    if (outer.ends_with("90") && InnerNotch(outer) == name) from |= StateSet{1} << state;
  }
  return IsOneOf(id, from);
}

void AddMoves(StationDraft& draft, ElementId id) {
  const Element& control = draft.logic.elements[id];
  for (std::size_t index = 0; index < control.states.size(); ++index) {
    const auto state = static_cast<StateIndex>(index);
    Action move{.verb = Verb::kSet,
                .subjects = {id},
                .state = state,
                .idle = Is(id, state),
                .effects = {{Always(), id, state}}};
    if (control.kind == Kind::kKnop) {
      move.verb = state == kOn ? Verb::kHold : Verb::kRelease;
      move.state = 0;
    }
    const ActionId action = draft.AddAction(std::move(move));
    draft.AddNaturalGuard(action, Obstacle::kNotch, OneNotchFrom(id, control, state));
    if (control.seal) draft.AddNaturalGuard(action, Obstacle::kSealed, Is(*control.seal, kOn));
  }
}

void AddSeal(StationDraft& draft, ElementId id, const yaml::Node& entry) {
  const Element sealed = draft.logic.elements[id];
  const bool window = sealed.kind == Kind::kVenster;
  if (!window && !IsControl(sealed.kind)) entry.Fail("only a control or a venster can be sealed");
  const ElementId seal = draft.Declare(Kind::kSeal, sealed.post, NameOf(sealed), entry);
  draft.logic.elements[id].seal = seal;

  Action unseal{.verb = Verb::kUnseal, .subjects = {id}, .effects = {{Always(), seal, kOn}}};
  if (window) unseal.effects.push_back({Always(), id, kFree});
  draft.AddAction(std::move(unseal));
  const ActionId reseal = draft.AddAction(
      {.verb = Verb::kReseal, .subjects = {id}, .effects = {{Always(), seal, kOff}}});
  if (!window) draft.AddNaturalGuard(reseal, Obstacle::kNeeds, Is(id, draft.logic.rest[id]));
}

// A numbered knob, crank or window sits in the field of its number; "6b" is above "6".
std::optional<int> UsualField(const Element& element) {
  constexpr std::array kNumberedByField = {Kind::kVenster, Kind::kStelknop, Kind::kKoppelstroom,
                                           Kind::kSper,    Kind::kKrukje,   Kind::kTrekker};
  if (std::ranges::count(kNumberedByField, element.kind) == 0) return std::nullopt;
  int field = 0;
  const std::string_view id = element.id;
  const bool numbered = std::from_chars(id.begin(), id.end(), field).ec == std::errc();
  return numbered ? std::optional(field) : std::nullopt;
}

// "sectie ID", "sein ID" or "TRACK KM".
Place ReadTableauPlace(const Layout& layout, const yaml::Node& at) {
  const std::vector<std::string> words = Split(at.String());
  if (words.size() != 2) at.Fail("expected 'sectie ID', 'sein ID', or a track and a kilometre");
  const std::optional<Kind> kind = language::ParseKind(words[0]);
  if (kind == Kind::kSein) {
    return layout.signals[RowNamed(layout.signals, &Signal::id, "signal", words[1], at)].places[0];
  }
  if (kind != Kind::kSectie) return PlaceOn(layout, words[0], ReadKm(words[1], at), at);
  const SectionId section = RowNamed(layout.sections, &Section::id, "section", words[1], at);
  const Stretch& first = layout.sections[section].stretches.front();
  return {first.track, (first.from + first.to) / 2};
}

std::string ChoiceOr(const yaml::Node& entry, std::string_view key, std::string_view fallback,
                     std::initializer_list<std::string_view> choices) {
  const yaml::Node* given = entry.Find(key);
  return std::string(given != nullptr ? choices.begin()[given->Choice(choices)] : fallback);
}

Appearance ReadAppearance(const Layout& layout, const Element& element, const yaml::Node& entry) {
  Appearance look{.label = entry.StringOr("label", element.id),
                  .about = entry.TextOr("about"),
                  .group = entry.StringOr("group"),
                  .field = UsualField(element)};
  if (IsControl(element.kind)) {
    look.purpose = ChoiceOr(entry, "purpose", element.kind == Kind::kBomen ? "barrier" : "other",
                            {"points", "bolt", "signal", "route", "selector", "direction",
                             "barrier", "emergency", "hold", "other"});
  } else if (const yaml::Node* purpose = entry.Find("purpose")) {
    purpose->Fail("only a control has a purpose");
  }
  if (element.kind == Kind::kVenster) {
    look.colour = ChoiceOr(entry, "colour", "white", {"white", "red"});
  } else if (element.kind == Kind::kLampje) {
    look.colour = ChoiceOr(entry, "colour", "white", {"white", "red", "yellow"});
  } else if (const yaml::Node* colour = entry.Find("colour")) {
    colour->Fail("only a lampje or a venster has a colour of its own");
  }
  if (const yaml::Node* field = entry.Find("field")) look.field = field->Integer(0, 999);
  if (const yaml::Node* at = entry.Find("at")) look.place = ReadTableauPlace(layout, *at);
  return look;
}

StateIndex ReadRest(const Element& element, const yaml::Node& rest) {
  if (!IsControl(element.kind) && element.kind != Kind::kVenster) {
    rest.Fail("what this shows follows from 'shows', at rest too");
  }
  const std::optional<StateIndex> state = FindState(element, rest.String());
  if (!state) rest.Fail(fmt::format("expected one of {}", Join(element.states, ", ")));
  return *state;
}

void AddElement(StationDraft& draft, PostId post, Kind kind, const std::string& name,
                const yaml::Node& entry) {
  const ElementId id = draft.Declare(kind, post, CheckedId(name, entry), entry);
  Element& element = draft.logic.elements[id];
  if (const yaml::Node* positions = entry.Find("positions")) {
    if (kind != Kind::kKrukje && kind != Kind::kStelknop) {
      positions->Fail("only a krukje or a stelknop has positions of its own");
    }
    element.states = ReadPositions(*positions);
  }
  if (kind == Kind::kWekker && !FindPost(draft.logic, name)) {
    entry.Fail(fmt::format("a wekker is named after the post that rings it; '{}' is none", name));
  }
  if (const yaml::Node* rest = entry.Find("rest")) draft.logic.rest[id] = ReadRest(element, *rest);
  draft.station.appearances[id] = ReadAppearance(draft.layout, element, entry);
  if (entry.BoolOr("sealed")) AddSeal(draft, id, entry);
  if (IsControl(kind)) AddMoves(draft, id);
}

void AddElements(StationDraft& draft, const SectionItem& entry) {
  entry.node.AllowKeys({"positions", "rest", "sealed", "label", "about", "purpose", "colour",
                        "group", "field", "at"});
  Phrase phrase(draft.station, entry, entry.node.key);
  const auto [post, kind] = phrase.ReadPostAndKind();
  if (!BelongsToPost(kind)) entry.node.Fail("only controls and indications stand under 'elements'");
  if (!post) entry.node.Fail("name its post, here or with 'post:' at the top of the file");
  const std::vector<std::string> ids = SplitIds(phrase.Next("an id"));
  if (!phrase.AtEnd()) entry.node.Fail("expected a kind and ids with commas, as in 'handel 1,2'");
  for (const std::string& id : ids) AddElement(draft, *post, kind, id, entry.node);
}

void AddBlock(StationDraft& draft, const SectionItem& item) {
  Phrase phrase(draft.station, item, item.node.String());
  Action block{.verb = Verb::kBlock};
  for (const NamedElement& named : phrase.ReadElements()) block.subjects.push_back(named.element);
  phrase.ExpectEnd();
  std::ranges::sort(block.subjects);
  const std::vector<ElementId> windows = block.subjects;
  if (windows.empty() || draft.logic.elements[windows[0]].kind != Kind::kVenster ||
      std::ranges::adjacent_find(windows) != windows.end()) {
    item.node.Fail("expected the windows that are worked together, as in 'venster 1,1b'");
  }
  if (FindBlock(draft.logic, windows)) item.node.Fail("these windows are coupled already");
  for (const ElementId window : windows) block.effects.push_back({Always(), window, kBlocked});
  const ActionId action = draft.AddAction(std::move(block));
  for (const ElementId window : windows) {
    draft.AddNaturalGuard(action, Obstacle::kNotFree, Is(window, kFree));
  }
}

}  // namespace

void ReadElements(StationDraft& draft) {
  for (const SectionItem& entry : draft.Entries("elements")) AddElements(draft, entry);
  for (const SectionItem& item : draft.Items("blocks")) AddBlock(draft, item);
  for (const SectionItem& item : draft.Items("codegevers")) {
    const auto& posts = draft.station.posts;
    const PostId post = RowNamed(posts, &Post::name, "post", item.node.String(), item.node);
    draft.DeclareBreakable(Kind::kCodegever, posts[post].name, item.node);
  }
}

}  // namespace seinhuis::station
