#include "tests/core/exercise/exercise_fixture.h"

namespace seinhuis {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::SizeIs;
using testing::StartsWith;

class TimetabledTest : public ExerciseTest {
 protected:
  void StartAtRaalte(const std::string& rows, const std::string& more = "") {
    Start(ScenarioOf("stations: raalte\nstart: '8:00'\n" + more, rows));
  }
  void BringInFromHeino(const std::string& train) {
    Play("Hno: order " + train + " pass sein Hno-uitrij\nT: order " + train + " pass sein A1-3");
  }
  TrainView Seen(std::string_view train) {
    return exercise().railway(StationId{}).Find(train).value();
  }
};

TEST_F(TimetabledTest, ATrainEntersOnTimeAndWaitsForItsDeparture) {
  StartAtRaalte("1,,Hno,8:01,I,8:07,8:15,Nvd");
  EXPECT_EQ(exercise().NextDue(), ParseTimeOfDay("8:01").value());
  RunUntil("8:01");
  BringInFromHeino("1");
  Play("T: order 1 pass sein C1-2");
  RunUntil("8:14:59");
  Play("expect train 1 at sein C1-2");
  RunUntil("8:15:30");
  EXPECT_FALSE(Seen("1").standing);
}

TEST_F(TimetabledTest, ATrainThatIsBookedBackChangesEnds) {
  StartAtRaalte("1,,Hno,8:01,I,8:07,8:10,Hno");
  RunUntil("8:01");
  BringInFromHeino("1");
  RunUntil("8:20");
  Play("expect train 1 on spoor I\nexpect train 1 at sein B1-2");
  EXPECT_EQ(Seen("1").direction, Direction::kDown);
}

TEST_F(TimetabledTest, ATrainThatEndsOnATrackIsPutAway) {
  StartAtRaalte("1,,Hno,8:01,I,8:07,,");
  RunUntil("8:01");
  BringInFromHeino("1");
  RunUntil("8:20");
  EXPECT_THAT(Told("train 1 is put away"), SizeIs(1));
  EXPECT_EQ(exercise().tally(), (Tally{.entered = 1, .left = 1}));
  EXPECT_EQ(exercise().NextDue(), std::nullopt);
}

TEST_F(TimetabledTest, ATrainTurnsBeyondTheEndOfALine) {
  StartAtRaalte("1,,,8:01,I,,8:02,Hno\n1,,Hno,,II,8:20,,");
  RunUntil("8:01");
  Play("T: order 1 pass sein B1-2 speed 70\nHno: order 1 pass sein Hno-inrij");
  RunUntil("8:20");
  Play("expect train 1 at sein Hno-uitrij");
  EXPECT_EQ(exercise().FindJourney("1")->visit()->track, "II");
  EXPECT_EQ(exercise().tally(), (Tally{.entered = 1, .present = 1}));
}

TEST_F(TimetabledTest, AShuntTurnsWhereItStopsOnTheLine) {
  StartAtRaalte("1,,,8:01,I,,8:02,Hno,shunt\n1,,Hno,,II,8:20,,");
  RunUntil("8:01");
  Play("T: order 1 pass sein B1-2 speed 70");
  RunUntil("8:40");
  EXPECT_THAT(Told("reverse 1"), SizeIs(1));
  Play("expect train 1 at sein A1-3");
}

TEST_F(TimetabledTest, ATrainWaitsUntilItsNumberAndItsTrackAreFree) {
  StartAtRaalte("1,,Hno,8:01,,,,Nvd\n2,,,8:01,II,,8:05,Nvd");
  Play("train 1 on spoor II facing Hno");
  RunUntil("8:10");
  EXPECT_EQ(exercise().tally().entered, 1);
  Play("remove train 1");
  RunUntil("8:11");
  EXPECT_EQ(exercise().tally(), (Tally{.entered = 3, .left = 1, .present = 2}));
  EXPECT_GE(exercise().FindJourney("2")->late, std::chrono::minutes(9));
}

TEST_F(TimetabledTest, AQueueThatNobodyWorksStopsGrowing) {
  std::string rows;
  for (int train = 1; train <= 102; ++train) rows += std::to_string(train) + ",,Hno,8:01,,,,Nvd\n";
  StartAtRaalte(rows);
  RunUntil("8:02");
  EXPECT_EQ(exercise().tally().present, 100);
  EXPECT_EQ(ErrorOf("train X from Nvd"), "an exercise holds at most 100 trains at once");
  Play("remove train 100\nwait 1");
  EXPECT_EQ(exercise().tally(), (Tally{.entered = 101, .left = 1, .present = 100}));
}

TEST_F(TimetabledTest, ATrainMovesFromTrackToTrackWithinAStation) {
  Start(ScenarioOf("stations: rotterdam-noord",
                   "1,,,8:01,1,,8:02,\n1,,,,3,8:05,8:10,\n1,,,,1,8:15,,"));
  RunUntil("8:01");
  const TrainView placed = Seen("1");
  Play(R"(T: set stelknop 29 reversed
      T: set stelknop 33 reversed
      wait 10
      T: order 1 pass sein 6)");
  RunUntil("8:09");
  EXPECT_EQ(exercise().FindJourney("1")->visit()->track, "3");
  EXPECT_EQ(Seen("1").direction, Opposite(placed.direction));
}

TEST_F(TimetabledTest, ATrainThatIsOnItsWayAtTheStartEntersAtOnce) {
  StartAtRaalte("1,,Hno,,I,8:03,8:04,Nvd");
  RunUntil("8:00:01");
  EXPECT_EQ(exercise().tally().entered, 1);
}

TEST_F(TimetabledTest, ATimeBeforeTheStartIsTheNextDay) {
  StartAtRaalte("1,,Hno,0:03,,,,Nvd", "script: {at: '0:04', do: hold train 1}");
  RunUntil("24:02");
  EXPECT_THAT(history(), IsEmpty());
  RunUntil("24:05");
  EXPECT_THAT(Told("enters"), ElementsAre(StartsWith("00:03:00 train 1")));
  EXPECT_TRUE(exercise().FindJourney("1")->held);
  EXPECT_THAT(exercise().awaited(), IsEmpty());
}

TEST_F(TimetabledTest, ADailyTimetableComesRoundAgain) {
  StartAtRaalte("1,,Hno,8:01,,,,Nvd", "daily: true");
  RunUntil("9:00");
  Play("remove train 1");
  RunUntil("33:00");
  EXPECT_THAT(Told("enters"), ElementsAre(StartsWith("08:01:00"), StartsWith("08:01:00")));
  EXPECT_EQ(exercise().FindJourney("1")->day, std::chrono::days(1));
}

TEST_F(TimetabledTest, DelaysAddUpAndDependOnTheSeedAlone) {
  const auto delayed = ScenarioOf(
      "stations: raalte\ndelays: [{train: 1, minutes: 30}, {minutes: [1, 9]}, {chance: 0, minutes: "
      "99}]",
      "1,,Hno,8:00,,,,Nvd\n2,,Nvd,8:00,,,,Hno");
  const auto entry_times = [&](std::uint64_t seed) {
    Start(delayed, seed);
    RunUntil("12:00");
    return Told("enters");
  };
  EXPECT_THAT(entry_times(1), ElementsAre(testing::ContainsRegex("^08:0[1-9]:.. train 2"),
                                          testing::ContainsRegex("^08:3[1-9]:.. train 1")));
  EXPECT_EQ(entry_times(1), entry_times(1));
  EXPECT_NE(entry_times(1), entry_times(2));
}

}  // namespace
}  // namespace seinhuis
