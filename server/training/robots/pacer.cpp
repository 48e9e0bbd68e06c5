#include "server/training/robots/pacer.h"

#include <algorithm>

#include "server/core/exercise/lesson.h"

namespace seinhuis::robots {
namespace {

using std::chrono::seconds;

// A wait has three parts, which come to 14 real seconds at most. First the operator sees what
// their action has done, then the clock runs ahead, and then they see the need arise.
constexpr ExerciseTime kAfterInput = seconds(2);
constexpr ExerciseTime kShortestRun = seconds(2);
constexpr ExerciseTime kLongestRun = seconds(9);
constexpr ExerciseTime kBeforeNeed = seconds(3);
// A run takes a real second more for each so many that it skips.
constexpr int kSkippedPerSecond = 25;

constexpr ExerciseTime kFurthestLook = std::chrono::hours(3);
// A waiting clock first gives a robot's time for each step, so that parts can be seen to move.
constexpr ExerciseTime kWaitsAfter = seconds(4);
// A step may lapse by itself.
constexpr ExerciseTime kLookAgainAfter = seconds(10);
// Time for the last step's cards to appear.
constexpr ExerciseTime kBeforeEnd = seconds(3);

bool HasCollided(const Exercise& exercise) {
  for (const StationId station : exercise.scenario().stations.ids()) {
    const auto& trains = exercise.railway(station).state().trains;
    if (std::ranges::any_of(trains, &railway::Train::collided)) return true;
  }
  return false;
}

bool IsLessonOver(const CrewedExercise& crewed) {
  const Exercise& exercise = crewed.exercise();
  const Lesson* const lesson = exercise.scenario().lesson.get();
  if (lesson == nullptr) return false;
  // Without a coach, a trainee may never notice the last step. Once it is overdue it is a finding.
  const auto tasks = crewed.tracked().tracker(lesson->post.station).tasks();
  return HasLessonRunItsCourse(crewed) &&
         (HasCollided(exercise) || std::ranges::all_of(tasks, &advice::Task::overdue));
}

// Runs on until somebody is needed or the lesson is over. Returns false if it finds neither.
bool RunToNextNeed(CrewedExercise& ahead) {
  const ExerciseTime horizon = ahead.exercise().now() + kFurthestLook;
  for (auto next = ahead.NextDue(); next && *next <= horizon; next = ahead.NextDue()) {
    ahead.AdvanceTo(*next);
    if (IsAnybodyNeeded(ahead) || IsLessonOver(ahead)) return true;
  }
  return false;
}

// How far the clock can run ahead, if nobody does anything meanwhile.
std::optional<ExerciseTime> NextNeed(CrewedExercise ahead) {
  const ExerciseTime horizon = ahead.exercise().now() + kFurthestLook;
  if (RunToNextNeed(ahead)) return ahead.exercise().now();
  return ahead.exercise().awaited().empty() ? std::nullopt : std::optional(horizon);
}

// Until `time`, but no further than the next event, which may bring a need.
ExerciseTime NoFurtherThan(const CrewedExercise& crewed, ExerciseTime time) {
  return std::min(time, crewed.NextDue().value_or(time));
}

Pace Usual(const Pacer::Rules& rules, std::optional<ExerciseTime> until) {
  return {Pace::Type::kUsual, rules.usual_percent, until};
}

}  // namespace

Pace Pacer::Next(const CrewedExercise& crewed, const Rules& rules) {
  const Exercise& exercise = crewed.exercise();
  if (!rules.runs_ahead && !exercise.scenario().lesson) return Usual(rules, std::nullopt);
  if (IsLessonOver(crewed)) {
    const ExerciseTime end = input_at_.value_or(exercise.scenario().start) + kBeforeEnd;
    return exercise.now() < end ? Usual(rules, end) : Pace{Pace::Type::kOver, 0};
  }
  if (IsAnybodyNeeded(crewed)) return WhileNeeded(crewed, rules);
  needed_since_.reset();
  return WhileIdle(crewed, rules);
}

Pace Pacer::WhileNeeded(const CrewedExercise& crewed, const Rules& rules) {
  const ExerciseTime now = crewed.exercise().now();
  if (!needed_since_) needed_since_ = now;
  if (!rules.waits) return Usual(rules, now + kLookAgainAfter);

  // The moment for a lesson's step may last less than a second.
  const std::optional<tracking::LessonMove> asked = crewed.tracked().lesson_move();
  const bool is_fleeting =
      asked && !crewed.exercise().scenario().lesson->steps[asked->step].when.IsAlways();
  const ExerciseTime stops = std::max(needed_since_, input_at_).value() + kWaitsAfter;
  return now < stops && !is_fleeting ? Usual(rules, NoFurtherThan(crewed, stops))
                                     : Pace{Pace::Type::kWaiting, 0};
}

Pace Pacer::WhileIdle(const CrewedExercise& crewed, const Rules& rules) const {
  const ExerciseTime now = crewed.exercise().now();
  if (!rules.runs_ahead) return Usual(rules, crewed.NextDue());
  // This also keeps the look ahead out of the answer to an action.
  if (input_at_ && now < *input_at_ + kAfterInput) {
    return Usual(rules, NoFurtherThan(crewed, *input_at_ + kAfterInput));
  }
  const std::optional<ExerciseTime> need = NextNeed(crewed);
  // Only the instructor can change that, as by freeing a train, and that is an input.
  if (!need) return Usual(rules, std::nullopt);
  const ExerciseTime skipped = *need - kBeforeNeed - now;
  const ExerciseTime run = std::min(kShortestRun + skipped / kSkippedPerSecond, kLongestRun);
  const auto percent = static_cast<int>((100 * skipped + run - ExerciseTime(1)) / run);
  if (percent <= rules.usual_percent) return Usual(rules, need);
  return {Pace::Type::kAhead, percent, now + skipped};
}

bool IsAnybodyNeeded(const CrewedExercise& crewed) {
  return std::ranges::any_of(PostsOf(crewed.exercise().scenario()), [&](PostRef post) {
    return !crewed.RobotWorks(post) && !crewed.Advice(post).empty();
  });
}

bool WillAnybodyBeNeeded(CrewedExercise crewed) {
  if (!IsAnybodyNeeded(crewed) && !IsLessonOver(crewed)) RunToNextNeed(crewed);
  return IsAnybodyNeeded(crewed) && !IsLessonOver(crewed);
}

bool HasLessonRunItsCourse(const CrewedExercise& crewed) {
  return HasCollided(crewed.exercise()) ||
         (IsTrafficOver(crewed.exercise()) && !crewed.tracked().lesson_move());
}

bool IsTrafficOver(const Exercise& exercise) {
  const auto brings_a_train = [&](const Cue& cue) {
    return cue.time > exercise.now() &&
           std::holds_alternative<language::AddTrain>(cue.intervention);
  };
  return exercise.journeys().empty() && exercise.awaited().empty() &&
         std::ranges::none_of(exercise.scenario().cues, brings_a_train);
}

}  // namespace seinhuis::robots
