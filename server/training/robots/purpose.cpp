#include "server/training/robots/purpose.h"

#include <algorithm>

#include "server/core/exercise/bilingual.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/moves.h"
#include "server/core/station/wording.h"
#include "server/training/advice/safety.h"

namespace seinhuis::robots {
namespace {

// These words name no train, since a way back may work the block without one.
Text PurposeOfMessage(const Station& station, const Message& message) {
  const auto say = [&](std::string_view en, std::string_view nl) {
    return InBoth(en, nl, station.posts[message.to].name);
  };
  switch (message.meaning) {
    case Meaning::kRelease:
      return say("Release {}", "Ontblok {}");
    case Meaning::kTrainSent:
      return say("Block the line to {}", "Blok de baan naar {}");
    case Meaning::kTrainArrived:
      return say("Report the line clear to {}", "Meld de baan vrij aan {}");
    case Meaning::kDirectionTaken:
      return say("Take the direction towards {}", "Neem de rijrichting naar {}");
    case Meaning::kDirectionReturned:
      return say("Give the direction back to {}", "Geef de rijrichting terug aan {}");
    case Meaning::kConsentAsked:
      return say("Ask {} for consent", "Vraag {} om medewerking");
    case Meaning::kConsentGiven:
      return say("Give {} your consent", "Geef {} medewerking");
    case Meaning::kConsentCancelled:
      return say("Cancel the consent with {}", "Hef de medewerking met {} op");
    case Meaning::kCommand:
      return say("Give {} the command", "Geef {} de opdracht");
    case Meaning::kCommandReturned:
      break;
  }
  return say("Give the command back to {}", "Geef de opdracht terug aan {}");
}

// What the move would do now to a signal, a seal or a window, or tell another post.
Text PurposeByEffect(const advice::StationNow& station_now, const Move& move) {
  const Station& station = station_now.station;
  State after = station_now.state;
  std::optional<Step> step = Make(station.logic, after, move.gesture());
  if (!step) return {};
  LetPartsArrive(station.logic, after, *step);
  for (const SignalId signal : station.layout.signals.ids()) {
    const ElementId aspect = station.wiring.signals[signal];
    const bool to_stop = after[aspect] == kAspectStop;
    if (!move.control || to_stop == (station_now.state[aspect] == kAspectStop)) continue;
    if (to_stop) return {"Put the signal back", "Zet het sein terug"};
    const advice::Safety safety(station, station_now.railway, station_now.state);
    if (safety.Weigh(*step, after).let_go != nullptr)
      return {"Clear the signal", "Stel het sein veilig"};
    return {
        "The apparatus comes free only by working it as for a train, so clear the signal "
        "without one",
        "Het toestel komt alleen vrij door het als voor een trein te bedienen, dus stel het "
        "sein zonder trein veilig"};
  }
  if (!step->messages.empty()) return PurposeOfMessage(station, *step->messages.front());
  const Action& action = station.logic.actions[*move.step];
  if (action.verb == Verb::kUnseal)
    return {"There is no way without breaking a seal",
            "Het kan niet zonder een zegel te verbreken"};
  for (const Change& change : step->changes) {
    const Element& window = station.logic.elements[change.element];
    if (move.control || window.kind != Kind::kVenster || change.to == kBlocked) continue;
    if (window.post == PostOf(station.logic, *move.step))
      return InBoth("Free {}", "Maak {} vrij", PartName(station, change.element));
  }
  return {};
}

// What the station's procedures say of the move, if they all say the same. Words about a signal or
// about the train's progress hold only at their own place in a procedure.
Text PurposeInProcedures(const Procedures& procedures, const Move& move) {
  Text say;
  for (const Procedure& procedure : procedures.all) {
    for (const Duty& duty : procedure.duties) {
      if (!duty.move || !duty.move->SameAs(move)) continue;
      if (duty.clears || duty.replaces || duty.train) return {};
      if (!say.empty() && say.en != duty.say.en) return {};
      say = duty.say;
    }
  }
  return say;
}

}  // namespace

std::vector<ElementId> ThingsToWork(const Logic& logic, PostId post, const Move& move) {
  if (move.step) return logic.actions[*move.step].subjects;
  const auto bell =
      move.rings ? FindElement(logic, post, Kind::kWekker, logic.posts[*move.rings]) : std::nullopt;
  return bell ? std::vector{*bell} : std::vector<ElementId>();
}

Text PurposeOfTask(const advice::StationNow& station_now, const advice::Task& task) {
  if (task.duty) return task.step()->say;
  if (!task.move.step) return {};
  Text purpose = PurposeByEffect(station_now, task.move);
  if (purpose.empty()) purpose = PurposeInProcedures(station_now.procedures, task.move);
  return purpose.empty() ? PurposeOf(station_now.station, task.move) : purpose;
}

}  // namespace seinhuis::robots
