#include "server/training/robots/coach.h"

#include <algorithm>

#include "proto/common/text/clock.h"
#include "proto/common/text/words.h"
#include "proto/language/format.h"
#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/post_view.h"
#include "server/core/interlocking/lookup.h"
#include "server/training/robots/waits.h"

namespace seinhuis::robots {
namespace {

Text Verbatim(const std::string& words) { return {words, words}; }

// A hint that has no step and no source yet.
Hint Saying(const Text& instruction) { return {.text = instruction, .instruction = instruction}; }

// "Train 12 (FROM → TO): "
Text Heading(const tracking::Job* job) {
  if (job == nullptr) return {};
  if (job->chore != nullptr) {
    const Route* route = job->procedure->route;
    if (route == nullptr) return {};
    return InBoth("Route {} is set for no train: ", "Rijweg {} staat voor geen trein: ", route->id);
  }
  return InBoth("Train {} ({} to {}): ", "Trein {} ({} naar {}): ", job->train,
                job->procedure->from.id, job->procedure->to.id);
}

Text Instruction(const tracking::StationNow& station_now, const Task& task) {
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
      return {"The signal will not clear; give the driver an order",
              "Het sein komt niet veilig; geef de machinist een lastgeving"};
    case Task::Type::kTidy:
      return task.move.control ? Text{"Put this back", "Leg dit terug"}
                               : Text{"Let the button go", "Laat de knop los"};
    case Task::Type::kReroute:
      return InBoth("its way is not free; take it to {} instead",
                    "zijn weg is niet vrij; neem hem naar {}", task.itinerary.front()->to.id);
    case Task::Type::kCancelRoute:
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
      return InBoth("it has to change ends; ask the instructor to 'reverse {}'",
                    "hij moet kopmaken; vraag de instructeur om 'reverse {}'", task.job->train);
    case Task::Type::kWait:
      break;
  }
  return WaitInWords(station_now, task);
}

std::vector<ElementId> ThingsToWatch(const tracking::StationNow& station_now, const Task& task) {
  std::vector<Cause> causes;
  if (task.hold_up.refusal) causes = task.hold_up.refusal->causes;
  if (task.hold_up.cause == HoldUp::Cause::kIndication) {
    causes = CausesOf(station_now.station.logic, station_now.state, task.duty().when);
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

// A robot gives a route up by deciding to. A person has to be told how to go about it.
std::optional<Move> NextStepBack(const tracking::StationNow& station_now, PostId post,
                                 const tracking::Job& job) {
  const auto has_effect = [&](const Move& move) {
    State state = station_now.state;
    const auto step = move.step ? Take(station_now.station.logic, state, *move.step) : Step();
    return step && !step->changes.empty();
  };
  for (const Duty& duty : job.procedure->duties) {
    if (duty.part != Part::kRestore || !duty.done || duty.done->Holds(station_now.state)) continue;
    if (duty.post != post) break;
    if (duty.move && duty.when.Holds(station_now.state) && has_effect(*duty.move)) return duty.move;
    const auto detour = std::ranges::find_if(duty.otherwise, has_effect);
    if (detour != duty.otherwise.end()) return *detour;
  }
  return std::nullopt;
}

std::string TrainOf(const Task& task) {
  if (task.job != nullptr) return task.job->train;
  const auto* order = std::get_if<language::Order>(&task.move.action);
  return order != nullptr ? order->train : "";
}

Hint HintOf(const tracking::StationNow& station_now, PostId post, const Task& task) {
  Hint hint = Saying(Heading(task.job) + Instruction(station_now, task));
  hint.train = TrainOf(task);
  std::optional<Move> move = task.HasMove() ? std::optional(task.move) : std::nullopt;
  if (task.type == Task::Type::kCancelRoute) {
    move = NextStepBack(station_now, post, *task.job);
  } else if (task.job != nullptr && task.type != Task::Type::kTidy) {
    hint.source = task.duty().source;
  }
  if (move) {
    hint.action = move->action;
    hint.elements = ThingsToWork(station_now.station.logic, post, *move);
    hint.text = hint.text + Verbatim(": " + language::Format(move->action));
  } else {
    hint.elements = ThingsToWatch(station_now, task);
  }
  if (!hint.source.empty()) hint.text = hint.text + Verbatim(" (") + hint.source + Verbatim(")");
  return hint;
}

bool IsFor(const Task& task, std::string_view train) {
  return train.empty() || SameWord(TrainOf(task), train);
}

Text NothingToDo(const tracking::StationNow& station_now, PostId post) {
  constexpr std::size_t kTrainsLookedAt = 8;
  Text nothing{"Nothing to do just now", "Er is nu niets te doen"};
  for (const NextTrain& train :
       NextTrains(station_now.exercise, {station_now.id, post}, kTrainsLookedAt)) {
    if (train.status == NextTrain::Status::kHere) continue;
    return nothing + InBoth("; the next train, {}, is due at {}",
                            "; de volgende trein, {}, wordt om {} verwacht", train.number,
                            FormatMinute(train.due));
  }
  return nothing;
}

}  // namespace

Hint HintFor(const tracking::StationNow& station_now, const tracking::Tracker& tracker, PostId post,
             std::string_view train) {
  if (tracker.procedures().all.empty()) {
    return Saying({"This station has no procedures to go by",
                   "Dit station heeft geen handelingen om op af te gaan"});
  }
  std::vector<Task> agenda = AgendaOf(station_now, tracker, post);
  // A person tells of a change of plan only by setting the other route. Until then, go by the new
  // plan as if it had been decided on, or what is laid for it would seem to be left lying.
  std::optional<tracking::Tracker> rerouted;
  if (const auto change = std::ranges::find(agenda, Task::Type::kReroute, &Task::type);
      change != agenda.end()) {
    rerouted = tracker;
    rerouted->Reroute(station_now, rerouted->jobs()[change->job - tracker.jobs().data()],
                      change->itinerary);
    agenda = AgendaOf(station_now, *rerouted, post);
  }
  for (const Task& task : agenda) {
    if (IsFor(task, train)) return HintOf(station_now, post, task);
  }
  if (train.empty()) return Saying(NothingToDo(station_now, post));
  return Saying(
      InBoth("Nothing to do for train {} just now", "Er is nu niets te doen voor trein {}", train));
}

Text DescribeWait(const tracking::StationNow& station_now, const Task& task) {
  return Heading(task.job) + WaitInWords(station_now, task);
}

}  // namespace seinhuis::robots
