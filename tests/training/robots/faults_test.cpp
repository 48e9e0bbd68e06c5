#include <gmock/gmock.h>

#include "server/tools/simulate/simulation.h"
#include "tests/training/robots/watch.h"

namespace seinhuis::robots {
namespace {

using namespace std::chrono_literals;
using ::testing::Contains;
using ::testing::Each;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::IsSupersetOf;

TEST(RobotFaultsTest, AFailedSignalIsPassedByOrderWithTheRegulationsSpeed) {
  Watch watch(Quiet("raalte"));
  watch.Do("fault sein B3\ntrain 1 on spoor 3 facing Hno");
  EXPECT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
  EXPECT_THAT(watch.ActionsOf("T"), Contains("order 1 pass sein B3 speed 70").Times(1));
  EXPECT_TRUE(watch.IsAtRest());
}

TEST(RobotFaultsTest, ATrainThatOverranAFailedSignalIsOrderedOn) {
  Watch watch(Quiet("best"));
  watch.Do("train 1 from Ehv");
  ASSERT_TRUE(
      watch.RunUntil([&] { return watch.exercise().railway({}).Find("1")->head.km < 50'100; }));
  watch.Do("fault sein 16");
  EXPECT_TRUE(watch.RunUntil([&] { return watch.exercise().HasLeft("1"); })) << watch.Account();
  EXPECT_EQ(watch.exercise().tally().incidents, 1);
  EXPECT_THAT(watch.ActionsOf("T"), Contains("order 1 pass sein 16"));
}

TEST(RobotFaultsTest, AnAutomaticSignalThatAFaultHoldsIsPassedByOrder) {
  for (const std::string part : {"sein 854", "sectie 854"}) {
    Watch watch(Quiet("best"));
    watch.Do("fault " + part + "\ntrain 1 from Ehv");
    EXPECT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
    EXPECT_THAT(watch.ActionsOf("T"), Contains("order 1 pass sein 854").Times(1));
  }
}

TEST(RobotFaultsTest, ATrainThatOverranAnAutomaticSignalIsOrderedOn) {
  Watch watch(Quiet("best"));
  watch.Do("train 1 from Ehv");
  while (watch.exercise().railway({}).Find("1")->head.km > 52'450) watch.Run(1s);
  watch.Do("fault sein 854");
  EXPECT_TRUE(watch.RunUntil([&] { return watch.exercise().HasLeft("1"); })) << watch.Account();
  EXPECT_EQ(watch.exercise().tally().incidents, 1);
}

TEST(RobotFaultsTest, ABlockSignalIsPassedByOrderAfterTheRouteIsRestored) {
  Watch watch(Quiet("bilthoven"));
  watch.Do("fault sein C\ntrain 1 on spoor II facing Gro");
  EXPECT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
}

TEST(RobotFaultsTest, ATrainThatStartsOnlyOnAFailedSignalFurtherOnGetsAnOrderForEach) {
  Watch watch(Quiet("barneveld"));
  watch.Do("fault sein E\ntrain 1 on spoor 3 facing b");
  EXPECT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
  EXPECT_THAT(watch.ActionsOf("I"), Contains(HasSubstr("order 1 pass")).Times(2));
}

TEST(RobotFaultsTest, AFailedSectionLeavesNoWindowBlockedForGood) {
  Watch watch(Quiet("barneveld"));
  watch.Do("fault sectie w18\ntrain 1 from Sto\ntrain 2 from Sto");
  EXPECT_TRUE(watch.RunUntilAllHaveLeft(2h)) << watch.Account();
}

TEST(RobotFaultsTest, ARouteThatTheTrainDidNotFreeTakesTheSealedButton) {
  Watch watch(Quiet("best"));
  watch.Do("fault las voorbij-13A\ntrain 1 on spoor II facing Ehv");
  EXPECT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
  EXPECT_THAT(watch.ActionsOf("T"),
              IsSupersetOf({"unseal knop nood-n-ehv", "press knop nood-n-ehv"}));
  EXPECT_TRUE(watch.IsAtRest());
}

TEST(RobotFaultsTest, AWindowThatTheTrainDidNotFreeIsUnsealed) {
  Watch watch(Quiet("bilthoven"));
  watch.Do("fault las perron-I\ntrain 1 from Gro\ntrain 2 from Gro");
  EXPECT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
  EXPECT_THAT(watch.ActionsOf("T"), Contains("unseal venster 6b").Times(2));
}

TEST(RobotFaultsTest, StuckPointsAreWaitedFor) {
  Watch watch(Quiet("best"));
  watch.Do("fault wissel 11A\ntrain 1 on spoor 3 facing Ehv");
  watch.Run(15min);
  EXPECT_THAT(watch.WaitingFor("T"), HasSubstr("Train 1 (from 3 to Eindhoven): waiting"));
  EXPECT_THAT(watch.WaitingFor("T"), EndsWith("; there is a fault in points 11A"));

  watch.Do("repair wissel 11A");
  EXPECT_TRUE(watch.RunUntilAllHaveLeft()) << watch.Account();
}

TEST(RobotFaultsTest, ATrainThatIsRemovedFromTheLineLeavesNothingLocked) {
  Watch watch(Quiet("raalte"));
  watch.Do("train 1 from Nvd");
  ASSERT_TRUE(watch.RunUntilSomeoneDoes("Nvd: block blok enkelspoor"));
  watch.Do("remove train 1");
  watch.Run(15min);
  EXPECT_TRUE(watch.IsAtRest()) << watch.Account();
}

class FaultyDayTest : public ::testing::TestWithParam<std::string> {};

TEST_P(FaultyDayTest, AFaultEveryHalfHourStopsNoTrainForGood) {
  Scenario scenario = *Bundled(GetParam());
  RandomFaults faults{.every = 30min, .lasting = {3min, 10min}};
  for (const auto& station : scenario.stations) {
    for (const Element& element : station->logic.elements) {
      if (!element.fault || element.kind == Kind::kCodegever) continue;
      faults.among.push_back({element.kind, station->name + "." + element.id});
    }
  }
  scenario.random_faults = {faults};

  const simulate::SimulationResult result = simulate::Simulate(scenario, 12h, 1);
  EXPECT_THAT(result.stuck, IsEmpty());
  // Nobody can prevent a fault from dropping a signal in a train's face.
  EXPECT_THAT(result.incidents, Each(EndsWith(" at stop")));
  EXPECT_GE(result.tally.left, 30);
}

INSTANTIATE_TEST_SUITE_P(Days, FaultyDayTest, ::testing::ValuesIn(kDays));

}  // namespace
}  // namespace seinhuis::robots
