#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "server/loading/catalogue/catalogue.h"

namespace seinhuis {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::SizeIs;
using testing::StartsWith;

class ExerciseFileTest : public testing::Test {
 protected:
  [[nodiscard]] catalogue::Catalogue::Found Read(const std::string& yaml,
                                                 const std::string& rows = "") const {
    const catalogue::UploadedFile timetable{
        "t.csv", "train,station,from,enters,track,departure,to,length\n" + rows};
    return catalogue_.FromUpload({"mine.yaml", yaml},
                                 rows.empty() ? std::nullopt : std::optional(timetable));
  }
  [[nodiscard]] std::string ErrorIn(const std::string& yaml, const std::string& rows = "") const {
    const catalogue::Catalogue::Found found = Read(yaml, rows);
    return found ? "no error" : found.error().Describe();
  }

  const std::string two_stations_ = "format: 1\nstations: [best, raalte]\n";
  catalogue::Catalogue catalogue_{"stations"};
};

TEST_F(ExerciseFileTest, NeedsOnlyAStation) {
  const Scenario scenario = *Read("stations: Raalte").value();
  EXPECT_EQ(scenario.name, "mine");
  EXPECT_EQ(scenario.title.nl, "mine");
  EXPECT_THAT(scenario.seats, SizeIs(3));
  EXPECT_THAT(scenario.robots, SizeIs(3));
  EXPECT_TRUE(scenario.coach);
  EXPECT_EQ(scenario.start, std::chrono::hours(8));
}

TEST_F(ExerciseFileTest, ReadsEveryKey) {
  const Scenario scenario = *Read(two_stations_ + R"(title: {en: Test, nl: Proef}
links: {between: Ehv, and: Hno, length: 700, speed: 40}
seats: [Ovw, raalte.T]
robots: none
coach: off
seed: 12
daily: true
faults:
  - {at: "9:00", fault: sein b3, minutes: 5}
  - {every: 10, among: [sein 2, overweg], minutes: [1, 2]}
delays: {train: 1, chance: 50, minutes: [2, 3]}
script: {at: "7:30", do: message all Hello})",
                                  "1,best,Btl,7:05,,,Ehv\n1,raalte,Hno,,,,Nvd")
                                 .value();
  EXPECT_EQ(scenario.title, (Text{"Test", "Proef"}));
  EXPECT_EQ(scenario.links.at(0).length, 700);
  EXPECT_EQ(scenario.post(scenario.seats.at(0)).name, "Ovw");
  EXPECT_THAT(scenario.robots, SizeIs(0));
  EXPECT_FALSE(scenario.coach);
  EXPECT_EQ(scenario.seed, 12);
  EXPECT_TRUE(scenario.daily);
  EXPECT_EQ(scenario.start, ParseTimeOfDay("7:04").value());
  ASSERT_THAT(scenario.cues, SizeIs(3));
  EXPECT_EQ(scenario.cues[2].time, ParseTimeOfDay("9:05").value());
  EXPECT_EQ(scenario.cues[2].intervention,
            language::Intervention(language::Fault{{Kind::kSein, "raalte.B3"}, false}));
  EXPECT_THAT(scenario.random_faults.at(0).among,
              testing::Contains(language::Thing{Kind::kOverweg, "best.48.677"}));
  EXPECT_EQ(scenario.delays.at(0).percent, 50);
}

TEST_F(ExerciseFileTest, TakesWhatWindowsSaves) {
  EXPECT_EQ(Read("\xEF\xBB\xBF"
                 "format: 1\r\nstations: best\r\ntitle: Caf\xC3\xA9\r\n")
                .value()
                ->title.en,
            "Café");
  EXPECT_EQ(Read("format: 1\r\nstations: best\r\ntitle: Caf\xE9\r\n").value()->title.en, "Café");
}

TEST_F(ExerciseFileTest, AMistakeHasItsLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"robot: all", "did you mean 'robots'?"},
      {"robots: [Hnoo]", "did you mean 'Hno'?"},
      {"seats: [T]", "write one of best.T, raalte.T"},
      {"seats: [Ovw, ovw]", "listed twice"},
      {"start: 7h", "start"},
      {"timetable: day.csv", "send this timetable along"},
      {"timetable: /etc/passwd", "beside the exercise file"},
      {"script: {at: '8:00', do: message all Yes, sir}", "has a comma in quotes"},
      {"links: {between: Ehv, and: Btl}", "two different stations"},
      {"links: {between: [Ehv, Nvd], and: Hno}", "belong to one station"},
      {"links: [{between: Ehv, and: Hno}, {between: Btl, and: Hno}]", "in a link already"},
      {"links: {between: Ehv, and: Hno, speed: 0}", "from 5 to 300"},
      {"faults: {at: '8:00', fault: sein B4}", "there is no sein 'B4'"},
      {"faults: {fault: sein B3}", "'at' is missing"},
      {"faults: {every: 5, among: sein, minutes: [9, 1]}", "smaller number comes first"},
      {"faults: {every: 5, among: handel, minutes: 1}", "nothing of this can fail"},
      {"delays: {train: 9, minutes: 1}", "has no train '9'"},
      {"script: {at: '8:00', do: hold train 9}", "has no train '9'"},
      {"script: {at: '8:00', do: pause}", "a script can"},
      {"script: {at: '8:00', do: train 9 from Nowhere}", "there is no line 'Nowhere'"},
  };
  for (const auto& [line, cause] : cases) {
    EXPECT_THAT(ErrorIn(two_stations_ + line),
                AllOf(StartsWith("mine.yaml:3: "), HasSubstr(cause)));
  }
  EXPECT_THAT(ErrorIn("format: 1\nstations: [ralte]"),
              AllOf(StartsWith("mine.yaml:2: "), HasSubstr("did you mean 'raalte'?")));
  EXPECT_THAT(ErrorIn("format: 1\nstations: [best, Best]"), HasSubstr("listed twice"));
  EXPECT_THAT(ErrorIn("format: 2\nstations: best\nweather: fog"), HasSubstr("newer Seinhuis"));
  EXPECT_THAT(ErrorIn(""), HasSubstr("'stations' is missing"));
}

TEST_F(ExerciseFileTest, ATimetableMustBePossible) {
  EXPECT_THAT(ErrorIn(two_stations_, "1,best,Btl,7:05,,,Ehv\n1,raalte,Hno,,,,Nvd"),
              StartsWith("t.csv:3: train 1: the exercise has no link from best.Ehv to raalte.Hno"));
  EXPECT_THAT(ErrorIn(two_stations_, "1,best,Btl,7:05,,,Btl"), HasSubstr("where it changes ends"));
  EXPECT_THAT(ErrorIn(two_stations_, "1,best,,7:05,3,7:06,Ehv,2000"), StartsWith("t.csv:2: "));
  EXPECT_THAT(ErrorIn(two_stations_, "1,best,Hno,7:05,,,Ehv"),
              StartsWith("t.csv:2: column 'from'"));
}

}  // namespace
}  // namespace seinhuis
