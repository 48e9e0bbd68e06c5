#include "server/service/classes/glance.h"

#include <algorithm>

#include "server/core/exercise/names.h"

namespace seinhuis::classes {
namespace {

void AddStep(const robots::CrewedExercise& crewed, PostRef post, Glance::Post& out) {
  robots::Hint hint = crewed.Coach(post);
  out.train = std::move(hint.train);
  out.step = std::move(hint.instruction);
  for (const advice::Task& task : crewed.tracked().tracker(post.station).tasks()) {
    if (task.post != post.post) continue;
    out.waited = std::max(out.waited, crewed.exercise().now() - task.since);
  }
}

}  // namespace

Glance GlanceAt(const hosting::RecoverableState& state, bool with_steps) {
  const Exercise& exercise = state.exercise();
  Glance glance{.seq = state.seq,
                .now = exercise.now(),
                .paused = state.settings.paused,
                .trains_through = exercise.tally().entered > 0 && exercise.journeys().empty() &&
                                  exercise.awaited().empty()};
  for (const auto& [post, occupant] : state.seats) {
    Glance::Post& out = glance.posts[NameOf(state.scenario(), post)];
    if (occupant.hold == hosting::Occupant::Hold::kPresent) out.holder = occupant.name;
    if (with_steps) AddStep(state.crewed, post, out);
  }
  return glance;
}

}  // namespace seinhuis::classes
