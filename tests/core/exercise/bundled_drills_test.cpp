// The drills of single stations run in tests/stations.

#include <filesystem>

#include "tests/core/exercise/exercise_fixture.h"

namespace seinhuis {
namespace {

TEST(BundledDrillsTest, ThoseOfExercisesPass) {
  int drills = 0;
  for (const auto& file : std::filesystem::directory_iterator("stations/exercises/drills")) {
    ++drills;
    EXPECT_EQ(support::LocalDrills(Bundled()).FailureOfFile(file.path()), std::nullopt)
        << file.path();
  }
  EXPECT_GT(drills, 0);
}

}  // namespace
}  // namespace seinhuis
