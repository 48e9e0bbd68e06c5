#include "server/service/classes/exercise_status.h"

#include <algorithm>

#include "server/core/exercise/names.h"

namespace seinhuis::classes {
namespace {

bool IsThrough(const robots::CrewedExercise& crewed) {
  const Exercise& exercise = crewed.exercise();
  if (exercise.scenario().lesson) return robots::HasLessonRunItsCourse(crewed);
  return exercise.tally().entered > 0 && robots::IsTrafficOver(exercise);
}

void AddStep(const robots::CrewedExercise& crewed, PostRef post, ExerciseStatus::Post& out) {
  robots::Hint hint = crewed.Coach(post);
  out.train = std::move(hint.train);
  out.step = std::move(hint.instruction);
  for (const advice::Task& task : crewed.tracked().tracker(post.station).tasks()) {
    if (task.post != post.post) continue;
    out.waited = std::max(out.waited, crewed.exercise().now() - task.since);
  }
}

}  // namespace

ExerciseStatus ReadStatus(const hosting::Recorder& recorder, bool with_steps) {
  const hosting::RecoverableState& state = recorder.state();
  const Exercise& exercise = state.exercise();
  ExerciseStatus status{.seq = state.seq,
                        .now = exercise.now(),
                        .paused = state.settings.paused,
                        .trains_through = IsThrough(state.crewed)};
  for (const PostRef post : PostsOf(state.scenario())) {
    ExerciseStatus::Post& out = status.posts[NameOf(state.scenario(), post)];
    const auto seat = state.seats.find(post);
    if (seat != state.seats.end() && seat->second.hold == hosting::Occupant::Hold::kPresent) {
      out.holder = seat->second.name;
      out.looking = seat->second.looking;
    }
    if (!with_steps || state.crewed.RobotWorks(post)) continue;
    AddStep(state.crewed, post, out);
    // Somebody for whom the clock stands can be stuck too.
    if (!state.crewed.Advice(post).empty()) out.waited += recorder.TimeWaiting();
  }
  return status;
}

}  // namespace seinhuis::classes
