#include "server/core/interlocking/lookup.h"
#include "tests/core/exercise/exercise_fixture.h"

namespace seinhuis {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using InputsTest = ExerciseTest;

TEST_F(InputsTest, AnUnknownNameIsAnErrorWithTheNearestValidForm) {
  Start("raalte");
  const std::string before = exercise().Save();
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"Hnoo: ring T", "did you mean 'Hno'?"},
      {"T: ring Nvb", "did you mean 'Nvd'?"},
      {"T: set handel A1-4 reversed", "did you mean 'A1-3'?"},
      {"T: set handel uitrij reversed", "did you mean 'Hno: handel uitrij'?"},
      {"T: set krukje 20 L", "krukje 20 has no position 'L'"},
      {"T: block 17 81", "post T has no venster '81'"},
      {"T: order 1 pass sein B3", "there is no train '1'"},
      {"train 1 from Heno", "did you mean 'Hno'?"},
      {"train 1 on spoor III facing Hno", "did you mean 'II'?"},

      {"train 1 from Hno via Nvd", "no link leads to line Nvd"},
      {"fault sein B4", "did you mean 'B3'?"},
      {"reseal T handel 1", "handel 1 has no seal"},
      {"hold train 7", "there is no train '7'"},
  };
  for (const auto& [statement, error] : cases) EXPECT_THAT(ErrorOf(statement), HasSubstr(error));
  EXPECT_EQ(exercise().Save(), before);
}

TEST_F(InputsTest, ATrainThatDoesNotFitLeavesNoTrace) {
  Start("best");
  const std::string before = exercise().Save();
  EXPECT_THAT(ErrorOf("train 1 on spoor 3 facing Ehv length 2000"), HasSubstr("no room"));
  EXPECT_EQ(exercise().Save(), before);
}

TEST_F(InputsTest, WhatTheApparatusCannotDoIsARefusal) {
  Start("raalte");
  EXPECT_THAT(RefusalOf("T: block 18 20"), HasSubstr("cannot be worked like that"));
  EXPECT_THAT(RefusalOf("T: block 18 18"), HasSubstr("cannot be worked like that"));
  EXPECT_EQ(RefusalOf("T: unseal handel 1"), "handel 1 has no seal");
  EXPECT_EQ(RefusalOf("Hno: ring Nvd"), "there is no wekker from Hno to Nvd");
  EXPECT_EQ(RefusalOf("T: phone T hello"), "a post cannot telephone itself");
}

TEST_F(InputsTest, ARefusalPointsAtWhatHoldsTheLever) {
  Start("raalte");
  Play("T: set krukje 20 reversed");
  const Entry entry = Try("T: set handel 1 reversed").value().front();
  EXPECT_EQ(entry.outcome, Entry::Outcome::kRefused);
  const Logic& logic = scenario().station(entry.station).logic;
  EXPECT_EQ(FullNameOf(logic, entry.refused->refusal.causes.at(0).element), "T krukje 20");
}

TEST_F(InputsTest, TheHistorySpellsAsTheStationDoes) {
  Start("demo");
  Play(R"(RAALTE.t: SET lever a1-3 NORMAL
      hno: ring t
      hno: phone ovw Is it raining?
      fault sein b3
      train 9 on spoor ii facing hno)");
  EXPECT_THAT(Told(""),
              ElementsAre("08:00:00 set handel A1-3 normal", "08:00:00 ring T",
                          "08:00:00 phone best.Ovw Is it raining?", "08:00:00 fault sein raalte.B3",
                          "08:00:00 train 9 on spoor raalte.II facing raalte.Hno",
                          "08:00:00 train 9 stands ready on spoor II"));
}

TEST_F(InputsTest, ANameThatTwoStationsHaveNeedsItsStation) {
  Start("demo");
  EXPECT_THAT(ErrorOf("T: ring Hno"), HasSubstr("write one of best.T, raalte.T"));
  EXPECT_EQ(ErrorOf("fault overweg 48.677"), "no error");
  EXPECT_EQ(ErrorOf("repair overweg best.48.677"), "no error");
}

TEST_F(InputsTest, APressIsAHoldAndARelease) {
  Start("raalte");
  Exercise by_halves = exercise();
  const auto push = [&](language::Push::Gesture way) {
    return by_halves.Act("tester", PostNamed("T"), language::Push{way, "tr-v-hno"})
        ->front()
        .changes;
  };
  std::vector<Change> changes = push(language::Push::Gesture::kHold);
  ASSERT_FALSE(changes.empty());
  for (const Change& change : push(language::Push::Gesture::kRelease)) changes.push_back(change);
  EXPECT_EQ(Try("T: press knop tr-v-hno")->front().changes, changes);
}

TEST_F(InputsTest, ASealStaysBrokenUntilTheInstructorRenewsIt) {
  Start("best");
  Play(R"(T: refuse press knop nood-v-btl
      T: unseal knop nood-v-btl
      T: press knop nood-v-btl
      T: press knop nood-v-btl
      reseal T knop nood-v-btl)");
  EXPECT_THAT(RefusalOf("T: press knop nood-v-btl"), HasSubstr("is sealed"));
}

TEST_F(InputsTest, PointsTakeTimeAndThenNothingIsDue) {
  Start("best");
  EXPECT_EQ(exercise().NextDue(), std::nullopt);
  Play("T: set stelknop 6 reversed\nexpect wissel 1A moving");
  RunUntil("8:01");
  EXPECT_THAT(Told("wissel 1A"), ElementsAre("08:00:03 wissel 1A has finished moving"));
  EXPECT_EQ(exercise().NextDue(), std::nullopt);
}

TEST_F(InputsTest, BarriersThatAreSentBackAndForthTakeTheirWholeTime) {
  Start("best");
  Play(R"(Ovw: set bomen 1-2 closed
      wait 60
      Ovw: set bomen 1-2 open
      wait 9
      Ovw: set bomen 1-2 closed
      wait 9
      T: expect venstertje slb-1-en-2-gesl red
      wait 1)");
  EXPECT_THAT(Told("finished moving"),
              testing::ElementsAre("08:00:10 overweg 48.677 has finished moving",
                                   "08:01:19 overweg 48.677 has finished moving"));
}

TEST_F(InputsTest, AnOrderAtRaalteKeepsTheTrainTo70) {
  const auto speed_at_the_crossing = [&](const std::string& order, bool omits_clause) {
    Start("raalte");
    Play("train 1 on spoor I facing Hno\nT: order 1 pass sein " + order);
    EXPECT_EQ(std::get<Entry::Operation>(history().back().what).omits_clause, omits_clause)
        << order;
    EXPECT_THAT(Describe(scenario(), history().back()).en, HasSubstr("70 km/h as far as"));
    Play("until 1 head km 16.900\nexpect sein B1-2 stop");
    return exercise().railway(StationId{}).Find("1")->kmh;
  };
  EXPECT_NEAR(speed_at_the_crossing("B1-2 speed 70", false), 70, 1);
  EXPECT_NEAR(speed_at_the_crossing("B1-2 speed 40", false), 40, 1);
  EXPECT_NEAR(speed_at_the_crossing("B1-2 speed 90", true), 70, 1);
  EXPECT_NEAR(speed_at_the_crossing("B1-2", true), 70, 1);
}

TEST_F(InputsTest, APostGivesOrdersOnlyForItsOwnSignals) {
  Start("demo");
  Play("train 1 from Btl\ntrain 2 from Hno");
  EXPECT_EQ(RefusalOf("Ovw: order 1 pass sein 2"), "Ovw gives no orders for sein 2");
  EXPECT_EQ(RefusalOf("Hno: order 2 pass sein C3"), "Hno gives no orders for sein C3");
  EXPECT_EQ(RefusalOf("Hno: order 2 pass sein A1-3"), "Hno gives no orders for sein A1-3");
  EXPECT_EQ(RefusalOf("Hno: order 2 pass sein Hno-uitrij"), "no refusal");
  EXPECT_EQ(ErrorOf("best.T: order 2 pass sein 2"), "train 2 is not at this station");
  EXPECT_EQ(ErrorOf("best.T: order 1 pass sein B3"), "sein B3 is not at this station");
}

TEST_F(InputsTest, TheDispatchersOrderToReverseDoesWhatTheInstructorsDoes) {
  const auto after = [&](const std::string& statement) {
    Start("raalte");
    Play("train 1 from Hno\nHno: order 1 pass sein Hno-uitrij\nuntil 1 head km 14.000");
    Play("until 1 stopped\n" + statement + "\nwait 900");
    std::vector<std::string> told = Told("");
    std::erase_if(told, [](const std::string& line) {
      return line.ends_with(" reverse 1") || line.ends_with(" order 1 reverse");
    });
    return told;
  };
  const std::vector<std::string> instructors = after("reverse 1");
  EXPECT_NE(after("wait 1"), instructors);
  EXPECT_EQ(after("T: order 1 reverse"), instructors);
  EXPECT_THAT(Told("order 1 reverse"), testing::SizeIs(1));
}

TEST_F(InputsTest, OnlyTheDispatcherOrdersAStandingTrainOfTheStationToReverse) {
  Start("demo");
  Play("train 1 from Btl\ntrain 2 on spoor raalte.II facing Hno\nwait 20");
  const auto direction = [&] {
    return exercise().railway(PostNamed("Hno").station).Find("2")->direction;
  };
  const Direction before = direction();
  EXPECT_EQ(RefusalOf("Hno: order 2 reverse"),
            "Hno gives no orders to reverse; that is for the dispatcher");
  EXPECT_THAT(RefusalOf("Ovw: order 1 reverse"), HasSubstr("Ovw gives no orders"));
  EXPECT_EQ(ErrorOf("best.T: order 2 reverse"), "train 2 is not at this station");
  EXPECT_THAT(ErrorOf("best.T: order 1 reverse"), HasSubstr("train 1 is moving"));
  EXPECT_THAT(ErrorOf("best.T: order 3 reverse"), HasSubstr("there is no train '3'"));
  EXPECT_EQ(direction(), before);
  EXPECT_EQ(RefusalOf("raalte.T: order 2 set back"), "no refusal");
  EXPECT_EQ(direction(), Opposite(before));
}

TEST(AuthorityTest, ASignalmanReversesTrainsOnlyWhereThereIsNoDispatcher) {
  Station station;
  station.posts.Add({.role = Post::Role::kSignalman});
  station.posts.Add({.role = Post::Role::kKeeper});
  EXPECT_TRUE(station.MayReverseTrains(PostId{0}));
  EXPECT_FALSE(station.MayReverseTrains(PostId{1}));
  station.posts.Add({.role = Post::Role::kDispatcher});
  EXPECT_FALSE(station.MayReverseTrains(PostId{0}));
  EXPECT_TRUE(station.MayReverseTrains(PostId{2}));
}

TEST_F(InputsTest, TheInstructorHoldsFreesAndRemovesATrain) {
  Start("best");
  Play(R"(train 1 from Btl
      until 1 head km 44.030
      hold train 1
      until 1 stopped
      expect train 1 at sein P455
      free train 1
      until 1 stopped
      expect train 1 at sein 2
      expect sein P455 stop)");
  EXPECT_EQ(ErrorOf("train 1 from Ehv"), "there is a train 1 already");
  Play("remove train 1\nexpect sein P455 proceed");
  EXPECT_EQ(exercise().tally(), (Tally{.entered = 1, .left = 1}));
}

}  // namespace
}  // namespace seinhuis
