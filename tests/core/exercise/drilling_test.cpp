#include "tests/core/exercise/exercise_fixture.h"

namespace seinhuis {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Optional;
using testing::StartsWith;

TEST(DrillingTest, FailsWithTheLineAndWhatItFound) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"T: expect handel 1 reversed", "found normal"},
      {"T: expect venster 18 red", "found white"},
      {"T: expect venster 18 blocked", "found free"},
      {"T: expect venster 18 blue", "no position 'blue'"},
      {"T: expect wekker Hno rung", "found silent"},
      {"expect sein A1-3 on-sight", "found stop"},
      {"expect train 1 on spoor II", "found train 1 standing on spoor I"},
      {"expect train 1 at sein B3", "before sein B1-2"},
      {"expect train 2 at sein B3", "there is no train '2'"},
      {"until 1 gone", "within 30 minutes, found train 1 standing"},
      {"until 2 gone", "there is no train '2'"},
      {"until 1 head wissel 11", "there is no wissel '11'"},
      {"until 1 head km 99.000", "no track at km 99.000"},
      {"T: refuse set handel 1 reversed", "found it accepted"},
      {"T: refuse set handel A1-4 reversed", "did you mean 'A1-3'?"},
  };
  for (const auto& [statement, found] : cases) {
    EXPECT_THAT(DrillFailure("station raalte\ntrain 1 on spoor I facing Hno\n" + statement),
                Optional(AllOf(StartsWith("3: "), HasSubstr(found))))
        << statement;
  }
}

TEST(DrillingTest, AskingResetsAWekker) {
  EXPECT_THAT(DrillFailure(R"(station raalte
      Hno: ring T
      Hno: ring T -.-
      T: expect wekker Hno rung
      T: expect wekker Hno rung)"),
              Optional(StartsWith("5: ")));
}

TEST(DrillingTest, TrainsMoveOnlyWhileTimeRuns) {
  EXPECT_EQ(DrillFailure(R"(station raalte
      train 1 from Hno
      T: block 18
      Hno: set handel uitrij reversed
      expect train 1 at sein Hno-uitrij
      until 1 stopped
      expect train 1 at sein A1-3
      until 1 head sein Hno-uitrij
      until 1 tail km 13.000
      expect train 1 at sein A1-3)"),
            std::nullopt);
}

TEST(DrillingTest, StopsOnTheKilometre) {
  support::LocalDrills drills(Bundled());
  ASSERT_EQ(drills.Failure("station best\ntrain 1 from Btl\nuntil 1 head km 44.444"), std::nullopt);
  EXPECT_EQ(drills.exercise().railway(StationId{}).Find("1")->head.km, 44444);
}

TEST(DrillingTest, PointsFinishAtOnceUnlessSettlingIsOff) {
  EXPECT_EQ(DrillFailure(R"(station best
      T: set stelknop 6 reversed
      expect wissel 1A reversed
      settle off
      T: set stelknop 6 normal
      wait 60
      expect wissel 1A moving
      settle wissel 1A
      expect wissel 1A normal
      expect wissel 1B moving
      settle on
      expect wissel 1B normal)"),
            std::nullopt);
}

TEST(DrillingTest, TheTrackCanBeWorkedWithoutATrain) {
  EXPECT_EQ(DrillFailure(R"(station best
      occupy sectie P440
      expect sein P440 stop
      vacate sectie P440
      expect sein P440 proceed
      station raalte
      Hno: block enkelspoor
      T: set krukje 17 L
      T: set handel B1-2 reversed
      trip las voorbij-1 tail east
      T: expect venster 19 blocked
      trip las voorbij-1 tail west
      T: expect venster 19 free)"),
            std::nullopt);
}

TEST(DrillingTest, AnAccidentFailsTheDrill) {
  const std::string leaving =
      "station raalte\ntrain 1 on spoor II facing Hno\nT: order 1 pass sein B1-2\n";
  EXPECT_THAT(DrillFailure(leaving + "wait 120"), Optional(HasSubstr("ran through wissel 1")));
  EXPECT_THAT(DrillFailure(leaving + R"(T: set handel 1 reversed
      until 1 head wissel 1
      T: set handel 1 normal)"),
              Optional(AllOf(StartsWith("6: "), HasSubstr("wissel 1"))));
}

}  // namespace
}  // namespace seinhuis
