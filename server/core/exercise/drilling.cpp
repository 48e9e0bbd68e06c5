#include "server/core/exercise/drilling.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <iterator>

#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/entry_text.h"
#include "server/core/exercise/names.h"

namespace seinhuis {
namespace {

using language::Answer;

// What a run waits for.
struct Goal {
  std::function<bool()> reached;
  // The next time at which to check the goal although no event is due. A train passes a kilometre
  // without an event.
  std::function<std::optional<ExerciseTime>()> next_look = [] { return std::nullopt; };
};

struct Spot {
  StationId station{};
  Railway::Landmark landmark;
};

std::optional<Answer> FailureIn(const Scenario& scenario, const History& history) {
  using Type = TrainEvent::Incident::Type;
  for (const Entry& entry : history) {
    const TrainEvent::Incident* incident = entry.incident();
    if (incident == nullptr) continue;
    if (incident->type == Type::kOpenCrossing || incident->type == Type::kOverrun) continue;
    return Answer{Answer::Outcome::kFailed, Describe(scenario, entry).en};
  }
  return std::nullopt;
}

Named<Spot> SpotOf(const Scenario& scenario, const language::Thing& thing,
                   std::optional<StationId> near) {
  const auto found = ResolveThing(scenario, thing, near);
  if (!found) return tl::unexpected(found.error());
  const Station& station = scenario.station(found->station);
  const Wiring& wiring = station.wiring;
  for (const PointsId points : wiring.points.ids()) {
    const std::optional<SectionId> section = station.layout.points[points].section;
    if (wiring.points[points] == found->element && section) return Spot{found->station, *section};
  }
  for (const MarkerId marker : wiring.markers.ids()) {
    if (wiring.markers[marker] == found->element) return Spot{found->station, marker};
  }
  for (const SectionId section : wiring.sections.ids()) {
    if (wiring.sections[section] == found->element) return Spot{found->station, section};
  }
  return Mistake("{} {} has no place that an axle passes", "{} {} heeft geen plaats in het spoor",
                 NameOf(thing.kind), thing.id);
}

Named<Spot> SpotOf(const Scenario& scenario, const language::Kilometre& km,
                   std::optional<StationId> near) {
  const auto station =
      km.station.empty() ? near.value_or(StationId{}) : ResolveStation(scenario, km.station);
  if (!station) return tl::unexpected(station.error());
  const auto& tracks = scenario.station(*station).layout.tracks;
  if (std::ranges::none_of(tracks, [&](const Track& track) {
        return track.from <= km.metres && km.metres <= track.to;
      })) {
    return Mistake("{} has no track at km {}", "{} heeft geen spoor bij km {}",
                   scenario.station(*station).name, FormatKm(km.metres));
  }
  return Spot{*station, Metres{km.metres}};
}

Named<Goal> GoalOf(const Exercise& exercise, const language::UntilPassed& until) {
  const Journey* journey = exercise.FindJourney(until.train);
  const auto near = journey != nullptr ? std::optional(journey->station) : std::nullopt;
  const auto spot = std::visit(
      [&](const auto& marker) { return SpotOf(exercise.scenario(), marker, near); }, until.marker);
  if (!spot) return tl::unexpected(spot.error());

  const Railway& railway = exercise.railway(spot->station);
  const Axle axle = until.axle == language::Axle::kHead ? Axle::kHead : Axle::kTail;
  Goal goal{[&railway, &until, axle, landmark = spot->landmark] {
    return railway.HasPassed(until.train, axle, landmark);
  }};
  if (const auto* km = std::get_if<Metres>(&spot->landmark)) {
    goal.next_look = [&railway, &until, axle, km = *km] {
      return railway.Has(until.train) ? railway.NextTime(until.train, axle, km) : std::nullopt;
    };
  }
  return goal;
}

Named<Goal> GoalOf(const Exercise& exercise, const language::UntilStopped& until) {
  return Goal{[&] {
    const Journey* journey = exercise.FindJourney(until.train);
    return journey != nullptr && exercise.railway(journey->station).HasDrawnUp(until.train);
  }};
}

Named<Goal> GoalOf(const Exercise& exercise, const language::UntilGone& until) {
  return Goal{[&] { return exercise.FindJourney(until.train) == nullptr; }};
}

// Goes from one event to the next. The answer is done if the goal or the deadline is reached.
DrillRun RunTowards(Exercise& exercise, const Goal& goal, ExerciseTime deadline) {
  DrillRun run;
  while (!goal.reached() && exercise.now() < deadline) {
    const ExerciseTime next = std::min(
        {exercise.NextDue().value_or(deadline), goal.next_look().value_or(deadline), deadline});
    History history = exercise.AdvanceTo(std::max(next, exercise.now() + ExerciseTime(1)));
    const std::optional<Answer> failure = FailureIn(exercise.scenario(), history);
    std::ranges::move(history, std::back_inserter(run.history));
    if (failure) {
      run.answer = *failure;
      break;
    }
  }
  return run;
}

DrillRun RunFor(Exercise& exercise, const language::Wait& wait) {
  return RunTowards(exercise, Goal{[] { return false; }}, exercise.now() + wait.duration);
}

template <typename Until>
DrillRun RunFor(Exercise& exercise, const Until& until) {
  if (exercise.FindJourney(until.train) == nullptr && !exercise.HasLeft(until.train)) {
    return {{Answer::Outcome::kInvalid, NoSuchTrain(exercise.journeys(), until.train).en}};
  }
  const Named<Goal> goal = GoalOf(exercise, until);
  if (!goal) return {{Answer::Outcome::kInvalid, goal.error().en}};

  DrillRun run = RunTowards(exercise, *goal, exercise.now() + kLongestUntil);
  if (run.answer.outcome == Answer::Outcome::kDone && !goal->reached()) {
    run.answer = {Answer::Outcome::kFailed,
                  fmt::format("expected that within {} minutes, found {}", kLongestUntil.count(),
                              WhereIs(exercise, until.train))};
  }
  return run;
}

}  // namespace

DrillRun RunAdvance(Exercise& exercise, const language::Advance& advance) {
  return std::visit([&](const auto& run) { return RunFor(exercise, run); }, advance);
}

Answer AnswerTo(const Exercise& exercise, const Exercise::Result& result) {
  if (!result) return {Answer::Outcome::kInvalid, result.error().en};
  if (const auto& refused = result->front().refused) {
    return {Answer::Outcome::kRefused, refused->reason.en};
  }
  return FailureIn(exercise.scenario(), *result).value_or(Answer());
}

}  // namespace seinhuis
