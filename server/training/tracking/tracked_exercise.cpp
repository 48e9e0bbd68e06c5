#include "server/training/tracking/tracked_exercise.h"

#include <algorithm>

namespace seinhuis::tracking {
namespace {

// How often the clock and the trains' positions are checked while a post has work in hand.
constexpr ExerciseTime kTick = std::chrono::seconds(10);

}  // namespace

TrackedExercise::TrackedExercise(Exercise exercise)
    : exercise_(std::move(exercise)), trackers_(exercise_.scenario().stations.size()) {}

TrackedExercise TrackedExercise::Start(Exercise exercise) {
  TrackedExercise tracked(std::move(exercise));
  if (tracked.exercise_.is_drill()) return tracked;
  for (const StationId station : tracked.trackers_.ids()) {
    tracked.trackers_[station].Begin(advice::StationNow(tracked.exercise_, station));
  }
  return tracked;
}

tl::expected<TrackedExercise, std::string> TrackedExercise::Restore(
    Exercise exercise, const Table<StationId, std::string>& saved, std::size_t lesson_steps) {
  TrackedExercise tracked(std::move(exercise));
  tracked.lesson_steps_ = lesson_steps;
  for (const StationId station : tracked.trackers_.ids()) {
    const auto restored = tracked.trackers_[station].Restore(
        advice::StationNow(tracked.exercise_, station), saved[station]);
    if (!restored) return tl::make_unexpected(restored.error());
  }
  return tracked;
}

std::optional<ExerciseTime> TrackedExercise::NextTick() const {
  if (std::ranges::all_of(trackers_, &Tracker::IsAtRest)) return std::nullopt;
  return (exercise_.now() / kTick + 1) * kTick;
}

std::optional<ExerciseTime> TrackedExercise::NextDue() const {
  const auto event = exercise_.NextDue();
  const auto tick = NextTick();
  return event && (!tick || event < tick) ? event : tick;
}

TrackedExercise::Happened TrackedExercise::AdvanceTo(ExerciseTime time) {
  Happened happened;
  for (auto next = NextDue(); next && *next <= time; next = NextDue()) {
    const bool tick = next == NextTick();
    Observe(exercise_.AdvanceTo(*next), tick, happened);
  }
  exercise_.AdvanceTo(time);
  return happened;
}

template <typename Input>
TrackedExercise::Result TrackedExercise::Observed(Input input, Happened happened) {
  const std::optional<LessonMove> asked = lesson_move();
  Exercise::Result result = input();
  if (!result) return tl::make_unexpected(std::move(result).error());
  if (asked && !result->empty() && Answers(result->front(), *exercise_.scenario().lesson, *asked)) {
    happened.invited = happened.prescribed = true;
    if (asked->type == LessonMove::Type::kStep) lesson_steps_ = asked->step + 1;
  }
  Observe(std::move(*result), false, happened);
  return happened;
}

TrackedExercise::Result TrackedExercise::Act(std::string_view who, PostRef post,
                                             const language::Action& action) {
  return Observed([&] { return exercise_.Act(who, post, action); }, {});
}

TrackedExercise::Result TrackedExercise::Intervene(std::string_view who,
                                                   const language::Intervention& intervention) {
  return Observed([&] { return exercise_.Intervene(who, intervention); }, {});
}

TrackedExercise::Result TrackedExercise::Replay(ExerciseTime time, std::string_view who,
                                                std::string_view post, std::string_view action) {
  Happened before = AdvanceTo(time);
  return Observed([&] { return exercise_.Replay(time, who, post, action); }, std::move(before));
}

void TrackedExercise::Observe(History history, bool tick, Happened& happened) {
  const std::size_t first = happened.history.size();
  std::ranges::move(history, std::back_inserter(happened.history));
  if (exercise_.is_drill()) return;
  const Tracker::Occasion occasion{.tick = tick, .invited = happened.invited};
  for (const StationId station : trackers_.ids()) {
    happened.prescribed |= trackers_[station].Observe(
        advice::StationNow(exercise_, station), happened.history, first, occasion, happened.lapses);
  }
}

}  // namespace seinhuis::tracking
