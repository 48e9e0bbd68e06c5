#include "tests/core/railway/loop.h"

namespace seinhuis::loop {
namespace {

class SectionTest : public LoopTest {
 protected:
  // A zone over spoor 1, and the signals that let trains onto it.
  void AddZone(Section zone) {
    zone.id = "z";
    zone.stretches = {{kMain, 2400, 2700}};
    zone_ = layout_.sections.Add(zone);
    Rebuild();
    Clear("U A V D");
  }

  SectionId zone_{};
};

TEST_F(SectionTest, AtOneSpotTheStopComesFirstAndVacatingLast) {
  layout_.sections.Add({"before", {{kMain, 1800, 1900}}});
  layout_.sections.Add({"after", {{kMain, 2000, 2100}}});
  layout_.markers.Add({Kind::kLas, "x", {{kMain, 2000}}});
  layout_.markers.Add({Kind::kSein, "y", {{kMain, 2000}}});
  Rebuild();
  Clear("U A");
  Enter("1", kWest);
  RunUntil("1", Axle::kHead, 1999);
  TakeLog();
  Log(railway_.Run(railway_.now() + 1min));
  EXPECT_THAT(
      TakeLog(),
      ElementsAre("train 1 passed sein A", "train 1 reached sein y", "train 1 reached las x",
                  "train 1 ran into sectie after", "train 1 occupied sectie after",
                  "train 1 ran out of sectie before", "train 1 vacated sectie before"));
}

TEST_F(SectionTest, ASectionIsVacatedByTheLastTrain) {
  AddZone({});
  Place("1", "1", Direction::kUp);
  Place("2", "1", Direction::kUp);
  Do(railway_.Remove("1"));
  EXPECT_TRUE(railway_.Occupied(zone_));
  Do(railway_.Remove("2"));
  EXPECT_THAT(TakeLog(), ElementsAre("train 1 occupied sectie z", "train 2 vacated sectie z"));
}

TEST_F(SectionTest, GoingCountsTheWayThatATrainHeadsNow) {
  AddZone({.going = Direction::kUp});
  Enter("1", kWest);
  RunUntilQuiet();
  EXPECT_TRUE(railway_.Occupied(zone_));
  Do(railway_.Reverse("1"));
  EXPECT_FALSE(railway_.Occupied(zone_));
}

TEST_F(SectionTest, EnteredCountsTheWayThatATrainCameIn) {
  AddZone({.entered = Direction::kUp});
  Place("1", "1", Direction::kUp);
  Do(railway_.Reverse("1"));
  EXPECT_TRUE(railway_.Occupied(zone_));
  Do(railway_.Remove("1"));

  Enter("2", kEast);
  RunUntil("2", Axle::kHead, 2500);
  EXPECT_FALSE(railway_.Occupied(zone_));
}

TEST_F(SectionTest, AFirstAxleZoneIgnoresTheRestOfTheTrain) {
  AddZone({.first_axle_only = true});
  Clear("C1");
  Enter("1", kWest);
  RunUntil("1", Axle::kHead, 2699);
  EXPECT_TRUE(railway_.Occupied(zone_));
  RunUntil("1", Axle::kHead, 2700);
  EXPECT_FALSE(railway_.Occupied(zone_));
}

TEST_F(SectionTest, ASectionThatStartsAtPointsIsNotEnteredFromTheOtherLeg) {
  layout_.sections.Add({"straight", {{kMain, 2200, 2800}}});
  Rebuild();
  Throw(kPoints1);
  Throw(kPoints2);
  Clear("U A C2");
  Enter("1", kWest);
  RunUntilQuiet();
  EXPECT_THAT(TakeLog(), Not(Contains(HasSubstr("straight"))));
}

}  // namespace
}  // namespace seinhuis::loop
