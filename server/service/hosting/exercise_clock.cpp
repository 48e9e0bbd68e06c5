#include "server/service/hosting/exercise_clock.h"

#include <algorithm>

namespace seinhuis::hosting {
namespace {

using std::chrono::microseconds;

// This keeps the conversion of a far-off time from overflowing.
constexpr ExerciseTime kLongestSleep = std::chrono::hours(1);

}  // namespace

void ExerciseClock::Anchor(WallTime wall, ExerciseTime time, int speed_percent) {
  anchored_at_ = wall;
  anchor_ = time;
  speed_percent_ = speed_percent;
}

ExerciseTime ExerciseClock::CatchUp(WallTime wall, std::optional<ExerciseTime> due) {
  const auto elapsed = std::chrono::duration_cast<microseconds>(wall - anchored_at_);
  const ExerciseTime present =
      anchor_ + std::chrono::floor<ExerciseTime>(elapsed * speed_percent_ / 100);
  if (!due || present <= *due + kLongestCatchUp) return present;
  Anchor(wall, *due + kLongestCatchUp, speed_percent_);
  return anchor_;
}

ExerciseClock::WallTime ExerciseClock::NextDue(ExerciseTime now, ExerciseTime due) const {
  const microseconds ahead = std::min(due, now + kLongestSleep) - anchor_;
  return anchored_at_ + ahead * 100 / speed_percent_ + microseconds(1);
}

}  // namespace seinhuis::hosting
