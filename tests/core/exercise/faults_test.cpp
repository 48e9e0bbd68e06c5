#include "server/core/interlocking/lookup.h"
#include "tests/core/exercise/exercise_fixture.h"

namespace seinhuis {
namespace {

using testing::ElementsAre;
using testing::SizeIs;
using FaultsTest = ExerciseTest;

TEST_F(FaultsTest, AScriptedFaultComesAndGoes) {
  Start(ScenarioOf("stations: best\nfaults: {at: '8:10', fault: sein p440, minutes: 5}"));
  RunUntil("8:12");
  Play("expect sein P440 stop");
  RunUntil("9:00");
  EXPECT_THAT(Told(""), ElementsAre("08:10:00 fault sein P440", "08:15:00 repair sein P440"));
  EXPECT_EQ(history().front().outcome, Entry::Outcome::kEvent);
}

TEST_F(FaultsTest, RandomFaultsFollowTheSeedAndAreAllRepaired) {
  const auto unlucky =
      ScenarioOf("stations: best\nfaults: {every: 30, among: [sein, wissel 1A], minutes: [1, 2]}");
  const auto day = [&](std::uint64_t seed) {
    Start(unlucky, seed);
    RunUntil("32:00");
    return Told("");
  };
  EXPECT_EQ(day(7), day(7));
  EXPECT_NE(day(7), day(8));
  const auto faults = static_cast<double>(Told("fault").size());
  EXPECT_NEAR(faults, 48, 16);
  EXPECT_NEAR(static_cast<double>(Told("repair").size()), faults, 1);
}

TEST_F(FaultsTest, ARandomFaultNeverRepairsTheInstructorsOwn) {
  Start(ScenarioOf("stations: best\nfaults: {every: 5, among: sein P440, minutes: 1}"));
  Play("fault sein P440");
  RunUntil("12:00");
  EXPECT_THAT(history(), SizeIs(1));
}

TEST_F(FaultsTest, ADrillHasNoFaultsOrTrainsOfTheExercise) {
  const Exercise drill(ScenarioOf(R"(stations: best
faults: [{at: '8:10', fault: sein 2}, {every: 5, among: sein, minutes: 1}])",
                                  "1,,Btl,8:01,,,,Ehv"),
                       {.drill = true});
  EXPECT_EQ(drill.NextDue(), std::nullopt);
}

TEST_F(FaultsTest, EveryFaultOfEveryStationIsUndoneByItsRepair) {
  for (const std::string& name : Bundled().StationNames()) {
    Start(name);
    const Logic& logic = scenario().station(StationId{}).logic;
    int faults = 0;
    for (const Action& action : logic.actions) {
      if (action.verb != Verb::kFault) continue;
      ++faults;
      const std::string part = NameOf(logic.elements[action.subjects.front()]);
      Play("fault " + part + "\nwait 30");
      EXPECT_NE(exercise().state(StationId{}), logic.rest) << name << " " << part;
      Play("repair " + part + "\nwait 30");
      EXPECT_EQ(exercise().state(StationId{}), logic.rest) << name << " " << part;
      Start(exercise().shared_scenario());
    }
    EXPECT_GT(faults, 10);
  }
}

// ---- Each fault and each incident leaves a way to carry on.

TEST_F(FaultsTest, AFailedSignalIsPassedByOrderAndTheBlockWorkedAsUsual) {
  Start("raalte");
  Play(R"(train 1 on spoor I facing Hno
      fault sein B1-2
      Hno: block enkelspoor
      T: set krukje 17 L
      T: set handel B1-2 reversed
      wait 60
      expect train 1 at sein B1-2
      T: order 1 pass sein B1-2 speed 70
      until 1 tail wissel 1
      T: set krukje 19 normal
      T: set handel B1-2 normal
      T: set krukje 17 normal
      T: set krukje 19 reversed
      T: block 17 18 19
      Hno: set handel inrij reversed
      until 1 gone)");
  EXPECT_EQ(exercise().tally(), (Tally{.entered = 1, .left = 1}));
}

TEST_F(FaultsTest, AFailedContactIsMadeUpForByTheSealedRelease) {
  Start("raalte");
  Play(R"(train 1 on spoor I facing Hno
      fault las voorbij-1
      Hno: block enkelspoor
      T: set krukje 17 L
      T: set handel B1-2 reversed
      until 1 tail overweg 16.895
      T: refuse set krukje 19 normal
      T: unseal venster 19)");
  EXPECT_EQ(RefusalOf("T: set krukje 19 normal"), "no refusal");
}

TEST_F(FaultsTest, ASectionThatShowsOccupiedIsEnteredByOrder) {
  Start("best");
  Play(R"(fault sectie P455
      train 1 from Btl
      until 1 stopped
      expect train 1 at sein P455
      T: order 1 pass sein P455
      until 1 stopped
      expect train 1 at sein 2)");
  EXPECT_EQ(exercise().tally().incidents, 0);
}

TEST_F(FaultsTest, StuckPointsAndBarriersFinishOnceRepaired) {
  Start("best");
  Play(R"(T: set stelknop 6 reversed
      Ovw: set bomen 1-2 closed
      wait 1
      fault wissel 1A
      fault overweg 48.677
      wait 600
      expect wissel 1A moving
      expect overweg 48.677 moving)");
  EXPECT_EQ(exercise().NextDue(), std::nullopt);
  Play(R"(repair wissel 1A
      repair overweg 48.677
      wait 60
      expect wissel 1A reversed
      expect overweg 48.677 closed)");
}

TEST_F(FaultsTest, ATrainRunsOnAfterARunThroughAndAnOpenCrossing) {
  Start("raalte");
  Play("train 1 on spoor II facing Nvd\nT: order 1 pass sein C1-2\nNvd: set handel inrij reversed");
  RunUntil("8:30");
  EXPECT_THAT(Told("ran through wissel 9"), SizeIs(1));
  EXPECT_EQ(exercise().tally(), (Tally{.entered = 1, .left = 1, .incidents = 3}));
}

TEST_F(FaultsTest, AfterAnOverrunTheTrainGoesOnByOrder) {
  Start("raalte");
  Play(R"(train 1 from Hno
      Hno: order 1 pass sein Hno-uitrij
      T: set krukje 20 reversed
      T: set handel A1-3 reversed
      until 1 head km 17.420
      T: set handel A1-3 normal
      until 1 stopped)");
  EXPECT_EQ(exercise().tally().incidents, 1);
  Play(R"(T: order 1 pass sein A1-3
      wait 300
      expect train 1 at sein C1-2)");
}

TEST_F(FaultsTest, AfterACollisionTheInstructorClearsTheLine) {
  Start("raalte");
  Play(R"(train 1 from Hno
      train 2 on spoor I facing Hno
      Hno: order 1 pass sein Hno-uitrij
      T: order 2 pass sein B1-2 speed 70)");
  RunUntil("8:10");
  ASSERT_EQ(exercise().railway(StationId{}).Find("1")->wait, Wait::kCollision);
  Play("remove train 2\nfree train 1\nuntil 1 stopped\nexpect train 1 at sein A1-3");
}

}  // namespace
}  // namespace seinhuis
