// What the tracker finds, with robots at the posts that are not in question.
#include <gmock/gmock.h>

#include "tests/training/robots/watch.h"

namespace seinhuis::robots {
namespace {

using namespace std::chrono_literals;
using ::testing::ElementsAre;
using ::testing::IsEmpty;
using ::testing::StartsWith;

TEST(LapsesTest, RobotsHaveNone) {
  for (const std::string& day : kDays) {
    Watch watch(Bundled(day), 3);
    watch.Run(4h);
    EXPECT_THAT(watch.Lapses(), IsEmpty()) << day;
  }
}

TEST(LapsesTest, ATrainThatWaitsBehindAnotherIsNotTakenForIt) {
  Watch watch(Quiet("bilthoven"));
  watch.Do("train 1 from Dld-hoofd\ntrain 2 from Dld-midden");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("T: set krukje 1 reversed"));
  watch.Do("hold train 1");
  watch.Run(10min);
  watch.Do("free train 1");
  ASSERT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
  EXPECT_THAT(watch.Lapses(), IsEmpty());
}

TEST(LapsesTest, AButtonThatProvesNothingIsPressedTooSoon) {
  Watch watch(Quiet("raalte"));
  watch.Do("train 1 from Hno");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("T: set handel A1-3 reversed"));
  watch.Do("T: press knop tr-v-hno");
  EXPECT_THAT(
      watch.Lapses(),
      ElementsAre("T: button “Tr. v. Hno” was pressed before the whole train was in (train 1) "
                  "[art. 4, step 5]"));
}

TEST(LapsesTest, TheSameButtonIsTheWayOutOfAWrongRoute) {
  Watch watch(Quiet("raalte"));
  watch.Do("train 1 from Hno");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("T: set handel A1-3 reversed"));
  watch.Do("T: set handel A1-3 normal\nT: press knop tr-v-hno");
  EXPECT_THAT(watch.Lapses(),
              ElementsAre(StartsWith("T: signal A1-3 was put back in front of train 1")));
}

TEST(LapsesTest, BarriersAreOpenedUnderALongTrain) {
  Watch watch(Quiet("best"));
  watch.Do("train 1 on spoor I facing Btl length 420");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("T: set stelknop 3 L90"));
  ASSERT_TRUE(watch.RunUntil([&] { return watch.Holds("Ovw venstertje medewerking-n-btl red"); }));
  watch.Do("Ovw: set bomen 1-2 open");
  EXPECT_THAT(
      watch.Lapses(),
      ElementsAre("Ovw: the barriers were opened before the whole train had passed (train 1) "
                  "[sheet 5, step 12]"));
}

TEST(LapsesTest, ATrainIsSignalledOntoAnOccupiedTrack) {
  Watch watch(Quiet("best"));
  watch.Take("T");
  watch.Do("train 1 on spoor I facing Btl\ntrain 2 from Ehv");
  watch.Do("T: set stelknop 15 reversed\nT: set stelknop 16 reversed\nT: set stelknop 12 L45");
  watch.Run(15s);
  watch.Do("T: set stelknop 12 L90");
  EXPECT_THAT(
      watch.Lapses(),
      ElementsAre(
          "T: train 2 was given a route onto track I, which held train 1 [sheet 6, step 7]",
          StartsWith("T: ‘set knob 12 to 90° left’ was not safe: train 2 has a clear signal "
                     "onto track that holds train 1")));
}

TEST(LapsesTest, AnOrderStandsInForARouteThoughNothingHasFailed) {
  Watch watch(Quiet("best"));
  watch.Take("T");
  watch.Do("train 1 on spoor II facing Ehv\nT: order 1 pass sein 12");
  EXPECT_THAT(watch.Lapses(),
              ElementsAre(StartsWith(
                  "T: train 1 was ordered past signal 12 with its route or block not secured")));
}

TEST(LapsesTest, AFaultElsewhereDoesNotExcuseSuchAnOrder) {
  Watch watch(Quiet("best"));
  watch.Take("T");
  watch.Do("fault wissel 11A\ntrain 1 on spoor II facing Ehv\nT: order 1 pass sein 12");
  EXPECT_THAT(watch.Lapses(),
              ElementsAre(StartsWith("T: train 1 was ordered past signal 12 with its route")));
}

TEST(LapsesTest, StepsAreTakenOutOfOrder) {
  Watch watch(Quiet("best"));
  watch.Take("T");
  watch.Do(
      "train 1 on spoor 3 facing Ehv\nT: set stelknop 15 reversed\nT: set stelknop 8 reversed");
  EXPECT_THAT(watch.Lapses(),
              ElementsAre("T: for train 1, ‘reverse knob 8’ should have come before "
                          "‘reverse knob 15’ [sheet 7, step 4]"));
}

TEST(LapsesTest, ARingIsLeftOut) {
  Watch watch(Quiet("bilthoven"));
  watch.Do("train 1 on spoor I facing Dld-hoofd");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("T: set handel D1H reversed"));
  watch.Take("T");
  watch.Run(1min);
  watch.Do("T: set handel D1H normal");
  EXPECT_THAT(watch.Lapses(),
              ElementsAre("T: ‘ring Dld’ was left out for train 1 [sheet 4b, step 8]"));
}

TEST(LapsesTest, ASignalIsLeftClearBehindItsTrain) {
  Watch watch(Quiet("raalte"));
  watch.Do("train 1 on spoor I facing Nvd");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("T: set handel C1-2 reversed"));
  watch.Take("T");
  watch.Run(8min);
  EXPECT_THAT(watch.Lapses(),
              ElementsAre("T: ‘restore lever C1-2’ for train 1 was still not done after 4 "
                          "minutes [art. 5, step 5]"));
}

}  // namespace
}  // namespace seinhuis::robots
