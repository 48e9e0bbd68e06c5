#include "server/service/hosting/exercise_clock.h"

#include <gmock/gmock.h>

namespace seinhuis::hosting {
namespace {

using namespace std::chrono_literals;

const ExerciseClock::WallTime kAnchored{100h};

TEST(ExerciseClockTest, RunsAtItsSpeed) {
  ExerciseClock clock;
  clock.Anchor(kAnchored, 7h, 400);
  EXPECT_EQ(clock.CatchUp(kAnchored + 15s, std::nullopt), 7h + 1min);
  EXPECT_EQ(clock.NextDue(7h, 7h + 2min), kAnchored + 30s + 1us);
}

TEST(ExerciseClockTest, SlipsAfterASuspensionAndRunsOnFromThere) {
  ExerciseClock clock;
  clock.Anchor(kAnchored, 7h, 100);
  EXPECT_EQ(clock.CatchUp(kAnchored + 9h, 7h + 1min), 7h + 6min);
  EXPECT_EQ(clock.CatchUp(kAnchored + 9h + 1s, 7h + 7min), 7h + 6min + 1s);
}

}  // namespace
}  // namespace seinhuis::hosting
