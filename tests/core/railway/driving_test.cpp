#include "tests/core/railway/loop.h"

namespace seinhuis::loop {
namespace {

using DrivingTest = LoopTest;

TEST_F(DrivingTest, ATrainRunsFromLineToLine) {
  Clear("U A C2 E");
  Throw(kPoints1);
  Throw(kPoints2);
  Enter("1", kWest);
  RunUntilQuiet();
  EXPECT_THAT(
      TakeLog(),
      ElementsAre("train 1 started", "train 1 passed sein U", "train 1 reached sein U",
                  "train 1 cleared sein U", "train 1 passed sein A", "train 1 reached sein A",
                  "train 1 cleared sein A", "train 1 ran into sectie w1",
                  "train 1 occupied sectie w1", "train 1 reached sein B2",
                  "train 1 ran out of sectie w1", "train 1 vacated sectie w1",
                  "train 1 cleared sein B2", "train 1 passed sein C2", "train 1 reached sein C2",
                  "train 1 reached wissel 2", "train 1 cleared sein C2", "train 1 cleared wissel 2",
                  "train 1 reached sein D", "train 1 cleared sein D", "train 1 passed sein E",
                  "train 1 reached sein E", "train 1 cleared sein E", "train 1 reached sein V",
                  "train 1 cleared sein V", "train 1 left by line East"));
  EXPECT_FALSE(railway_.Has("1"));
  EXPECT_TRUE(railway_.HasPassed("1", Axle::kTail, Metres{6000}));
}

TEST_F(DrivingTest, ItStandsShortOfASignalAndThenCostsNothing) {
  Clear("U");
  Enter("1", kWest);
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "A");
  EXPECT_EQ(View("1").head, (seinhuis::Place{kMain, 2000 - kStandOff}));
  EXPECT_EQ(railway_.NextTime(), std::nullopt);

  Clear("A");
  EXPECT_FALSE(View("1").stopped());
}

TEST_F(DrivingTest, ItTakesTheTimeThatPhysicsGives) {
  // 1500 m from a stand to a stand: 55.6 s up to 100 km/h, 46.3 s down, and 85 m at speed between.
  Clear("U");
  Enter("1", kWest);
  RunUntilQuiet();
  EXPECT_NEAR(railway_.now().count(), 104'930, 100);
}

TEST_F(DrivingTest, ReversedPointsLimitTheSpeedUntilTheTailIsClear) {
  Clear("U A C2 E");
  Throw(kPoints1);
  Throw(kPoints2);
  Enter("1", kWest);
  RunUntil("1", Axle::kHead, 2200);
  EXPECT_EQ(View("1").kmh, 40);
  RunUntil("1", Axle::kTail, 2200);
  EXPECT_EQ(View("1").kmh, 40);
  RunUntil("1", Axle::kTail, 2300);
  EXPECT_GT(View("1").kmh, 50);
  EXPECT_EQ(View("1").spoor, "2");
}

TEST_F(DrivingTest, ATrainKeepsToItsOwnTopSpeed) {
  Clear("U A C1 E");
  Do(railway_.Enter({.number = "1", .top_kmh = 60}, kWest));
  RunUntil("1", Axle::kHead, 3000);
  EXPECT_EQ(View("1").kmh, 60);
}

TEST_F(DrivingTest, OnSightItStopsShortOfATrainAndFollowsIt) {
  Place("1", "1", Direction::kUp);
  Clear("U");
  Show("A", Authority::kOnSight);
  Enter("2", kWest);
  RunUntil("2", Axle::kHead, 2000);
  EXPECT_EQ(View("2").kmh, 30);
  RunUntilQuiet();
  EXPECT_EQ(View("2").wait, Wait::kTrainAhead);
  EXPECT_EQ(View("2").head.km, 2580);

  Clear("C1");
  RunUntil("1", Axle::kHead, 2710);
  Show("C1", Authority::kStop);
  RunUntilQuiet();
  EXPECT_EQ(View("2").head.km, 2690);
  EXPECT_THAT(incidents_, IsEmpty());
}

TEST_F(DrivingTest, TwoTrainsOnSightStopFaceToFace) {
  Clear("U V");
  Show("A C1 D B1", Authority::kOnSight);
  Enter("1", kWest);
  Enter("2", kEast);
  RunUntilQuiet();
  EXPECT_THAT(incidents_, IsEmpty());
  EXPECT_THAT(View("2").head.km - View("1").head.km,
              ::testing::AllOf(::testing::Ge(10), ::testing::Le(20)));
}

TEST_F(DrivingTest, WordOfMouthIsOnlyForATrainThatHasStood) {
  Clear("U A");
  Show("C1", Authority::kProceedFromStand);
  Enter("1", kWest);
  RunUntil("1", Axle::kHead, 2690);
  EXPECT_EQ(View("1").kmh, 0);
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "E");
  EXPECT_THAT(incidents_, IsEmpty());
}

TEST_F(DrivingTest, SomeStopsApplyOnlyToStartersOrShunts) {
  layout_.stops[StopNamed("C1")].applies = Stop::Applies::kStarters;
  layout_.stops[StopNamed("E")].applies = Stop::Applies::kShunts;
  Rebuild();
  Clear("U A");
  Enter("train", kWest);
  RunUntilQuiet();
  EXPECT_FALSE(railway_.Has("train"));

  Place("shunt", "1", Direction::kUp);
  RunUntilQuiet();
  EXPECT_EQ(At("shunt"), "C1");
  Show("C1", Authority::kShunt);
  RunUntilQuiet();
  EXPECT_EQ(At("shunt"), "E");
}

TEST_F(DrivingTest, ShuntingSurvivesReversalAndEndsAtTheNextProceed) {
  Show("C1", Authority::kShunt);
  Place("1", "1", Direction::kUp);
  RunUntilQuiet();
  Do(railway_.Reverse("1"));
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "D");
  EXPECT_TRUE(View("1").shunting);
  Clear("D");
  RunUntilQuiet();
  EXPECT_FALSE(View("1").shunting);
}

TEST_F(DrivingTest, AStopThatIsNotApplicableIsNotThere) {
  Clear("U");
  Show("A", Authority::kNotApplicable);
  Enter("1", kWest);
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "C1");
}

TEST_F(DrivingTest, AnOrderIsGoodForOneTrainOnce) {
  Place("1", "1", Direction::kUp);
  Place("2", "1", Direction::kUp);
  Order("1", "C1");
  RunUntil("1", Axle::kHead, 3000);
  EXPECT_EQ(View("1").kmh, 30);
  RunUntilQuiet();
  EXPECT_THAT(TakeLog(), Contains("train 1 passed sein C1 on a written order"));
  EXPECT_EQ(At("1"), "E");
  EXPECT_EQ(At("2"), "C1");
  EXPECT_THAT(railway_.state().trains[0].orders, IsEmpty());
}

TEST_F(DrivingTest, AnOrderIsGoodForAMarkAndTheSignalThatItStandsFor) {
  layout_.stops.Add({.name = "E", .place = {kMain, 4000}, .facing = Direction::kUp});
  Rebuild();
  Place("1", "1", Direction::kUp);
  Clear("C1");
  Order("1", "E");
  RunUntilQuiet();
  EXPECT_FALSE(railway_.Has("1"));
}

TEST_F(DrivingTest, AnOrderedSpeedEndsWhereTheClauseSays) {
  layout_.stops[StopNamed("C1")].order = OrderClause{70, 3615};
  Rebuild();
  Place("1", "1", Direction::kUp);
  Order("1", "C1", 70);
  RunUntil("1", Axle::kHead, 3615);
  EXPECT_EQ(View("1").kmh, 70);
  RunUntil("1", Axle::kHead, 4100);
  EXPECT_EQ(View("1").kmh, 100);
}

TEST_F(DrivingTest, AHeldTrainBrakesAndGoesOnWhenReleased) {
  Clear("U A C1");
  Enter("1", kWest);
  RunUntil("1", Axle::kHead, 1500);
  EXPECT_THAT(railway_.Reverse("1").error().en, HasSubstr("is moving"));
  Do(railway_.Hold("1"));
  RunUntilQuiet();
  EXPECT_EQ(View("1").wait, Wait::kInstructor);
  EXPECT_NEAR(View("1").head.km, 1500 + 643, 2);
  Do(railway_.Release("1"));
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "E");
}

TEST_F(DrivingTest, ItStandsShortOfABufferStop) {
  Clear("C1");
  Throw(kPoints3);
  Place("1", "1", Direction::kUp);
  RunUntilQuiet();
  EXPECT_EQ(View("1").wait, Wait::kTrackEnd);
  EXPECT_EQ(View("1").head.km, 3590);
}

TEST_F(DrivingTest, WhatWasPassedIsForgottenOnReversal) {
  Clear("U A");
  Enter("1", kWest);
  RunUntilQuiet();
  EXPECT_TRUE(railway_.HasPassed("1", Axle::kTail, MarkerNamed("A")));
  EXPECT_TRUE(railway_.HasPassed("1", Axle::kTail, kW1));
  EXPECT_TRUE(railway_.HasPassed("1", Axle::kHead, Metres{2600}));
  EXPECT_FALSE(railway_.HasPassed("1", Axle::kTail, Metres{2600}));
  Do(railway_.Reverse("1"));
  EXPECT_FALSE(railway_.HasPassed("1", Axle::kTail, MarkerNamed("A")));
  EXPECT_FALSE(railway_.HasPassed("1", Axle::kTail, kW1));
  EXPECT_FALSE(railway_.HasPassed("1", Axle::kHead, Metres{2600}));
}

}  // namespace
}  // namespace seinhuis::loop
