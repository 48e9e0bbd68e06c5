#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <vector>

#include "server/core/exercise/exercise.h"
#include "server/training/tracking/lapse.h"
#include "server/training/tracking/lesson_steps.h"
#include "server/training/tracking/tracker.h"

namespace seinhuis::tracking {

// An exercise in which every train's procedures are followed, whoever carries them out. It is a
// value, and what it finds does not depend on how time is sliced. The calls are `Exercise`'s.
//
// To assess a journal, start one on a fresh exercise and `Replay` the accepted and refused records.
class TrackedExercise {
 public:
  struct Happened {
    History history;
    std::vector<Lapse> lapses;
    // The input was called for, or was a sound choice.
    bool prescribed = false;
    // The lesson asked for it. It is then prescribed, even if it was refused or was dangerous.
    bool invited = false;
  };
  using Result = tl::expected<Happened, Text>;

  [[nodiscard]] static TrackedExercise Start(Exercise exercise);

  // With what each station's `Tracker::Save` gave when `exercise` was saved.
  [[nodiscard]] static tl::expected<TrackedExercise, std::string> Restore(
      Exercise exercise, const Table<StationId, std::string>& saved, std::size_t lesson_steps = 0);

  [[nodiscard]] std::optional<ExerciseTime> NextDue() const;
  Happened AdvanceTo(ExerciseTime time);
  Result Act(std::string_view who, PostRef post, const language::Action& action);
  Result Intervene(std::string_view who, const language::Intervention& intervention);
  Result Replay(ExerciseTime time, std::string_view who, std::string_view post,
                std::string_view action);

  [[nodiscard]] const Exercise& exercise() const { return exercise_; }
  // For drills, which are not tracked.
  [[nodiscard]] Exercise& untracked() { return exercise_; }

  [[nodiscard]] const Tracker& tracker(StationId station) const { return trackers_[station]; }

  // How many of a lesson's own steps are over, and what it asks for now.
  [[nodiscard]] std::size_t lesson_steps() const { return lesson_steps_; }
  [[nodiscard]] std::optional<LessonMove> lesson_move() const {
    return DueLessonMove(exercise_, lesson_steps_);
  }

 private:
  explicit TrackedExercise(Exercise exercise);

  [[nodiscard]] std::optional<ExerciseTime> NextTick() const;
  void Observe(History history, bool tick, Happened& happened);
  template <typename Input>
  Result Observed(Input input, Happened happened);

  Exercise exercise_;
  Table<StationId, Tracker> trackers_;
  std::size_t lesson_steps_ = 0;
};

}  // namespace seinhuis::tracking
