#include "tests/core/railway/loop.h"

namespace seinhuis::loop {
namespace {

class HaltTest : public LoopTest {
 protected:
  void Arrive(std::vector<Halt> halts) {
    Clear("U A C1 C2");
    Do(railway_.Enter({.number = "1", .halts = std::move(halts)}, kWest));
    while (!View("1").ready_at) RunFor(railway_.NextTime().value() - railway_.now());
  }
};

TEST_F(HaltTest, AnEarlyTrainWaitsForItsTime) {
  Arrive({{"1", 10min, 30s}});
  EXPECT_THAT(TakeLog(), Contains("train 1 arrived on spoor 1"));
  EXPECT_EQ(View("1").ready_at, 10min);
  EXPECT_FALSE(View("1").stopped());
  EXPECT_EQ(railway_.NextTime(), 10min);
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "E");
}

TEST_F(HaltTest, ALateTrainStillDwells) {
  Arrive({{"1", 0s, 30s}});
  EXPECT_EQ(railway_.NextTime(), railway_.now() + 30s);
}

TEST_F(HaltTest, WaitingForTheSignalIsToldApartFromWaitingForTheTime) {
  Arrive({{"1", 10min}});
  Show("C1", Authority::kStop);
  TakeLog();
  RunUntilQuiet();
  EXPECT_THAT(TakeLog(), ElementsAre("train 1 stands at sein C1"));
  EXPECT_EQ(railway_.now(), 10min);
}

TEST_F(HaltTest, ATrainHaltsOnTheTrackThatItIsSentTo) {
  Throw(kPoints1);
  Arrive({{"1", 10min}});
  EXPECT_THAT(TakeLog(), Contains("train 1 arrived on spoor 2"));
}

TEST_F(HaltTest, ATrainReversesOnArrivalAndDrawsUpWhenItIsTime) {
  Arrive({{"1", 10min, 0s, Halt::Then::kReverse}});
  RunFor(1min);
  EXPECT_EQ(View("1").direction, Direction::kDown);
  EXPECT_EQ(View("1").head.km, 2590);
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "B1");
}

TEST_F(HaltTest, AtItsJourneysEndATrainIgnoresAClearSignal) {
  Arrive({{"1", 0s, 0s, Halt::Then::kStay}});
  RunUntilQuiet();
  EXPECT_EQ(View("1").wait, Wait::kJourneyEnd);
  Do(railway_.Release("1"));
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "E");
}

TEST_F(HaltTest, AHaltThatIsBookedTooLateIsDropped) {
  Clear("U A C1");
  Enter("1", kWest);
  RunUntil("1", Axle::kHead, 2600);
  Do(railway_.Book("1", {{"1", 10min}}));
  RunUntilQuiet();
  EXPECT_EQ(At("1"), "E");
  EXPECT_EQ(View("1").halt, std::nullopt);
}

}  // namespace
}  // namespace seinhuis::loop
