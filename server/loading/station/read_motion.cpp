#include "server/loading/station/passes.h"
#include "server/loading/station/phrase.h"
#include "server/loading/station/values.h"

namespace seinhuis::station {
namespace {

constexpr int kUsualBarrierSeconds = 10;

int ReadSeconds(const yaml::Node& seconds) { return static_cast<int>(seconds.Integer(1, 600)); }

void RejectIdleSeconds(const yaml::Node& entry) {
  const yaml::Node* seconds = entry.Find("seconds");
  if (seconds != nullptr && entry.Get("worked-by").Items().empty()) {
    seconds->Fail("this does nothing without 'worked-by'");
  }
}

// A fault keeps the part where it is, whether at rest or half-way.
void AddDrive(StationDraft& draft, ElementId part, const Condition& wanted, const Condition& sound,
              int seconds) {
  const Condition out_of_step =
      Any({All({wanted, Is(part, kOff)}), All({Not(wanted), Is(part, kOn)})});
  draft.logic.elements[part].cases = {{All({sound, out_of_step}), kMoving}};
  const ActionId settle =
      draft.AddAction({.verb = Verb::kSettle,
                       .subjects = {part},
                       .idle = Not(Is(part, kMoving)),
                       .effects = {{wanted, part, kOn}, {Not(wanted), part, kOff}}});
  draft.AddNaturalGuard(settle, Obstacle::kStuck, sound);
  draft.logic.drives.push_back({part, wanted, seconds, settle});
}

ElementId ReadWorkingControl(const StationDraft& draft, const SectionItem& at) {
  Phrase phrase(draft.station, at, at.node.String());
  const std::vector<NamedElement> named = phrase.ReadElements();
  phrase.ExpectEnd();
  const Element* control = named.size() == 1 ? &draft.logic.elements[named[0].element] : nullptr;
  if (control == nullptr || !IsControl(control->kind) || control->kind == Kind::kKnop ||
      control->states.size() != 2) {
    at.node.Fail("expected one control with two positions, as in 'handel 3'");
  }
  return named[0].element;
}

void ReadPointsMotion(StationDraft& draft, const SectionItem& entry) {
  RejectIdleSeconds(entry.node);
  const ElementId points = draft.Declared(Kind::kWissel, entry.node.key);
  const yaml::Node* worked_by = entry.node.Find("worked-by");
  if (worked_by == nullptr) {
    draft.Define(points, Never());
    return;
  }
  const ElementId control = ReadWorkingControl(draft, {*worked_by, entry.post});
  if (const yaml::Node* seconds = entry.node.Find("seconds")) {
    AddDrive(draft, points, Is(control, kOn), draft.Sound(points), ReadSeconds(*seconds));
    return;
  }
  // Wires or rodding: the points and their lever move as one, or not at all.
  draft.Define(points, Is(control, kOn));
  for (const ActionId action : draft.logic.actions_on[control]) {
    if (draft.logic.actions[action].verb == Verb::kSet) {
      draft.AddNaturalGuard(action, Obstacle::kStuck, draft.Sound(points));
    }
  }
}

void ReadCrossingMotion(StationDraft& draft, const SectionItem& entry) {
  RejectIdleSeconds(entry.node);
  const ElementId crossing = draft.Declared(Kind::kOverweg, entry.node.key);
  const yaml::Node* given = entry.node.Find("seconds");
  const int seconds = given != nullptr ? ReadSeconds(*given) : kUsualBarrierSeconds;
  const std::vector<const yaml::Node*> controls = entry.node.Get("worked-by").Items();
  std::vector<Condition> down;
  std::vector<Condition> up;
  for (const yaml::Node* control : controls) {
    const ElementId barrier =
        controls.size() == 1
            ? crossing
            : draft.Declare(Kind::kMotor, std::nullopt,
                            fmt::format("{}-{}", entry.node.key, down.size() + 1), entry.node);
    AddDrive(draft, barrier, Is(ReadWorkingControl(draft, {*control, entry.post}), kOn),
             draft.Sound(crossing), seconds);
    down.push_back(Is(barrier, kOn));
    up.push_back(Is(barrier, kOff));
  }
  if (controls.size() == 1) return;
  draft.logic.elements[crossing].cases = {{All(down), kOn}, {All(up), kOff}, {Always(), kMoving}};
}

}  // namespace

void ReadMotion(StationDraft& draft) {
  for (const SectionItem& entry : draft.Entries("points")) ReadPointsMotion(draft, entry);
  for (const SectionItem& entry : draft.Entries("crossings")) ReadCrossingMotion(draft, entry);
  for (const SectionItem& entry : draft.Entries("motors")) {
    entry.node.AllowKeys({"worked-by", "seconds"});
    const ElementId control =
        ReadWorkingControl(draft, {entry.node.Require("worked-by"), entry.post});
    AddDrive(draft, draft.Declared(Kind::kMotor, entry.node.key), Is(control, kOn), Always(),
             ReadSeconds(entry.node.Require("seconds")));
  }
}

}  // namespace seinhuis::station
