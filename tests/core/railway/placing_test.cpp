#include "tests/core/railway/loop.h"

namespace seinhuis::loop {
namespace {

using PlacingTest = LoopTest;

TEST_F(PlacingTest, ATrainIsPlacedAtItsSignalOrBehindThoseThatAreThere) {
  Place("1", "2", Direction::kDown);
  Place("2", "2", Direction::kDown);
  EXPECT_EQ(At("1"), "B2");
  EXPECT_EQ(View("1").head, (seinhuis::Place{kLoop, 2310}));
  EXPECT_EQ(View("2").head, (seinhuis::Place{kLoop, 2420}));
}

TEST_F(PlacingTest, ALongTrainReachesBackOverThePointsAndWorksNoContact) {
  Do(railway_.PlaceOn({"1", 600}, "2", Direction::kUp));
  EXPECT_THAT(TakeLog(), ElementsAre("train 1 occupied sectie w1"));
  EXPECT_EQ(View("1").body.size(), 2);
  EXPECT_THAT(railway_.PlaceOn({"2"}, "2", Direction::kUp).error().en, HasSubstr("no room"));
  Do(railway_.Remove("1"));
  EXPECT_THAT(TakeLog(), ElementsAre("train 1 vacated sectie w1"));
}

TEST_F(PlacingTest, BadRequestsChangeNothing) {
  Enter("a1", kWest);
  const Railway before = railway_;
  EXPECT_THAT(railway_.Enter({"A1"}, kEast).error().en, HasSubstr("already"));
  EXPECT_THAT(railway_.Enter({""}, kEast).error().en, HasSubstr("needs a number"));
  EXPECT_THAT(railway_.Enter({"2", 0}, kEast).error().en, HasSubstr("1 to 2000 m"));
  EXPECT_THAT(railway_.Enter({"2", 100, 0}, kEast).error().en, HasSubstr("km/h"));
  EXPECT_THAT(railway_.PlaceOn({"2"}, "9", Direction::kUp).error().en, HasSubstr("1, 2"));
  EXPECT_THAT(railway_.Book("a1", {{"9"}}).error().en, HasSubstr("no spoor 9"));
  EXPECT_THAT(railway_.Hold("2").error().nl, HasSubstr("geen trein 2"));
  EXPECT_TRUE(railway_.state() == before.state());
}

TEST_F(PlacingTest, AReversedTrainDrawsUpToTheNextSignal) {
  Place("1", "1", Direction::kUp);
  Do(railway_.Reverse("1"));
  EXPECT_FALSE(View("1").stopped());
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "B1");
  EXPECT_EQ(View("1").head.km, 2310);
}

TEST_F(PlacingTest, ATrainThatJustFitsItsTrackIsHeldByTheSignalAtEitherEnd) {
  for (const Metres length : {389, 390, 395, 400}) {
    Rebuild();
    Do(railway_.PlaceOn({"1", length}, "1", Direction::kUp));
    for (const char* signal : {"B1", "C1", "B1"}) {
      Do(railway_.Reverse("1"));
      RunUntilQuiet();
      EXPECT_EQ(At("1"), signal) << length;
    }
  }
}

TEST_F(PlacingTest, ATrainInAQueueHasDrawnUpOnlyWhenThoseAheadHave) {
  for (const char* number : {"1", "2", "3"}) Place(number, "1", Direction::kUp);
  RunUntilQuiet();
  EXPECT_TRUE(railway_.HasDrawnUp("3"));
  Clear("C1");
  EXPECT_TRUE(View("3").stopped());
  EXPECT_FALSE(railway_.HasDrawnUp("3"));
}

TEST_F(PlacingTest, ATrainThatEntersAtSpeedCanStopAtTheFirstSignal) {
  layout_.lines[kWest].start = 0;
  Rebuild();
  Do(railway_.Enter({"1"}, kWest, 100));
  EXPECT_EQ(View("1").kmh, 87);
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "U");
  EXPECT_THAT(incidents_, IsEmpty());
}

TEST_F(PlacingTest, TrainsQueueOffTheMapAndLeaveTimeToPutTheSignalBack) {
  for (const char* number : {"1", "2", "3"}) Do(railway_.Enter({number, 400}, kWest, 100));
  EXPECT_EQ(View("3").head.km, 490 - 2 * 410);

  Clear("U A C1 E");
  RunUntil("1", Axle::kTail, 510);
  RunFor(45s);
  Show("U", Authority::kStop);
  RunUntilQuiet();
  EXPECT_EQ(View("2").head.km, 490);
  EXPECT_EQ(View("3").head.km, 80);

  Clear("U");
  RunUntilQuiet();
  EXPECT_EQ(railway_.train_count(), 0);
  EXPECT_THAT(incidents_, IsEmpty());
}

class FollowingTest : public LoopTest {
 protected:
  // Train 2 appears just after train 1 has passed the neighbour's signal, which is still clear.
  FollowingTest() {
    layout_.lines[kWest].post = "West";
    Rebuild();
    Clear("U A C1 E");
    Enter("1", kWest);
    RunUntil("1", Axle::kTail, 510);
    Enter("2", kWest);
    RunFor(30s);
  }
};

TEST_F(FollowingTest, ASignalThatIsLeftClearAdmitsTheNextTrainAfterAMinute) {
  EXPECT_EQ(View("2").wait, Wait::kHeadway);
  RunFor(45s);
  EXPECT_GT(View("2").head.km, 500);
}

TEST_F(FollowingTest, ASignalThatIsClearedAnewIsTakenAtOnce) {
  Show("U", Authority::kStop);
  RunFor(1s);
  EXPECT_EQ(At("2"), "U");
  Clear("U");
  RunFor(15s);
  EXPECT_GT(View("2").head.km, 500);
}

TEST_F(PlacingTest, OpposedTrainsDoNotMeetWhereTheLineIsDouble) {
  Enter("1", kWest);
  Place("2", "1", Direction::kDown);
  Clear("B1");
  RunUntilQuiet();
  EXPECT_THAT(TakeLog(), Contains("train 2 left by line West"));
  EXPECT_THAT(incidents_, IsEmpty());
}

TEST_F(PlacingTest, ANewTrainWaitsForOneThatIsLeavingASingleTrack) {
  layout_.lines[kWest].double_beyond.reset();
  Rebuild();
  Place("1", "1", Direction::kDown);
  Clear("B1");
  RunUntil("1", Axle::kHead, 450);
  Enter("2", kWest);
  RunUntilQuiet();
  EXPECT_EQ(At("2"), "U");
  EXPECT_THAT(incidents_, IsEmpty());
}

}  // namespace
}  // namespace seinhuis::loop
