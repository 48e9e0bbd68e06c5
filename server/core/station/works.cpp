#include "server/core/station/works.h"

#include <algorithm>
#include <set>

namespace seinhuis {
namespace {

bool IsLineside(Kind kind) {
  return kind == Kind::kSein || kind == Kind::kWissel || kind == Kind::kOverweg;
}

// A signal that its train puts back follows a flag, which its control raises.
void AddRaisers(const Logic& logic, ElementId flag, std::set<ElementId>& inputs) {
  const auto raises = [&](const Effect& effect) {
    return effect.element == flag && effect.state == kOn;
  };
  for (const Action& action : logic.actions) {
    if (action.verb == Verb::kSet && std::ranges::any_of(action.effects, raises)) {
      inputs.insert(action.subjects.front());
    }
  }
}

void AddInputs(const Logic& logic, ElementId part, std::set<ElementId>& inputs);

// Adds what a condition reads, looking through the inside of the interlocking.
void AddInputs(const Logic& logic, const Condition& condition, std::set<ElementId>& inputs) {
  condition.ForEachAtom([&](const Condition& atom) {
    const Kind kind = logic.elements[atom.element].kind;
    const bool inside = kind == Kind::kCondition || kind == Kind::kRoute || kind == Kind::kMotor;
    if (inputs.insert(atom.element).second && inside) AddInputs(logic, atom.element, inputs);
    if (kind == Kind::kFlag && atom.states == Only(kOn)) AddRaisers(logic, atom.element, inputs);
  });
}

void AddInputs(const Logic& logic, ElementId part, std::set<ElementId>& inputs) {
  for (const Case& each : logic.elements[part].cases) AddInputs(logic, each.when, inputs);
  const auto drive = std::ranges::find(logic.drives, part, &Drive::element);
  if (drive != logic.drives.end()) AddInputs(logic, drive->wanted_on, inputs);
}

// Of a part or a condition, those of the kinds that count.
template <typename Source, typename Counts>
std::vector<ElementId> InputsOf(const Logic& logic, const Source& source, Counts counts) {
  std::set<ElementId> inputs;
  AddInputs(logic, source, inputs);
  std::erase_if(inputs, [&](ElementId input) { return !counts(logic.elements[input].kind); });
  return {inputs.begin(), inputs.end()};
}

// A signal also depends on controls that it only proves, such as those of its points.
bool MayWorkASignal(const Station& station, ElementId control) {
  const std::string& purpose = station.appearances[control].purpose;
  if (!purpose.empty()) return purpose == "signal" || purpose == "route";
  const Kind kind = station.logic.elements[control].kind;
  return kind != Kind::kKnop && kind != Kind::kBomen && kind != Kind::kSleutel;
}

// Those that give a signal one of its aspects. A route's control counts only if no signal's does.
std::vector<ElementId> ControlsOfAspect(const Station& station, const Signal& signal,
                                        const Condition& aspect) {
  const Logic& logic = station.logic;
  const auto is_other = [&](ElementId control) {
    return station.appearances[control].purpose != "signal";
  };
  std::vector<ElementId> controls = InputsOf(logic, aspect, language::IsControl);
  if (signal.type == Signal::Type::kDistant && std::ranges::all_of(controls, is_other)) {
    const auto is_signal = [](Kind kind) { return kind == Kind::kSein; };
    for (const ElementId main : InputsOf(logic, aspect, is_signal)) {
      std::ranges::copy(InputsOf(logic, main, language::IsControl), std::back_inserter(controls));
    }
  }
  std::erase_if(controls, [&](ElementId control) { return !MayWorkASignal(station, control); });
  if (!std::ranges::all_of(controls, is_other)) std::erase_if(controls, is_other);
  return controls;
}

// Those that keep `control` from moving.
std::vector<ElementId> BoltsOf(const Station& station, ElementId control) {
  std::vector<ElementId> bolts;
  for (const ActionId action : station.logic.actions_on[control]) {
    for (const Guard& guard : station.logic.actions[action].guards) {
      if (guard.obstacle != Obstacle::kHeld || guard.allows.op != Condition::Op::kIs) continue;
      const ElementId holder = guard.allows.element;
      if (station.appearances[holder].purpose == "bolt") bolts.push_back(holder);
    }
  }
  return bolts;
}

}  // namespace

Works WorksOf(const Station& station) {
  const Logic& logic = station.logic;
  Works works(logic.elements.size());
  const auto note = [&](ElementId part, ElementId worked) {
    if (std::ranges::count(works[part], worked) == 0) works[part].push_back(worked);
  };
  for (const SignalId id : station.layout.signals.ids()) {
    const ElementId signal = station.wiring.signals[id];
    for (const Case& aspect : logic.elements[signal].cases) {
      const auto controls = ControlsOfAspect(station, station.layout.signals[id], aspect.when);
      for (const ElementId control : controls) note(control, signal);
    }
  }
  for (const ElementId part : logic.elements.ids()) {
    const Kind kind = logic.elements[part].kind;
    if (kind == Kind::kWissel || kind == Kind::kOverweg) {
      for (const ElementId control : InputsOf(logic, part, language::IsControl)) {
        note(control, part);
        for (const ElementId bolt : BoltsOf(station, control)) note(bolt, part);
      }
    } else if (kind == Kind::kVenstertje || kind == Kind::kLampje) {
      for (const ElementId shown : InputsOf(logic, part, IsLineside)) note(part, shown);
    }
  }
  return works;
}

}  // namespace seinhuis
