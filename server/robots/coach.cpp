#include "server/robots/coach.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <map>

#include "proto/language/format.h"
#include "proto/text/words.h"
#include "server/exercise/entry_text.h"
#include "server/exercise/say.h"
#include "server/interlocking/lookup.h"

namespace seinhuis {
namespace {

Text operator+(const Text& left, const Text& right) {
  return {left.en + right.en, left.nl + right.nl};
}

Text Verbatim(const std::string& words) { return {words, words}; }

Text StateInWords(const std::string& state) {
  static const std::map<std::string, std::string> kDutch = {
      {"free", "vrij"},      {"blocked", "bediend"},   {"white", "wit"},
      {"red", "rood"},       {"blue", "blauw"},        {"lit", "aan"},
      {"dark", "uit"},       {"ringing", "luidend"},   {"silent", "stil"},
      {"normal", "normaal"}, {"reversed", "omgelegd"}, {"closed", "dicht"},
      {"proceed", "veilig"}};
  const auto dutch = kDutch.find(state);
  return {state, dutch != kDutch.end() ? dutch->second : state};
}

Text WaitForIndication(const Scene& scene, const Duty& duty) {
  const std::vector<Cause> causes = CausesOf(scene.station.logic, scene.state, duty.when);
  if (causes.empty()) return {"waiting for the apparatus", "wachten op het toestel"};
  const Element& element = scene.station.logic.elements[causes.front().element];
  const Text state = StateInWords(element.states[std::countr_zero(causes.front().wanted)]);
  return {fmt::format("waiting until {} is {}", NameOf(element), state.en),
          fmt::format("wachten tot {} {} is", NameOf(element), state.nl)};
}

Text WaitForTrain(const Task& task) {
  const Job& job = *task.job;
  const Progress* first = nullptr;
  for (std::optional<std::size_t> i = task.index; i; i = job.duty(*i).previous) {
    if (job.duty(*i).train && !job.marks[*i].reached) first = &*job.duty(*i).train;
  }
  if (first == nullptr || first->type == Progress::Type::kNear) {
    return {"waiting for it to come nearer", "wachten tot hij nadert"};
  }
  return first->type == Progress::Type::kHead
             ? InBoth("waiting for it to reach {}", "wachten tot hij bij {} is", first->place)
             : InBoth("waiting for all of it to pass {}", "wachten tot hij geheel voorbij {} is",
                      first->place);
}

Text WaitInWords(const Scene& scene, const Task& task) {
  using Reason = HoldUp::Cause;
  const Procedure& procedure = *task.job->procedure;
  const Duty& duty = task.duty();
  const HoldUp& hold_up = task.hold_up;
  switch (hold_up.cause) {
    case Reason::kApparatus:
      return Text{"waiting, as ", "wachten, want "} +
             Explain(scene.station.logic, *hold_up.refusal);
    case Reason::kIndication:
      return WaitForIndication(scene, duty);
    case Reason::kBell:
      return InBoth("waiting for {} to ring", "wachten op een wekkersein van {}",
                    scene.station.posts[task.job->duty(*duty.rung).post].name);
    case Reason::kFailedSignal:
      return InBoth("sein {} has failed; waiting for the train to stand at it, or for the repair",
                    "sein {} is gestoord; wachten tot de trein ervoor staat, of op herstel",
                    scene.station.layout.signals[*duty.clears].id);
    case Reason::kTrack:
      return InBoth("waiting for train {} to clear spoor {}",
                    "wachten tot trein {} spoor {} vrijmaakt", hold_up.other, procedure.to.id);
    case Reason::kLine:
      return InBoth("waiting for train {} to clear line {}",
                    "wachten tot trein {} baan {} vrijmaakt", hold_up.other,
                    (duty.part == Part::kOffer ? procedure.from : procedure.to).id);
    case Reason::kRoute:
      return hold_up.other.empty()
                 ? Text{"waiting for a route to be restored", "wachten tot een rijweg is opgeheven"}
                 : InBoth("waiting for the route of train {} to be restored",
                          "wachten tot de rijweg van trein {} is opgeheven", hold_up.other);
    case Reason::kRoom:
      return {"waiting for room in the station", "wachten op ruimte in het station"};
    case Reason::kMistake:
      return {"waiting for a mistake to be put right", "wachten tot een vergissing is hersteld"};
    case Reason::kTurn:
      return {"it has to change ends first", "hij moet eerst kopmaken"};
    case Reason::kHeld:
      return {"the instructor is holding it", "de instructeur houdt hem vast"};
    case Reason::kDeparture:
      return InBoth("waiting for its departure at {}", "wachten op de vertrektijd, {}",
                    FormatClock(hold_up.time).substr(0, 5));
    case Reason::kQueue:
      return InBoth("waiting behind train {}", "wachten achter trein {}", hold_up.other);
    case Reason::kTrain:
      break;
  }
  return WaitForTrain(task);
}

// "Train 12 (FROM → TO): "
Text Heading(const Job* job) {
  if (job == nullptr) return {};
  if (job->chore != nullptr) {
    const Route* route = job->procedure->route;
    if (route == nullptr) return {};
    return InBoth("Route {} is set for no train: ", "Rijweg {} staat voor geen trein: ", route->id);
  }
  return InBoth("Train {} ({} to {}): ", "Trein {} ({} naar {}): ", job->train,
                job->procedure->from.id, job->procedure->to.id);
}

Text Instruction(const Scene& scene, const Task& task) {
  switch (task.type) {
    case Task::Type::kStep:
      if (task.duty().holding && !task.move.control) {
        return {"Hold the button down for the next step",
                "Houd de knop ingedrukt voor de volgende handeling"};
      }
      return task.duty().say;
    case Task::Type::kDetour:
      return {"The apparatus has not come free by itself; make sure of the train and release it",
              "Het toestel is niet vanzelf vrijgekomen; vergewis u van de trein en maak het vrij"};
    case Task::Type::kOrder:
      return {"The signal has failed; give the driver an order",
              "Het sein is gestoord; geef de machinist een lastgeving"};
    case Task::Type::kTidy:
      return task.move.control ? Text{"Put this back", "Leg dit terug"}
                               : Text{"Let the button go", "Laat de knop los"};
    case Task::Type::kReroute:
      return InBoth("its way is not free; take it to {} instead",
                    "zijn weg is niet vrij; neem hem naar {}", task.way.front()->to.id);
    case Task::Type::kSpurn:
      if (task.hold_up.cause == HoldUp::Cause::kTrain) {
        return {"it cannot get to this route; take the route back",
                "hij kan deze rijweg niet bereiken; herroep de rijweg"};
      }
      if (task.hold_up.refusal) {
        return {"the signal will not clear a second time; restore the route and begin again",
                "het sein komt geen tweede keer veilig; hef de rijweg op en begin opnieuw"};
      }
      return InBoth("spoor {} is occupied by train {}; take the route back",
                    "spoor {} is bezet door trein {}; herroep de rijweg",
                    task.job->procedure->to.id, task.hold_up.other);
    case Task::Type::kTurn:
    case Task::Type::kWait:
      break;
  }
  return WaitInWords(scene, task);
}

std::vector<ElementId> ThingsToWatch(const Scene& scene, const Task& task) {
  std::vector<Cause> causes;
  if (task.hold_up.refusal) causes = task.hold_up.refusal->causes;
  if (task.hold_up.cause == HoldUp::Cause::kIndication) {
    causes = CausesOf(scene.station.logic, scene.state, task.duty().when);
  }
  std::vector<ElementId> elements;
  std::ranges::transform(causes, std::back_inserter(elements), &Cause::element);
  return elements;
}

std::vector<ElementId> ThingsToWork(const Logic& logic, PostId post, const Move& move) {
  if (move.step) return logic.actions[*move.step].subjects;
  const auto bell =
      move.rings ? FindElement(logic, post, Kind::kWekker, logic.posts[*move.rings]) : std::nullopt;
  return bell ? std::vector{*bell} : std::vector<ElementId>();
}

Hint HintOf(const Scene& scene, PostId post, const Task& task) {
  Hint hint{.text = Heading(task.job) + Instruction(scene, task)};
  if (task.job != nullptr) hint.train = task.job->train;
  if (task.job != nullptr && task.type != Task::Type::kTidy) hint.source = task.duty().source;
  if (task.HasMove()) {
    hint.action = task.move.action;
    hint.elements = ThingsToWork(scene.station.logic, post, task.move);
    hint.text = hint.text + Verbatim(": " + language::Format(task.move.action));
  } else {
    hint.elements = ThingsToWatch(scene, task);
  }
  if (!hint.source.empty()) hint.text = hint.text + Verbatim(" (") + hint.source + Verbatim(")");
  return hint;
}

bool IsFor(const Task& task, std::string_view train) {
  return train.empty() || (task.job != nullptr && SameWord(task.job->train, train));
}

}  // namespace

Hint HintFor(const Scene& scene, const Tracker& tracker, PostId post, std::string_view train) {
  if (tracker.procedures().all.empty()) {
    return {.text = {"This station has no procedures to go by",
                     "Dit station heeft geen handelingen om op af te gaan"}};
  }
  for (const Task& task : AgendaOf(scene, tracker, post)) {
    if (!IsFor(task, train)) continue;
    if (task.type != Task::Type::kReroute) return HintOf(scene, post, task);

    // A person tells of a change of plan by acting on it, so give the first step of the new one.
    Tracker rerouted = tracker;
    rerouted.Reroute(scene, rerouted.jobs()[task.job - tracker.jobs().data()], task.way);
    for (const Task& next : AgendaOf(scene, rerouted, post)) {
      if (IsFor(next, task.job->train)) return HintOf(scene, post, next);
    }
  }
  if (train.empty()) return {.text = {"Nothing to do just now", "Er is nu niets te doen"}};
  return {.text = InBoth("Nothing to do for train {} just now",
                         "Er is nu niets te doen voor trein {}", train)};
}

Text DescribeWait(const Scene& scene, const Task& task) {
  return Heading(task.job) + WaitInWords(scene, task);
}

}  // namespace seinhuis
