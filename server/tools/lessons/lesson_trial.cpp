#include "server/tools/lessons/lesson_trial.h"

#include <fmt/core.h>

#include <algorithm>

#include "proto/common/text/clock.h"
#include "proto/language/format.h"
#include "server/core/exercise/lesson.h"
#include "server/core/station/moves.h"
#include "server/training/marks/mark.h"

namespace seinhuis::lessons {
namespace {

constexpr RealTime kBrisk = std::chrono::seconds(2);
// Where the clock waits, a trainee may take any time. Elsewhere they keep the trains waiting.
constexpr RealTime kSlowWhenGuided = std::chrono::seconds(60);
constexpr RealTime kSlowOtherwise = std::chrono::seconds(6);

marks::Mark MarkIn(const Scenario& scenario, const debrief::Debrief& debrief) {
  return marks::MarkOf(marks::PerformanceOf(debrief.operators, kTraineeName),
                       marks::RubricFor(scenario, scenario.start));
}

// Every way to work the post's apparatus that is allowed now, and then the orders to drivers.
std::vector<language::Action> PossibleActions(const Exercise& exercise, PostRef post) {
  const Station& station = exercise.scenario().station(post.station);
  const Logic& logic = station.logic;
  std::vector<language::Action> actions;
  for (const ActionId id : logic.actions.ids()) {
    const Verb verb = logic.actions[id].verb;
    if (IsOperators(verb) && verb != Verb::kRelease && PostOf(logic, id) == post.post &&
        Allows(logic, exercise.state(post.station), id)) {
      actions.push_back(MoveOf(logic, {id, /*press=*/verb == Verb::kHold}).action);
    }
  }
  for (const Journey& journey : exercise.journeys()) {
    for (const Signal& signal : station.layout.signals) {
      actions.emplace_back(language::Order{.train = journey.number, .signal = signal.id});
    }
  }
  return actions;
}

std::optional<language::Action> DangerousAction(const robots::CrewedExercise& crewed) {
  const PostRef post = crewed.exercise().scenario().lesson->post;
  for (const language::Action& action : PossibleActions(crewed.exercise(), post)) {
    const auto happened = tracking::TrackedExercise(crewed.tracked()).Act("", post, action);
    const auto is_hazard = [&](const tracking::Lapse& lapse) {
      return lapse.type == tracking::Lapse::Type::kHazard && !lapse.omission && lapse.post == post;
    };
    if (happened && std::ranges::any_of(happened->lapses, is_hazard)) return action;
  }
  return std::nullopt;
}

class Trier {
 public:
  Trier(const std::shared_ptr<const Scenario>& scenario, std::uint64_t seed)
      : scenario_(scenario), lesson_(*scenario->lesson), seed_(seed) {}

  LessonTrial Try(const ScriptedTrainee::Witness& witness) && {
    const ScriptedTrainee brisk = Follow("a brisk trainee", kBrisk, [&](const Entry& entry) {
      NoteRoutes(entry);
      if (witness) witness(entry);
    });
    trial_.steps = brisk.steps();
    trial_.duration = brisk.elapsed();
    if (!brisk.waits().empty()) {
      trial_.first_wait = brisk.waits().front();
      trial_.longest_wait = std::ranges::max(brisk.waits());
    }
    const bool is_guided = lesson_.help == Lesson::Help::kEveryStep;
    Follow("a slow trainee", is_guided ? kSlowWhenGuided : kSlowOtherwise, nullptr);
    // Without an end, there is no end to looking for a slip either.
    if (brisk.has_finished()) Slip();
    return std::move(trial_);
  }

 private:
  ScriptedTrainee Follow(std::string_view who, RealTime reaction,
                         ScriptedTrainee::Witness witness) {
    const auto complain = [&](const std::string& what) {
      trial_.problems.push_back(fmt::format("{} {}", who, what));
    };
    ScriptedTrainee trainee(scenario_, seed_, reaction, std::move(witness));
    std::set<std::size_t> taken{0};
    while (const std::optional<language::Action> step = trainee.AwaitStep()) {
      trainee.Do(*step);
      taken.insert(trainee.crewed().tracked().lesson_steps());
    }
    if (!trainee.has_finished()) {
      complain(fmt::format("never gets to the end; at {} the coach says: {}",
                           FormatClock(trainee.crewed().exercise().now()),
                           trainee.crewed().Coach(lesson_.post).text.en));
      return trainee;
    }
    for (std::size_t step = 1; step <= lesson_.steps.size(); ++step) {
      if (taken.contains(step)) continue;
      complain(fmt::format("is never asked for step {}, '{}'", step,
                           language::Format(lesson_.steps[step - 1].move.action)));
    }
    if (trainee.waits().front() > kLongestFirstWait ||
        std::ranges::max(trainee.waits()) > kLongestLaterWait) {
      complain("has to wait too long");
    }
    const debrief::Debrief debrief = trainee.Debrief();
    for (const debrief::Operator& one : debrief.operators) {
      if (one.name != kTraineeName) continue;
      for (const debrief::Finding& finding : one.findings) {
        complain(fmt::format("has a finding at {}: {}", FormatClock(finding.record.time),
                             finding.what.en));
      }
    }
    if (const marks::Mark mark = MarkIn(*scenario_, debrief); !mark.passed) {
      complain("does not pass: " + mark.reasons.front().en);
    }
    return trainee;
  }

  // At the first chance, and otherwise as the coach says.
  void Slip() {
    ScriptedTrainee trainee(scenario_, seed_, kBrisk);
    std::optional<language::Action> slip;
    while (!(slip = DangerousAction(trainee.crewed()))) {
      if (!trainee.HasStep() && trainee.Wait()) continue;
      const std::optional<language::Action> step = trainee.AwaitStep();
      if (!step) return;
      trainee.Do(*step);
    }
    trial_.slip = language::Format(*slip);
    trainee.Do(*slip);
    trainee.FollowCoachToTheEnd();
    if (!trainee.has_finished()) {
      trial_.problems.push_back(fmt::format("after '{}' the lesson never ends", trial_.slip));
    }
    if (MarkIn(*scenario_, trainee.Debrief()).passed) {
      trial_.problems.push_back(fmt::format("a trainee passes despite '{}'", trial_.slip));
    }
  }

  void NoteRoutes(const Entry& entry) {
    const Station& station = scenario_->station(entry.station);
    for (const Change& change : entry.changes) {
      const auto route = std::ranges::find(station.routes, change.element, &Route::element);
      if (route != station.routes.end() && change.to == kOn) {
        trial_.routes.insert(station.name + "." + route->id);
      }
    }
  }

  const std::shared_ptr<const Scenario>& scenario_;
  const Lesson& lesson_;
  std::uint64_t seed_;
  LessonTrial trial_;
};

}  // namespace

LessonTrial TryLesson(const std::shared_ptr<const Scenario>& scenario, std::uint64_t seed,
                      const ScriptedTrainee::Witness& witness) {
  return Trier(scenario, seed).Try(witness);
}

}  // namespace seinhuis::lessons
