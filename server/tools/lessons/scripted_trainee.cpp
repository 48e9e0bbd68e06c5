#include "server/tools/lessons/scripted_trainee.h"

#include <algorithm>
#include <utility>

#include "server/core/exercise/lesson.h"
#include "server/core/exercise/names.h"

namespace seinhuis::lessons {
namespace {

// Beyond these, the lesson is taken to have no end.
constexpr int kMostSteps = 2000;
constexpr RealTime kLongestWait = std::chrono::hours(1);

}  // namespace

ScriptedTrainee::ScriptedTrainee(const std::shared_ptr<const Scenario>& scenario,
                                 std::uint64_t seed, RealTime reaction, Witness witness)
    : post_(scenario->lesson->post),
      reaction_(reaction),
      witness_(std::move(witness)),
      crewed_(robots::CrewedExercise::Start(Exercise(scenario, {.seed = seed}))),
      start_(crewed_.tracked()),
      journal_{{1, scenario->start, debrief::JournalLine::Type::kSeated, std::string(kTraineeName),
                NameOf(*scenario, post_), "join"}} {
  ChoosePace();
}

std::optional<language::Action> ScriptedTrainee::AwaitStep() {
  while (steps_ < kMostSteps) {
    const RealTime idle_since = elapsed_;
    while (!HasStep() && !has_finished()) {
      if (!Pass(std::nullopt) || elapsed_ - idle_since > kLongestWait) return std::nullopt;
    }
    waits_.push_back(elapsed_ - idle_since);
    const RealTime acts_at = elapsed_ + reaction_;
    while (elapsed_ < acts_at && !has_finished()) Pass(acts_at - elapsed_);
    if (has_finished()) break;
    if (HasStep()) return crewed_.Advice(post_).front();
  }
  return std::nullopt;
}

void ScriptedTrainee::Do(const language::Action& action) {
  ++steps_;
  if (const Exercise::Result result = crewed_.Act(kTraineeName, post_, action)) Note(*result);
  pacer_.NoteInput(crewed_.exercise().now());
  ChoosePace();
}

void ScriptedTrainee::FollowCoachToTheEnd() {
  while (const std::optional<language::Action> step = AwaitStep()) Do(*step);
}

debrief::Debrief ScriptedTrainee::Debrief() const {
  debrief::Assessor assessor(start_);
  for (const debrief::JournalLine& line : journal_) assessor.Add(line);
  return std::move(assessor).Finish(crewed_.exercise().now());
}

bool ScriptedTrainee::Pass(std::optional<RealTime> at_most) {
  const ExerciseTime now = crewed_.exercise().now();
  const int percent = pace_.speed_percent;
  std::optional<ExerciseTime> next = crewed_.NextDue();
  if (pace_.until && (!next || pace_.until < next)) next = pace_.until;
  const bool is_reached =
      next && percent > 0 && (!at_most || (*next - now) * 100 <= *at_most * percent);
  if (!is_reached && !at_most) return false;

  // Rounding up errs towards longer waits.
  elapsed_ += is_reached ? ((*next - now) * 100 + ExerciseTime(percent - 1)) / percent : *at_most;
  Note(crewed_.AdvanceTo(is_reached ? *next : now + *at_most * percent / 100));
  if (crewed_.exercise().now() == pace_.until) ChoosePace();
  return true;
}

void ScriptedTrainee::ChoosePace() {
  const bool is_guided = crewed_.exercise().scenario().lesson->help == Lesson::Help::kEveryStep;
  pace_ = pacer_.Next(crewed_, {.runs_ahead = true, .waits = is_guided});
}

void ScriptedTrainee::Note(const History& history) {
  const Scenario& scenario = crewed_.exercise().scenario();
  for (const Entry& entry : history) {
    if (witness_ && !entry.IsMinor()) witness_(entry);
    if (entry.outcome == Entry::Outcome::kEvent) continue;
    journal_.push_back(debrief::LineOfInput(scenario, entry, journal_.size() + 1));
  }
}

}  // namespace seinhuis::lessons
