#include <gmock/gmock.h>

#include "proto/common/csv/csv.h"
#include "server/training/debrief/debrief.h"

namespace seinhuis::debrief {
namespace {

using std::chrono_literals::operator""s;
using std::chrono_literals::operator""min;
using std::chrono_literals::operator""h;
using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

Debrief Sample(std::string name = "Trainee") {
  Operator one{
      .post = "north.T", .title = {"Dispatcher", "Treindienstleider"}, .name = std::move(name)};
  one.actions = 12;
  one.answers = {2, 100s, 65s};
  one.counts[static_cast<std::size_t>(Finding::Type::kSeal)] = 1;
  one.findings = {{Finding::Type::kSeal, {17, 7h + 5min}, "", {"broken", "verbroken"}, {"art. 9"}}};
  return {.exercise = "x1",
          .title = {"A morning", "Een ochtend"},
          .start = 7h,
          .end = 10h,
          .last_seq = 40,
          .head = "c0ffee",
          .trains = {1, 1, 0, 0},
          .operators = {one},
          .graphs = {{.title = {"North"},
                      .to = 1000,
                      .boxes = {{"north.T", 500}},
                      .runs = {{"3612", {{7h, 0}, {7h + 9min, 1000}}}}}}};
}

TEST(RenderTest, Text) {
  EXPECT_EQ(RenderText(Sample(), Language::kEnglish), R"(Debrief: A morning
  Exercise:               x1
  Time:                   07:00:00 - 10:00:00 (3 h 00 min)
  Trains:                 1 entered, 1 left, 0 present
  Incidents:              0
  Findings:               1
  Last record:            40
  Chain head:             c0ffee

Trainee, Dispatcher (north.T)
  Actions:                12
  Time to answer bells:   2 times, 1 min 40 s in all, 50 s on average, 1 min 05 s at most
  Hints:                  none recorded
  1 finding: seal broken 1.

  Fault
  07:05:00  record 17  seal broken: broken
            rule: art. 9
)");
}

TEST(RenderTest, EveryFormatIsInDutchTooAndHasTheChainHead) {
  for (const auto render : {RenderText, RenderCsv, RenderHtml}) {
    EXPECT_THAT(render(Sample(), Language::kDutch),
                AllOf(HasSubstr("verbroken"), Not(HasSubstr("seal broken")), HasSubstr("art. 9"),
                      HasSubstr("c0ffee")));
  }
}

TEST(RenderTest, CsvHasARowForEachMeasureAndFinding) {
  const std::vector<csv::Row> rows = csv::Read(RenderCsv(Sample(), Language::kEnglish), ',');
  ASSERT_EQ(rows.size(), 5);
  EXPECT_THAT(rows[2].cells, ElementsAre("north.T", "Trainee", "total-answers", "", "", "", "2",
                                         "100", "65", "", "", "\r"));
  EXPECT_THAT(rows[3].cells, ElementsAre("north.T", "Trainee", "seal", "17", "07:05:00", "", "", "",
                                         "", "broken", "art. 9", "fault\r"));
}

TEST(RenderTest, ASpreadsheetIsToldOfLettersBeyondAscii) {
  EXPECT_TRUE(RenderCsv(Sample("Zoë"), Language::kEnglish).starts_with("\ufeffpost,"));
}

TEST(RenderTest, ANameIsNeverAFormulaMarkupOrATerminalCommand) {
  for (const std::string name : {"=1+1", "+1", "-1", "@x", " =1,\"2\""}) {
    EXPECT_THAT(csv::Read(RenderCsv(Sample(name), Language::kEnglish), ',').at(1).cells,
                Contains("'" + name));
  }
  EXPECT_THAT(RenderHtml(Sample("<b>&'"), Language::kEnglish),
              AllOf(HasSubstr("&#60;b&#62;&#38;&#39;"), Not(HasSubstr("<b>"))));
  EXPECT_THAT(RenderText(Sample("a\x1b[2J\nb"), Language::kEnglish), HasSubstr("a [2J b"));
}

TEST(RenderTest, ANameCannotReorderTheTextAroundIt) {
  for (const auto render : {RenderText, RenderCsv, RenderHtml}) {
    EXPECT_THAT(render(Sample("a\u009b\u202e\u2067\u200f\u2028\xFF"), Language::kEnglish),
                HasSubstr("a\\x9b\\u202e\\u2067\\u200f\\u2028\uFFFD"));
  }
  EXPECT_THAT(RenderHtml(Sample("علي <رضا"), Language::kEnglish),
              HasSubstr("<h2><bdi>علي &#60;رضا</bdi>, Dispatcher"));
}

TEST(RenderTest, ThePageStandsAloneAndDrawsOnlyTheHoursWithTrains) {
  const std::string page = RenderHtml(Sample(), Language::kEnglish);
  EXPECT_THAT(page, AllOf(HasSubstr("North, 07:00 - 08:30"), Not(HasSubstr("08:30 - 10:00")),
                          HasSubstr("points='0.0,0.0 87.0,270.0 '"), HasSubstr(">3612</text>"),
                          HasSubstr("class='mark'")));
  for (const char* outside : {"<script", "<link", "src=", "url(", "http"}) {
    EXPECT_THAT(page, Not(HasSubstr(outside)));
  }
}

TEST(RenderTest, AnExerciseInWhichNothingHappened) {
  EXPECT_THAT(RenderHtml({}, Language::kEnglish),
              AllOf(HasSubstr("Nobody has acted yet"), Not(HasSubstr("<svg"))));
}

}  // namespace
}  // namespace seinhuis::debrief
