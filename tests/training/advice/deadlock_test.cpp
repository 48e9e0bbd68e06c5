//   West ──┬── 1 ──┬── East      Both lines are single.
//          └── 2 ──┘
#include "server/training/advice/deadlock.h"

#include <gtest/gtest.h>

namespace seinhuis::advice {
namespace {

class RoomTest : public ::testing::Test {
 protected:
  [[nodiscard]] bool CanLeave(const std::vector<std::vector<const Berth*>>& trains) const {
    std::vector<Course> courses;
    courses.reserve(trains.size());
    for (const auto& berths : trains) courses.push_back({"", berths});
    return CanAllLeave(layout_, courses);
  }

  Layout layout_;
  const Berth west_{"West", layout_.lines.Add({})};
  const Berth east_{"East", layout_.lines.Add({})};
  const Berth one_{"1"};
  const Berth two_{"2"};
};

TEST_F(RoomTest, TwoTrainsCrossOnTwoTracksButNotOnOne) {
  EXPECT_TRUE(CanLeave({{&west_, &one_, &east_}, {&east_, &two_, &west_}}));
  EXPECT_FALSE(CanLeave({{&west_, &one_, &east_}, {&east_, &one_, &west_}}));
}

TEST_F(RoomTest, AFullStationTakesNoTrainFromTheLineThatAllWant) {
  EXPECT_FALSE(CanLeave({{&one_, &east_}, {&two_, &east_}, {&east_, &one_, &west_}}));
  EXPECT_TRUE(CanLeave({{&one_, &east_}, {&two_, &east_}, {&west_, &one_, &east_}}));
}

TEST_F(RoomTest, TrainsOnALineKeepTheirOrder) {
  EXPECT_FALSE(CanLeave({{&one_, &west_}, {&west_, &one_, &east_}, {&west_, &two_, &east_}}));
}

TEST_F(RoomTest, ADoubleLineIsNoObstacle) {
  layout_.lines[*east_.line].out = TrackId{1};
  EXPECT_TRUE(CanLeave({{&one_, &east_}, {&east_, &one_, &west_}}));
}

}  // namespace
}  // namespace seinhuis::advice
