#include "server/core/railway/way.h"

#include "server/core/exercise/stepping.h"
#include "tests/training/advice/raalte.h"

namespace seinhuis::advice {
namespace {

class WayTest : public RaalteTest {
 protected:
  [[nodiscard]] railway::Way WayIn(const State& state) const {
    return railway::WayOf(Now().railway.map(), Now().railway.state(), Train("1"),
                          InputsOf(station(), state));
  }
  [[nodiscard]] railway::Way WayNow() const { return WayIn(Now().state); }
  [[nodiscard]] std::string EndOf(const railway::Way& way) const {
    return way.stop ? station().layout.stops[*way.stop].name : "";
  }
  [[nodiscard]] Metres Head() const { return Now().HeadOf(Train("1")); }
};

TEST_F(WayTest, EndsAtTheFirstSignalAtStop) {
  SendFromHeino();
  const railway::Way way = WayNow();
  EXPECT_EQ(EndOf(way), "A1-3");
  EXPECT_EQ(way.length, 17450 - Head());
  EXPECT_TRUE(way.passed.empty());
  EXPECT_TRUE(way.points.empty());
  EXPECT_TRUE(way.crossings.empty()) << "The crossing at km 16.895 is not worked.";
  EXPECT_FALSE(way.overruns);
}

TEST_F(WayTest, FollowsThePointsPastASignalThatWouldBeCleared) {
  SendFromHeino();
  Do("T: set handel 1 reversed\nT: set krukje 21 L");
  const railway::Way way = WayIn(After("T: set handel A1-3 reversed").first);
  EXPECT_EQ(EndOf(way), "C1-2");
  EXPECT_EQ(way.length, 18220 - Head());
  EXPECT_NE(way.track.back().track, way.track.front().track);
  ASSERT_EQ(way.passed.size(), 1);
  EXPECT_EQ(way.passed[0].distance, 17450 - Head());
  EXPECT_FALSE(way.passed[0].by_order);
  ASSERT_EQ(way.points.size(), 2);
  EXPECT_EQ(way.points[0].distance, 17700 - Head());
  EXPECT_EQ(way.points[0].needed, std::nullopt) << "They are facing.";
  EXPECT_EQ(EndOf(WayNow()), "A1-3");
}

TEST_F(WayTest, EndsAtAnotherTrain) {
  SendFromHeino();
  Do("train 9 on spoor I facing Nvd\nT: set krukje 20 reversed\nT: set handel A1-3 reversed");
  const railway::Way way = WayNow();
  EXPECT_EQ(way.train_ahead, &Train("9"));
  EXPECT_EQ(way.length, railway::BodyAt(Train("9"), Now().now).front().from - Head());
  EXPECT_EQ(way.stop, std::nullopt);
}

TEST_F(WayTest, AnOrderLeadsOverTrailingPointsAndCrossingsAsTheyAre) {
  Do("train 1 on spoor II facing Nvd\nT: order 1 pass sein C1-2");
  const railway::Way way = WayNow();
  ASSERT_EQ(way.passed.size(), 1);
  EXPECT_TRUE(way.passed[0].by_order);
  ASSERT_EQ(way.points.size(), 2);
  EXPECT_EQ(way.points[0].needed, Lie::kNormal);
  EXPECT_EQ(way.points[1].needed, Lie::kReversed);
  ASSERT_EQ(way.crossings.size(), 2);
  EXPECT_EQ(way.crossings[1].distance, 18382 - Head());
  EXPECT_EQ(EndOf(way), "Nvd-inrij");
}

}  // namespace
}  // namespace seinhuis::advice
