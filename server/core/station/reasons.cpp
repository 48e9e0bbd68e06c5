#include "server/core/station/reasons.h"

#include <algorithm>
#include <array>
#include <span>

#include "server/core/station/moves.h"

namespace seinhuis {
namespace {

std::string_view ReasonForMessage(Meaning meaning) {
  switch (meaning) {
    case Meaning::kRelease:
      return reason::kRelease;
    case Meaning::kTrainSent:
      return reason::kBlockBehind;
    case Meaning::kTrainArrived:
      return reason::kReportBack;
    case Meaning::kDirectionTaken:
      return reason::kTakeDirection;
    case Meaning::kDirectionReturned:
      return reason::kReturnDirection;
    case Meaning::kConsentAsked:
      return reason::kAskConsent;
    case Meaning::kConsentGiven:
      return reason::kGiveConsent;
    case Meaning::kConsentCancelled:
      return reason::kRestore;
    case Meaning::kCommand:
      return reason::kCommand;
    case Meaning::kCommandReturned:
      break;
  }
  return reason::kReturnCommand;
}

bool GoesToRest(const Logic& logic, const Move& move) {
  return move.control && logic.actions[*move.step].state == logic.rest[*move.control];
}

// A signal knob locks its route at the first notch, and clears the signal at the second.
bool HasTwoNotches(const Element& control) {
  return IsAtOuterNotch(control, static_cast<StateIndex>(control.states.size() - 1));
}

// Empty if the control has no purpose that tells.
std::string_view ReasonByPurpose(const Station& station, const Move& move) {
  struct Reasons {
    std::string_view purpose, working, restoring;
  };
  constexpr auto kByPurpose = std::to_array<Reasons>({
      {"points", reason::kPoints, reason::kRestore},
      {"bolt", reason::kBolt, reason::kRestore},
      {"selector", reason::kSelect, reason::kRestore},
      {"route", reason::kLockRoute, reason::kRestoreRoute},
      {"signal", reason::kClearSignal, reason::kSignalBack},
      {"barrier", reason::kCloseBarriers, reason::kOpenBarriers},
      {"direction", reason::kTakeDirection, reason::kReturnDirection},
      {"hold", reason::kHoldButton, reason::kHoldButton},
      {"emergency", reason::kUnseal, reason::kUnseal},
  });
  const Action& action = station.logic.actions[*move.step];
  const Element& control = station.logic.elements[action.subjects.front()];
  std::string_view purpose = station.appearances[action.subjects.front()].purpose;
  if (control.kind == Kind::kBomen) purpose = "barrier";
  if (purpose == "signal" && HasTwoNotches(control) && !IsAtOuterNotch(control, action.state)) {
    purpose = "route";
  }
  const auto* reasons = std::ranges::find(kByPurpose, purpose, &Reasons::purpose);
  if (reasons == kByPurpose.end()) return {};
  return GoesToRest(station.logic, move) ? reasons->restoring : reasons->working;
}

class StepReasons {
 public:
  StepReasons(const Station& station, const Procedure& procedure)
      : station_(station), procedure_(procedure), duties_(procedure.duties) {}

  [[nodiscard]] std::string_view For(std::size_t index) const {
    const Duty& duty = duties_[index];
    if (!duty.move) return ForLook(duty);
    if (duty.IsRing()) return ForRing(index);
    if (duty.clears) return reason::kClearSignal;
    if (duty.control()) return ForSetting(index);

    const std::string_view by_move = ReasonFor(station_, *duty.move);
    if (by_move != reason::kWork || procedure_.route == nullptr) return by_move;
    // Not every block sends a message.
    if (std::holds_alternative<language::Block>(duty.move->action)) {
      if (duty.IsStanding()) return reason::kRelease;
      const bool leaves = duty.part == Part::kBehind || procedure_.to.line;
      return leaves ? reason::kBlockBehind : reason::kReportBack;
    }
    const bool behind_the_tail = duty.train && duty.train->type == Progress::Type::kTail;
    return behind_the_tail ? reason::kDeclareIn : reason::kWork;
  }

 private:
  [[nodiscard]] std::string_view ForLook(const Duty& duty) const {
    if (!duty.IsStanding()) return procedure_.route != nullptr ? reason::kAwaitTail : reason::kWork;
    if (duty.when.IsAlways()) return reason::kAwaitTrain;
    if (duty.when == procedure_.chosen) return reason::kCommand;
    if (duty.previous && duties_[*duty.previous].move) {
      const std::string_view asked = For(*duty.previous);
      if (asked == reason::kAskLine || asked == reason::kAskConsent) return asked;
    }
    return reason::kCheckLine;
  }

  [[nodiscard]] std::string_view ForRing(std::size_t index) const {
    const auto answer = std::ranges::find(duties_, std::optional(index), &Duty::rung);
    if (answer != duties_.end() && answer->move &&
        std::holds_alternative<language::Block>(answer->move->action)) {
      return reason::kAskLine;
    }
    return duties_[index].trailing ? reason::kAnnounce : reason::kWake;
  }

  [[nodiscard]] std::string_view ForSetting(std::size_t index) const {
    const Duty& duty = duties_[index];
    const std::string_view by_move = ReasonFor(station_, *duty.move);
    const bool to_rest = GoesToRest(station_.logic, *duty.move);
    if (duty.IsStanding()) {
      if (LeadsToDistant(duty)) return reason::kDistant;
      if (by_move == reason::kLockRoute && LeadsToCommand(index)) return reason::kSelect;
      const Kind kind = station_.logic.elements[*duty.control()].kind;
      if (by_move == reason::kWork && (kind == Kind::kKrukje || kind == Kind::kTrekker)) {
        return reason::kLockRoute;
      }
      // Points that are to lie normal for the train are being laid, and not put back.
      return PurposeOfControl(duty) == "points" ? reason::kPoints : by_move;
    }
    const auto worked = std::ranges::find(duties_, std::optional(index), &Duty::undo);
    if (worked != duties_.end()) {
      const bool whole_route = to_rest && by_move == reason::kRestoreRoute;
      if (LeadsToDistant(*worked) || (duty.replaces && !whole_route)) return reason::kSignalBack;
      return by_move;
    }
    // A control that is worked only behind the train, and then put back, is a route lock.
    const bool there_and_back = std::ranges::count(duties_, duty.control(), &Duty::control) == 2;
    const bool unknown = ReasonByPurpose(station_, *duty.move).empty();
    if (procedure_.route == nullptr || !there_and_back || !unknown) return by_move;
    return to_rest ? reason::kResetLock : reason::kLiftLock;
  }

  [[nodiscard]] std::string_view PurposeOfControl(const Duty& duty) const {
    const std::optional<ElementId> control = duty.control();
    return control ? station_.appearances[*control].purpose : std::string_view();
  }

  // The only signal to be worked after the main signal is its distant.
  [[nodiscard]] bool LeadsToDistant(const Duty& duty) const {
    return duty.trailing && std::ranges::any_of(duties_, [&](const Duty& other) {
             return other.trailing && other.post == duty.post &&
                    PurposeOfControl(other) == "signal";
           });
  }

  [[nodiscard]] bool LeadsToCommand(std::size_t index) const {
    return std::ranges::any_of(std::span(duties_).subspan(index), [&](const Duty& later) {
      return later.post == duties_[index].post && later.move &&
             ReasonFor(station_, *later.move) == reason::kCommand;
    });
  }

  const Station& station_;
  const Procedure& procedure_;
  const std::vector<Duty>& duties_;
};

}  // namespace

std::string_view ReasonFor(const Station& station, const Move& move) {
  if (move.rings) return reason::kWake;
  if (!move.step) {
    return std::holds_alternative<language::Reverse>(move.action) ? reason::kReverse
                                                                  : reason::kOrder;
  }
  const Action& action = station.logic.actions[*move.step];
  if (action.verb == Verb::kUnseal) return reason::kUnseal;
  if (action.verb == Verb::kRelease) return reason::kHoldButton;
  if (const std::string_view found = ReasonByPurpose(station, move); !found.empty()) return found;
  if (!action.messages.empty()) return ReasonForMessage(action.messages.front().meaning);
  return GoesToRest(station.logic, move) ? reason::kRestore : reason::kWork;
}

std::string_view ReasonFor(const Station& station, const Procedure& procedure, std::size_t index) {
  return StepReasons(station, procedure).For(index);
}

}  // namespace seinhuis
