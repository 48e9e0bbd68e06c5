#include "server/loading/station/station_draft.h"

#include <algorithm>
#include <array>

#include "server/core/interlocking/lookup.h"
#include "server/loading/station/values.h"

namespace seinhuis::station {
namespace {

std::string_view UsualStates(Kind kind) {
  switch (kind) {
    case Kind::kHandel:
    case Kind::kTrekker:
    case Kind::kSchakelaar:
    case Kind::kKrukje:
    case Kind::kStelknop:
      return "normal reversed";
    case Kind::kBomen:
      return "open closed";
    case Kind::kSleutel:
      return "in out";
    case Kind::kKnop:
      return "up held";
    case Kind::kVenster:
      return "blocked free";
    case Kind::kVenstertje:
      return "red white";
    case Kind::kKoppelstroom:
    case Kind::kSper:
      return "blue white";
    case Kind::kLampje:
      return "dark lit";
    case Kind::kSchel:
      return "silent ringing";
    case Kind::kSein:
      return "stop proceed on-sight";
    case Kind::kWissel:
      return "normal reversed moving";
    case Kind::kSectie:
      return "clear occupied";
    case Kind::kOverweg:
      return "open closed moving";
    case Kind::kSeal:
      return "intact broken";
    case Kind::kFault:
      return "sound faulty";
    case Kind::kRoute:
      return "unset set";
    case Kind::kStop:
      return "stop proceed on-sight shunt proceed-from-stand shunt-from-stand not-applicable";
    case Kind::kMotor:
      return "off on moving";
    case Kind::kFlag:
    case Kind::kCondition:
      return "off on";
    case Kind::kWekker:
    case Kind::kLas:
    case Kind::kCodegever:
      break;
  }
  return "present";
}

// What is plainest to see comes first, since a refusal names only the first guard that fails.
std::ptrdiff_t Plainness(const Guard& guard) {
  constexpr std::array kOrder = {Obstacle::kNotch, Obstacle::kSealed, Obstacle::kNotFree,
                                 Obstacle::kHeld,  Obstacle::kNeeds,  Obstacle::kStuck};
  return std::ranges::find(kOrder, guard.obstacle) - kOrder.begin();
}

}  // namespace

std::optional<PostId> StationDraft::PostOf(const Module& module) const {
  if (!module.post) return std::nullopt;
  return RowNamed(station.posts, &Post::name, "post", module.post->String(), *module.post);
}

std::vector<SectionItem> StationDraft::Entries(std::string_view section) const {
  std::vector<SectionItem> entries;
  for (const Module& module : definition_.modules) {
    for (const yaml::Node& node : module.sections.Get(section).Entries()) {
      entries.push_back({node, PostOf(module)});
    }
  }
  return entries;
}

std::vector<SectionItem> StationDraft::Items(std::string_view section) const {
  std::vector<SectionItem> items;
  for (const Module& module : definition_.modules) {
    for (const yaml::Node* node : module.sections.Get(section).Items()) {
      items.push_back({*node, PostOf(module)});
    }
  }
  return items;
}

ElementId StationDraft::Declare(Kind kind, std::optional<PostId> post, std::string id,
                                const yaml::Node& at) {
  if (const auto earlier = FindElement(logic, post, kind, id)) {
    const yaml::SourcePosition& first = DeclarationOf(*earlier).origin;
    at.Fail(fmt::format("{} is there twice; the first is at {}:{}", FullNameOf(logic, *earlier),
                        *first.file, first.line));
  }
  if (logic.elements.size() == kMostElements) {
    at.Fail(fmt::format("a station has at most {} elements", kMostElements));
  }
  declarations_.Add(&at);
  station.appearances.Add({.label = id});
  logic.rest.Add(0);
  logic.actions_on.Add({});
  return logic.elements.Add(
      {.kind = kind, .post = post, .id = std::move(id), .states = Split(UsualStates(kind))});
}

ElementId StationDraft::DeclareBreakable(Kind kind, std::string_view id, const yaml::Node& at) {
  const ElementId thing = Declare(kind, std::nullopt, CheckedId(id, at), at);
  const ElementId fault = Declare(Kind::kFault, std::nullopt, NameOf(logic.elements[thing]), at);
  logic.elements[thing].fault = fault;
  AddAction({.verb = Verb::kFault, .subjects = {thing}, .effects = {{Always(), fault, kOn}}});
  AddAction({.verb = Verb::kRepair, .subjects = {thing}, .effects = {{Always(), fault, kOff}}});
  return thing;
}

const yaml::Node& StationDraft::DeclarationOf(ElementId element) const {
  return *declarations_[element];
}

ElementId StationDraft::Declared(Kind kind, std::string_view id) const {
  return FindElement(logic, std::nullopt, kind, id).value();
}

Condition StationDraft::Sound(ElementId element) const {
  const std::optional<ElementId> fault = logic.elements[element].fault;
  return fault ? Is(*fault, kOff) : Always();
}

void StationDraft::Define(ElementId element, Condition when) {
  logic.elements[element].cases = {{std::move(when), kOn}, {Always(), kOff}};
}

ActionId StationDraft::ActionOn(Verb verb, ElementId subject, StateIndex state) {
  if (const auto known = FindAction(logic, verb, subject, state)) return *known;
  return AddAction({.verb = verb, .subjects = {subject}, .state = state});
}

ActionId StationDraft::AddAction(Action action) {
  const ElementId subject = action.subjects.front();
  constexpr std::size_t kMostActions = 60'000;  // An ActionId has 16 bits.
  if (logic.actions.size() == kMostActions) {
    DeclarationOf(subject).Fail(fmt::format("a station has at most {} actions", kMostActions));
  }
  const ActionId id = logic.actions.Add(std::move(action));
  logic.actions_on[subject].push_back(id);
  return id;
}

void StationDraft::AddNaturalGuard(ActionId action, Obstacle obstacle, Condition allows) {
  if (allows.IsAlways()) return;
  if (!natural_lock_) natural_lock_ = logic.locks.Add({});
  logic.actions[action].guards.push_back({std::move(allows), obstacle, *natural_lock_});
}

LockId StationDraft::AddLock(const yaml::Node& entry, std::string written) {
  constexpr std::size_t kMostLocks = 20'000;
  if (logic.locks.size() == kMostLocks) {
    entry.Fail(fmt::format("a station has at most {} locks", kMostLocks));
  }
  return logic.locks.Add({.reason = entry.Require("because").Bilingual(),
                          .source = entry.StringOr("source"),
                          .written = std::move(written),
                          .origin = fmt::format("{}:{}", *entry.origin.file, entry.origin.line)});
}

Station StationDraft::Finish() && {
  for (Action& action : logic.actions) std::ranges::stable_sort(action.guards, {}, Plainness);
  station.files = std::move(definition_.files);
  return std::move(station);
}

}  // namespace seinhuis::station
