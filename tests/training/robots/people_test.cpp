// Robots beside people who are slow, or wrong, or come and go.
#include <gmock/gmock.h>

#include "server/core/exercise/random.h"
#include "tests/training/robots/watch.h"

namespace seinhuis::robots {
namespace {

using namespace std::chrono_literals;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

TEST(RobotsTest, WorkByTheRegulationAtAHumanPaceAndUnderTheirOwnName) {
  Watch watch(Quiet("raalte"));
  watch.Do("train 1 on spoor II facing Hno");
  ASSERT_TRUE(watch.RunUntilAllHaveLeft());

  EXPECT_THAT(watch.ActionsOf("T"),
              ElementsAre("ring Hno", "set handel 1 reversed", "set krukje 17 R",
                          "set handel B1-2 reversed", "set krukje 19 normal",
                          "set handel B1-2 normal", "set krukje 17 normal", "set handel 1 normal",
                          "set krukje 19 reversed", "block 17 18 19"));
  ExerciseTime last{0};
  for (const Entry& entry : watch.history) {
    if (entry.post() != watch.Post("T")) continue;
    EXPECT_EQ(entry.who, kRobotName);
    EXPECT_GE(entry.time - std::exchange(last, entry.time), 1s);
  }
  EXPECT_TRUE(watch.IsAtRest());
  EXPECT_EQ(watch.crewed.NextDue(), std::nullopt);
}

TEST(RobotsTest, KeepStillAtAPostThatIsTaken) {
  Watch watch(Quiet("best"));
  watch.Take("T");
  watch.Do("train 1 from Ehv");
  watch.Run(20min);
  EXPECT_THAT(watch.ActionsOf("T"), IsEmpty());
  EXPECT_FALSE(watch.crewed.RobotWorks(watch.Post("T")));
}

TEST(RobotsTest, SayWhatTheyWaitForAndRingASlowNeighbourAgain) {
  Watch watch(Quiet("raalte"));
  watch.Take("Hno");
  watch.Do("train 1 on spoor I facing Hno");
  watch.Run(8min);
  EXPECT_EQ(watch.WaitingFor("T"),
            "Train 1 (from I to Heino): waiting until window 17 is free; it is up to Hno");
  EXPECT_THAT(watch.ActionsOf("T"), ElementsAre("ring Hno", "ring Hno", "ring Hno"));

  watch.Do("Hno: phone T what is it?");
  watch.Run(20s);
  EXPECT_THAT(watch.ActionsOf("T").back(), HasSubstr("phone Hno I am dealing with train 1 /"));

  watch.Do("Hno: block enkelspoor");
  EXPECT_TRUE(watch.RunUntilSomeoneDoes("T: block 17 18 19"));
}

TEST(RobotsTest, GiveNoReleaseForATrainThatIsNotThere) {
  Watch watch(Quiet("raalte"));
  watch.Take("Hno");
  watch.Do("Hno: ring T");
  watch.Run(5min);
  EXPECT_THAT(watch.ActionsOf("T"), ElementsAre(HasSubstr("phone Hno I have no train")));
}

TEST(RobotsTest, AcceptNoTrainThatWouldLockTheSingleLine) {
  Watch watch(Quiet("raalte"));
  watch.Take("Nvd");
  watch.Do(R"(train 1 on spoor I facing Nvd
              train 2 on spoor II facing Nvd
              train 3 on spoor 3 facing Nvd
              train 4 from Nvd
              Nvd: ring T)");
  watch.Run(10min);
  EXPECT_THAT(watch.ActionsOf("T"), Not(Contains("block 8")));

  watch.HandBack("Nvd");
  EXPECT_TRUE(watch.RunUntilAllHaveLeft(2h)) << watch.Account();
}

TEST(RobotsTest, WorkAReleaseThroughThatWasGivenForNoTrain) {
  for (const char* mistake :
       {"T: block 18\ntrain 1 on spoor II facing Hno", "Hno: block enkelspoor\ntrain 1 from Hno"}) {
    Watch watch(Quiet("raalte"));
    watch.Do(mistake);
    EXPECT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
    EXPECT_TRUE(watch.IsAtRest()) << watch.Account();
  }
}

TEST(RobotsTest, BeginAgainAfterAnExitSignalWasPutBackTooSoon) {
  Watch watch(Quiet("raalte"));
  watch.Do("train 1 on spoor II facing Hno");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("T: set handel B1-2 reversed"));
  watch.Do("T: set handel B1-2 normal");
  EXPECT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
  EXPECT_TRUE(watch.IsAtRest()) << watch.Account();
}

TEST(RobotsTest, RestoreARouteThatWasLeftSetForNoTrain) {
  Watch watch(Quiet("best"));
  watch.Do("T: set stelknop 9 reversed\nT: set stelknop 15 reversed\nT: set stelknop 16 reversed");
  watch.Do("T: set stelknop 12 R45");
  watch.Run(10min);
  EXPECT_THAT(watch.ActionsOf("T"), Contains("press knop nood-v-ehv"));
  EXPECT_TRUE(watch.IsAtRest()) << watch.Account();
}

TEST(RobotsTest, TakeBackALeverThatWasWorkedBeforeItsTurn) {
  Watch watch(Quiet("bilthoven"));
  watch.Take("T");
  watch.Do("train 1 on spoor 4 facing Dld-hoofd\nT: ring Dld");
  watch.Run(1min);
  watch.Do("T: set handel 20 reversed");
  watch.HandBack("T");
  EXPECT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
}

TEST(RobotsTest, LiftARouteLockAgainThatWasPutBackTooSoon) {
  Watch watch(Quiet("bilthoven"));
  watch.Do("train 1 on spoor I facing Dld-hoofd");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("T: set krukje 8 reversed"));
  watch.Do("T: set krukje 8 normal");
  EXPECT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
  EXPECT_TRUE(watch.IsAtRest()) << watch.Account();
}

TEST(RobotsTest, ReleaseADispatcherWhoAsksOnlyOnceTheTrainHasLeft) {
  Watch watch(Quiet("bilthoven"));
  watch.Do("train 1 on spoor II facing Gro");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("T: set handel B2 reversed"));
  watch.Take("T");
  watch.Run(4min);
  watch.HandBack("T");
  EXPECT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
}

TEST(RobotsTest, TheSignalmanFollowsACommandForAnotherTrack) {
  Watch watch(Quiet("barneveld"));
  watch.Take("T");
  watch.Do("train 1 from b");
  watch.Run(1min);
  watch.Do("T: ring I\nT: set handel 22 reversed\nT: set trekker 25 reversed\nT: block 24");
  EXPECT_TRUE(watch.RunUntilSomeoneDoes("I: block 19")) << watch.Account();
  watch.Run(2min);
  EXPECT_EQ(watch.exercise().railway({}).Find("1")->spoor, "3");
}

TEST(RobotsTest, TheSignalmanGivesBackACommandOntoAnOccupiedTrack) {
  Watch watch(Quiet("barneveld"));
  watch.Take("T");
  watch.Do("train 1 on spoor 3 facing a\ntrain 2 from b");
  watch.Run(1min);
  watch.Do("T: ring I\nT: set handel 22 reversed\nT: set trekker 25 reversed\nT: block 24");
  EXPECT_TRUE(watch.RunUntilSomeoneDoes("I: block 19")) << watch.Account();
  EXPECT_THAT(watch.ActionsOf("I"), Not(Contains("set trekker 16 reversed")));
}

TEST(RobotsTest, SwitchInAPostThatWasLeftSwitchedOut) {
  Watch watch(Quiet("rotterdam-noord"));
  watch.Take("T");
  watch.Do(R"(T: hold knop in-of-uitschak-sp-b-c
              T: set stelknop 54 L
              T: release knop in-of-uitschak-sp-b-c
              T: hold knop in-of-uitschak-sp-c-f
              T: set stelknop 42 L
              T: release knop in-of-uitschak-sp-c-f
              train 1 from b)");
  ASSERT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
  EXPECT_THAT(watch.Lapses(), IsEmpty());

  watch.HandBack("T");
  watch.Run(10min);
  EXPECT_TRUE(watch.IsAtRest()) << watch.Account();
}

class UnplannedTest : public ::testing::TestWithParam<std::string> {};

TEST_P(UnplannedTest, TrainsFromEveryLineAtOnceAllGetThrough) {
  Watch watch(Quiet(GetParam()));
  int number = 0;
  for (int round = 0; round < 3; ++round) {
    for (const Line& line : watch.exercise().scenario().station({}).layout.lines) {
      watch.Do("train " + std::to_string(++number) + " from " + line.id);
    }
  }
  EXPECT_TRUE(watch.RunUntilAllHaveLeft(4h)) << watch.Account();
  EXPECT_TRUE(watch.IsAtRest()) << watch.Account();
}

INSTANTIATE_TEST_SUITE_P(Stations, UnplannedTest,
                         ::testing::Values("best", "raalte", "bilthoven", "barneveld",
                                           "rotterdam-noord"));

class TakeOverTest : public ::testing::TestWithParam<std::string> {};

// Each seat changes hands about once a minute, so at every point of a procedure sooner or later.
TEST_P(TakeOverTest, PeopleComeAndGoInTheMiddleOfProcedures) {
  Watch watch(Bundled(GetParam()));
  Random random(1, "seats");
  for (ExerciseTime spent{0}; spent < 4h; spent += 4s) {
    watch.Run(4s);
    for (const PostRef post : PostsOf(watch.exercise().scenario())) {
      const bool taken = !watch.crewed.RobotWorks(post);
      if (taken && random.Between(1, 3) == 1) watch.FollowCoach(post);
      if (random.Between(1, 15) == 1) watch.crewed.SetTaken(post, !taken);
    }
  }
  const Tally tally = watch.exercise().tally();
  EXPECT_GE(tally.left, 12) << watch.Account();
  EXPECT_LE(tally.present, 4) << watch.Account();
  EXPECT_EQ(tally.incidents, 0);
}

INSTANTIATE_TEST_SUITE_P(Days, TakeOverTest, ::testing::ValuesIn(kDays));

}  // namespace
}  // namespace seinhuis::robots
