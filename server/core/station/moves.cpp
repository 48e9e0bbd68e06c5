#include "server/core/station/moves.h"

#include <array>
#include <string_view>

#include "server/core/interlocking/lookup.h"

namespace seinhuis {
namespace {

struct Wording {
  std::string_view purpose;
  std::string_view work_en, work_nl;
  std::string_view restore_en, restore_nl;
};

constexpr std::array<Wording, 8> kWordings = {{
    {"points", "Lay the points", "Leg de wissels om", "Lay the points normal",
     "Leg de wissels normaal"},
    {"bolt", "Work the bolt", "Leg de grendel om", "Withdraw the bolt", "Leg de grendel normaal"},
    {"route", "Set the route", "Stel de rijweg in", "Restore the route", "Hef de rijweg op"},
    {"signal", "Work the signal's control", "Bedien het sein", "Restore the signal's control",
     "Leg de bediening van het sein terug"},
    {"selector", "Select the track", "Kies het spoor", "Restore the selector",
     "Leg de keuzeknop terug"},
    {"direction", "Take the direction", "Neem de rijrichting", "Give the direction back",
     "Geef de rijrichting terug"},
    {"barrier", "Close the barriers", "Sluit de bomen", "Open the barriers", "Open de bomen"},
    {"", "Work the control", "Bedien het toestel", "Restore the control",
     "Breng het toestel in de normale stand"},
}};

}  // namespace

Move MoveTo(const Logic& logic, ElementId control, StateIndex position) {
  const Element& element = logic.elements[control];
  if (element.kind == Kind::kKnop) {
    using Gesture = language::Push::Gesture;
    const bool down = position == kOn;
    return {.action = language::Push{down ? Gesture::kHold : Gesture::kRelease, element.id},
            .step = FindAction(logic, down ? Verb::kHold : Verb::kRelease, control)};
  }
  return {.action = language::Set{{element.kind, element.id}, element.states[position]},
          .step = FindAction(logic, Verb::kSet, control, position),
          .control = control};
}

Move MoveOf(const Logic& logic, Gesture gesture) {
  const Action& action = logic.actions[gesture.step];
  const ElementId subject = action.subjects.front();
  const Element& element = logic.elements[subject];
  if (gesture.press) {
    return {language::Push{language::Push::Gesture::kPress, element.id}, gesture.step};
  }
  if (action.verb == Verb::kUnseal) {
    return {language::Unseal{{element.kind, element.id}}, gesture.step};
  }
  if (action.verb == Verb::kBlock) {
    language::Block block;
    for (const ElementId window : action.subjects)
      block.windows.push_back(logic.elements[window].id);
    return {std::move(block), gesture.step};
  }
  return MoveTo(logic, subject, action.verb == Verb::kHold ? kOn : action.state);
}

std::optional<ElementId> SignalDroppedBy(const Logic& logic, const Step& step) {
  for (const Change& change : step.changes) {
    if (logic.elements[change.element].kind == Kind::kSein && change.to == kAspectStop) {
      return change.element;
    }
  }
  return std::nullopt;
}

bool IsAtOuterNotch(const Element& control, StateIndex position) {
  return control.states[position].ends_with("90");
}

Text PurposeOf(const Station& station, const Move& move) {
  if (!move.step) return {"Ring the bell", "Geef een wekkersein"};
  const Action& action = station.logic.actions[*move.step];
  if (action.verb == Verb::kBlock) return {"Work the block", "Bedien het blok"};
  if (action.verb == Verb::kUnseal) return {"Break the seal", "Verbreek het zegel"};
  if (action.verb == Verb::kHold) {
    return IsEmergency(station.logic, *move.step)
               ? Text{"Use the emergency button", "Gebruik de noodknop"}
               : Text{"Press the button", "Druk de knop in"};
  }
  if (action.verb == Verb::kRelease) return {"Let the button go", "Laat de knop los"};

  const ElementId control = action.subjects.front();
  // A signal knob's inner notch is for the route, and only the outer one for the signal.
  const std::vector<std::string>& positions = station.logic.elements[control].states;
  if (station.appearances[control].purpose == "signal" && positions.back().ends_with("90")) {
    if (action.state == 0) return {"Restore the route", "Hef de rijweg op"};
    if (positions[action.state].ends_with("45")) return {"Lock the route", "Leg de rijweg vast"};
  }
  const Wording* wording = kWordings.data();
  while (!wording->purpose.empty() && wording->purpose != station.appearances[control].purpose) {
    ++wording;
  }
  if (action.state == station.logic.rest[control]) {
    return {std::string(wording->restore_en), std::string(wording->restore_nl)};
  }
  return {std::string(wording->work_en), std::string(wording->work_nl)};
}

}  // namespace seinhuis
