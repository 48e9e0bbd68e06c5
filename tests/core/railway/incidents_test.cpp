#include "tests/core/railway/loop.h"

namespace seinhuis::loop {
namespace {

class IncidentTest : public LoopTest {
 protected:
  void Overrun() {
    Clear("U A C1");
    Enter("1", kWest);
    RunUntil("1", Axle::kHead, 1500);
    Show("A", Authority::kStop);
    RunUntilQuiet();
    ASSERT_THAT(incidents_, ElementsAre("overrun"));
    ASSERT_EQ(View("1").wait, Wait::kOverrun);
  }
};

TEST_F(IncidentTest, AfterProceedADriverTrustsTheTrack) {
  Place("1", "1", Direction::kUp);
  Clear("U A");
  Enter("2", kWest);
  RunUntilQuiet();
  EXPECT_THAT(TakeLog(), Contains("train 2 collided with train 1"));
  EXPECT_EQ(View("2").head.km, 2590);

  Clear("C1");
  RunUntilQuiet();
  EXPECT_EQ(View("1").wait, Wait::kCollision);
  Do(railway_.Remove("1"));
  Do(railway_.Release("2"));
  RunUntilQuiet();
  EXPECT_EQ(At("2"), "E");
  EXPECT_THAT(incidents_, ElementsAre("collision"));
}

TEST_F(IncidentTest, OpposedTrainsAtSpeedCollideOnceAndCanBeDrawnApart) {
  Clear("U A C1 E V D B1");
  Enter("1", kWest);
  Enter("2", kEast);
  RunUntilQuiet();
  EXPECT_NEAR(View("1").head.km, View("2").head.km, 1);
  Do(railway_.Reverse("1"));
  Do(railway_.Reverse("2"));
  RunUntilQuiet();
  EXPECT_EQ(railway_.train_count(), 0);
  EXPECT_THAT(incidents_, ElementsAre("collision"));
}

TEST_F(IncidentTest, ATrainRunsIntoTheSideOfAnother) {
  Do(railway_.PlaceOn({"1", 300}, "1", Direction::kUp));
  Place("2", "2", Direction::kUp);
  Clear("C1 C2");
  RunFor(5s);
  Do(railway_.Hold("2"));
  RunFor(10s);
  Do(railway_.Release("2"));
  RunUntilQuiet();
  EXPECT_THAT(incidents_, ElementsAre("run-through", "collision"));
  EXPECT_EQ(View("2").head.km, 2800);
}

TEST_F(IncidentTest, PointsThrownInFrontOfATrainSendItIntoTheBufferStop) {
  Clear("U A C1 E");
  Enter("1", kWest);
  RunUntil("1", Axle::kHead, 3400);
  Throw(kPoints3);
  RunUntilQuiet();
  EXPECT_THAT(TakeLog(), Contains("train 1 ran into a buffer stop"));
  EXPECT_EQ(View("1").head.km, 3600);
}

TEST_F(IncidentTest, TrailingPointsThatLieWrongAreRunThrough) {
  for (const bool from_loop : {false, true}) {
    Rebuild();
    Throw(kPoints2, from_loop ? Lie::kNormal : Lie::kReversed);
    Clear("C1 C2");
    Place("1", from_loop ? "2" : "1", Direction::kUp);
    RunUntilQuiet();
    EXPECT_THAT(incidents_, ElementsAre("run-through"));
    EXPECT_EQ(At("1"), "E");
  }
}

TEST_F(IncidentTest, FacingPointsThatStillMoveAreRunThrough) {
  Throw(kPoints1, Lie::kMoving);
  Clear("U A");
  Enter("1", kWest);
  RunUntilQuiet();
  EXPECT_THAT(incidents_, ElementsAre("run-through"));
}

TEST_F(IncidentTest, PointsMustNotMoveWhileTheirSectionIsOccupied) {
  Clear("U A");
  Enter("1", kWest);
  RunUntil("1", Axle::kTail, 2259);
  Throw(kPoints1, Lie::kMoving);
  Throw(kPoints1, Lie::kReversed);
  EXPECT_THAT(incidents_, ElementsAre("points-moved"));
  RunUntil("1", Axle::kTail, 2260);
  Throw(kPoints1, Lie::kNormal);
  EXPECT_THAT(incidents_, ElementsAre("points-moved"));
}

TEST_F(IncidentTest, PointsWithoutASectionMustNotMoveUnderATrain) {
  Clear("C1");
  Place("1", "1", Direction::kUp);
  RunUntil("1", Axle::kHead, 2850);
  Throw(kPoints2);
  EXPECT_THAT(incidents_, ElementsAre("points-moved"));
}

TEST_F(IncidentTest, AWorkedCrossingMustBeClosedForTheWholeTrain) {
  Clear("C1");
  Place("1", "1", Direction::kUp);
  Log(railway_.SetClosed(kRoad, false));
  RunUntil("1", Axle::kHead, 2900);
  EXPECT_THAT(incidents_, ElementsAre("open-crossing"));
  Log(railway_.SetClosed(kRoad, true));
  RunUntil("1", Axle::kTail, 2899);
  Log(railway_.SetClosed(kRoad, false));
  EXPECT_THAT(incidents_, ElementsAre("open-crossing", "open-crossing"));
}

TEST_F(IncidentTest, ASignalThrownBackInTimeOrBehindTheHeadIsNoOverrun) {
  Clear("U A C1");
  Enter("1", kWest);
  RunUntil("1", Axle::kHead, 500);
  Show("U", Authority::kStop);
  RunUntil("1", Axle::kHead, 2050);
  Show("C1", Authority::kStop);
  RunUntilQuiet();
  EXPECT_THAT(incidents_, IsEmpty());
  EXPECT_EQ(At("1"), "C1");
}

TEST_F(IncidentTest, AfterAnOverrunTheClearedSignalLetsItGo) {
  Overrun();
  Clear("A");
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "E");
}

TEST_F(IncidentTest, AfterAnOverrunAnOrderLetsItGo) {
  Overrun();
  Order("1", "A");
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "E");
}

TEST_F(IncidentTest, AfterAnOverrunTheInstructorLetsItGo) {
  Overrun();
  Do(railway_.Release("1"));
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "E");
}

}  // namespace
}  // namespace seinhuis::loop
