#pragma once

#include <chrono>
#include <optional>

#include "server/core/exercise/scenario.h"
#include "server/transport/runtime/runtime.h"

namespace seinhuis::hosting {

// Converts between the wall clock and the clock of a running exercise.
class ExerciseClock {
 public:
  using WallTime = runtime::Clock::time_point;

  // A server that has fallen further behind, or was suspended, lets the exercise's clock slip.
  static constexpr ExerciseTime kLongestCatchUp = std::chrono::minutes(5);

  // From `wall` on, the exercise's clock runs on from `time` at that speed.
  void Anchor(WallTime wall, ExerciseTime time, int speed_percent);

  // The time to which the exercise must be run at `wall`. `due` is when it next has work to do.
  [[nodiscard]] ExerciseTime CatchUp(WallTime wall, std::optional<ExerciseTime> due);

  // When to wake an exercise that stands at `now`, for its work at `due`.
  [[nodiscard]] WallTime NextDue(ExerciseTime now, ExerciseTime due) const;

 private:
  WallTime anchored_at_;  // When the exercise's clock read `anchor_`.
  ExerciseTime anchor_{0};
  int speed_percent_ = 100;
};

}  // namespace seinhuis::hosting
