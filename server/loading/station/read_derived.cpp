#include <algorithm>
#include <bit>
#include <map>

#include "server/core/interlocking/lookup.h"
#include "server/loading/station/passes.h"
#include "server/loading/station/phrase.h"
#include "server/loading/station/values.h"

namespace seinhuis::station {
namespace {

void DeclareName(StationDraft& draft, Kind kind, const yaml::Node& entry) {
  const Kind other = kind == Kind::kFlag ? Kind::kCondition : Kind::kFlag;
  if (IsKeyword(entry.key) || FindPost(draft.logic, entry.key) ||
      FindElement(draft.logic, std::nullopt, other, entry.key)) {
    entry.Fail(fmt::format("'{}' means something else already", entry.key));
  }
  draft.Declare(kind, std::nullopt, CheckedId(entry.key, entry), entry);
}

std::string LineOrSpoor(const Layout& layout, const yaml::Node& name) {
  std::vector<std::string> known;
  std::ranges::transform(layout.lines, std::back_inserter(known), &Line::id);
  std::ranges::transform(layout.sporen, std::back_inserter(known), &Spoor::id);
  for (const std::string& id : known) {
    if (SameWord(id, name.String())) return id;
  }
  name.Fail(fmt::format("there is no line or spoor '{}'{}", name.String(),
                        DidYouMean(name.String(), known)));
}

void ReadRoute(StationDraft& draft, const SectionItem& entry) {
  const yaml::Node& node = entry.node;
  node.AllowKeys({"while", "title", "source", "signal", "from", "to"});
  if (!entry.post) node.Fail("a route needs 'post:' at the top of its file");
  const yaml::Node& signal = node.Require("signal");
  const Route& route = draft.station.routes.emplace_back(Route{
      .id = node.key,
      .title = node.Require("title").Bilingual(),
      .source = node.StringOr("source"),
      .post = *entry.post,
      .element = draft.Declared(Kind::kRoute, node.key),
      .signal = RowNamed(draft.layout.signals, &Signal::id, "signal", signal.String(), signal),
      .from = LineOrSpoor(draft.layout, node.Require("from")),
      .to = LineOrSpoor(draft.layout, node.Require("to"))});
  draft.Define(route.element, ReadCondition(draft.station, {node.Require("while"), entry.post}));
}

// By element and state, every condition under which it is shown.
using Shown = std::map<ElementId, std::map<StateIndex, std::vector<Condition>>>;

bool IsShown(Kind kind) {
  return kind == Kind::kSein || (kind >= Kind::kVenstertje && kind <= Kind::kSchel);
}

void ReadShown(const StationDraft& draft, const SectionItem& entry, Shown& shown) {
  Phrase phrase(draft.station, entry, entry.node.key);
  const std::vector<NamedElement> elements = phrase.ReadElements();
  const std::string word = phrase.Next("a state");
  phrase.ExpectEnd();
  for (const NamedElement& named : elements) {
    const Element& element = draft.logic.elements[named.element];
    if (!IsShown(element.kind)) {
      entry.node.Fail(fmt::format("a {} is not something that shows", NameOf(element.kind)));
    }
    const StateSet states = phrase.StatesOf(named, word);
    if (!std::has_single_bit(states)) entry.node.Fail("expected one state");
    const auto state = static_cast<StateIndex>(std::countr_zero(states));
    auto& by_state = shown[named.element];
    by_state[state].push_back(ReadCondition(draft.station, entry));
    if (element.kind == Kind::kSein ? state == kAspectStop : by_state.size() > 1) {
      entry.node.Fail(fmt::format("{} shows '{}' whenever it shows nothing else; leave this out",
                                  NameOf(element), word));
    }
  }
}

void DefineShown(StationDraft& draft, ElementId id,
                 std::map<StateIndex, std::vector<Condition>> shown) {
  Element& element = draft.logic.elements[id];
  if (element.kind == Kind::kSein) {
    // Of two aspects, the more cautious wins.
    for (const StateIndex aspect : {kAspectOnSight, kAspectProceed}) {
      const Condition when = All({draft.Sound(id), Any(shown[aspect])});
      if (!when.IsNever()) element.cases.push_back({when, aspect});
    }
    element.cases.push_back({Always(), kAspectStop});
    return;
  }
  if (shown.empty()) {
    draft.DeclarationOf(id).Fail(fmt::format("nothing under 'shows' says when {} is {}",
                                             NameOf(element), element.states[kOn]));
  }
  const auto& [state, conditions] = *shown.begin();
  draft.Define(id, state == kOn ? Any(conditions) : Not(Any(conditions)));
}

void ReadAllShown(StationDraft& draft) {
  Shown shown;
  for (const SectionItem& entry : draft.Entries("shows")) ReadShown(draft, entry, shown);
  for (const ElementId id : draft.logic.elements.ids()) {
    if (IsShown(draft.logic.elements[id].kind)) DefineShown(draft, id, std::move(shown[id]));
  }
}

// What a stop's signal says, unless the stop's entry says otherwise.
Condition ByAspect(const StationDraft& draft, const Stop& stop, Authority authority,
                   const yaml::Node& entry) {
  if (!stop.signal) return Never();
  const ElementId signal = draft.station.wiring.signals[*stop.signal];
  if (authority == Authority::kProceed) return Is(signal, kAspectProceed);
  const bool on_sight = authority == Authority::kOnSight && entry.Find("shunt") == nullptr;
  return on_sight ? Is(signal, kAspectOnSight) : Never();
}

void DefineAuthority(StationDraft& draft, StopId id, const SectionItem& entry) {
  Element& element = draft.logic.elements[draft.station.wiring.stops[id]];
  const auto add = [&](const Condition& when, Authority authority) {
    if (!when.IsNever()) element.cases.push_back({when, static_cast<StateIndex>(authority)});
  };
  add(Not(ReadCondition(draft.station, entry, "applies")), Authority::kNotApplicable);
  for (const Authority authority : {Authority::kProceed, Authority::kOnSight, Authority::kShunt,
                                    Authority::kProceedFromStand, Authority::kShuntFromStand}) {
    const std::string& key = element.states[static_cast<StateIndex>(authority)];
    add(entry.node.Find(key) != nullptr
            ? ReadCondition(draft.station, entry, key)
            : ByAspect(draft, draft.layout.stops[id], authority, entry.node),
        authority);
  }
  add(Always(), Authority::kStop);
}

// The stops that are written down come first in the layout, in their order.
void ReadAuthorities(StationDraft& draft) {
  const yaml::Node nothing;
  const std::vector<SectionItem> written = draft.Entries("stops");
  for (const StopId id : draft.layout.stops.ids()) {
    const auto index = static_cast<std::size_t>(id);
    DefineAuthority(draft, id, index < written.size() ? written[index] : SectionItem{nothing});
  }
}

}  // namespace

void DeclareDerived(StationDraft& draft) {
  for (const SectionItem& entry : draft.Entries("flags"))
    DeclareName(draft, Kind::kFlag, entry.node);
  for (const SectionItem& entry : draft.Entries("conditions")) {
    DeclareName(draft, Kind::kCondition, entry.node);
  }
  for (const auto& [section, kind] :
       {std::pair("motors", Kind::kMotor), {"routes", Kind::kRoute}}) {
    for (const SectionItem& entry : draft.Entries(section)) {
      draft.Declare(kind, std::nullopt, CheckedId(entry.node.key, entry.node), entry.node);
    }
  }
}

void ReadDerived(StationDraft& draft) {
  for (const SectionItem& entry : draft.Entries("flags")) {
    entry.node.AllowKeys({"while"});
    const Condition lapses = Not(ReadCondition(draft.station, entry, "while"));
    if (lapses.IsAlways()) entry.node.Fail("this flag could never be raised");
    if (lapses.IsNever()) continue;
    draft.logic.elements[draft.Declared(Kind::kFlag, entry.node.key)].cases = {{lapses, kOff}};
  }
  for (const SectionItem& entry : draft.Entries("conditions")) {
    draft.Define(draft.Declared(Kind::kCondition, entry.node.key),
                 ReadCondition(draft.station, entry));
  }
  for (const SectionItem& entry : draft.Entries("routes")) ReadRoute(draft, entry);
  ReadAllShown(draft);
  ReadAuthorities(draft);
}

}  // namespace seinhuis::station
