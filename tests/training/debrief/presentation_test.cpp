// What the debrief says beside its findings, and how it orders and folds those.
#include "proto/common/csv/csv.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/training/debrief/roster.h"
#include "tests/training/debrief/lesson.h"

namespace seinhuis::debrief {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

Finding FindingAbout(Finding::Type type, int seq, const std::string& train,
                     const std::string& what) {
  return {type, {static_cast<std::uint64_t>(seq), 7h + seq * 1min}, train, {what}, {"art. 1"}};
}

class PresentationTest : public ::testing::Test {
 protected:
  using enum Finding::Type;

  std::string Shown() {
    debrief_.operators = Roster(roster_).Finish();
    return RenderText(debrief_, Language::kEnglish);
  }

  std::shared_ptr<const Scenario> scenario_ = catalogue::Catalogue("stations").Find("best").value();
  Roster roster_{*scenario_, scenario_->start};
  Roster::Who anna_{PostRef{}, "Anna"};
  Debrief debrief_{.start = 7h, .end = 9h};
};

TEST_F(PresentationTest, TheWorstComeFirstAndRepeatsAreFolded) {
  roster_.Add(anna_, FindingAbout(kRefused, 1, "", "no"));
  roster_.Add(anna_, FindingAbout(kSkipped, 2, "1", "handel 1 was left for train 1"));
  roster_.Add(anna_, FindingAbout(kSkipped, 3, "2", "handel 2 was left for train 2"));
  roster_.Add(anna_, FindingAbout(kHazard, 4, "2", "too soon"));
  roster_.Add(anna_, FindingAbout(kSkipped, 5, "12", "handel 1 was left for train 12"));
  roster_.Add(anna_, FindingAbout(kIncident, 6, "2", "a collision"));
  Finding heavy = FindingAbout(kSkipped, 7, "3", "handel 1 was left for train 3");
  heavy.weight = Finding::Weight::kDangerous;
  roster_.Add(anna_, heavy);

  EXPECT_THAT(Shown(), testing::EndsWith(R"(
  Dangerous
  07:06:00  record 6  incident: a collision
            rule: art. 1
  07:04:00  record 4  hazard: too soon
            rule: art. 1
  07:07:00  record 7  step skipped: handel 1 was left for train 3
            rule: art. 1

  Fault
  07:02:00  record 2  step skipped: handel 1 was left for train 1
            2 times: records 2 (train 1), 5 (train 12)
            rule: art. 1
  07:03:00  record 3  step skipped: handel 2 was left for train 2
            rule: art. 1

  Untidy
  07:01:00  record 1  refused: no
            rule: art. 1
)"));
  EXPECT_THAT(RenderHtml(debrief_, Language::kDutch),
              AllOf(HasSubstr("2 keer: records 2 (trein 1), 5 (trein 12)"),
                    testing::ContainsRegex(">Gevaarlijk</th>.*>Fout</th>.*>Slordig</th>")));
}

TEST_F(PresentationTest, AFloodOfRefusalsHidesNoIncident) {
  for (int seq = 1; seq <= 1200; ++seq) roster_.Add(anna_, FindingAbout(kRefused, seq, "", "no"));
  roster_.Add(anna_, FindingAbout(kIncident, 1201, "1", "a collision"));
  EXPECT_THAT(Shown(), AllOf(HasSubstr("record 1201  incident"), HasSubstr("1201 findings"),
                             HasSubstr("999 times: records 1, 2, "), HasSubstr(" and 979 more")));
}

TEST_F(PresentationTest, NotesAreBriefAndCountForNothing) {
  for (int seq = 1; seq <= 3; ++seq) {
    const std::string train = std::to_string(seq);
    roster_.Note(anna_, FindingAbout(kWrongRoute, seq, train, "train " + train + " took spoor II"));
  }
  for (int seq = 4; seq <= 13; ++seq) {
    roster_.Note(anna_, FindingAbout(kUncalledFor, seq, "", "note " + std::to_string(seq)));
  }
  EXPECT_THAT(Shown(), AllOf(HasSubstr("No findings."), HasSubstr("not held against anyone"),
                             HasSubstr("07:01:00  record 1  train 1 took spoor II (3 times)"),
                             testing::EndsWith("note 10\n  and 3 more\n")));
  EXPECT_EQ(debrief_.FindingCount(), 0);
  EXPECT_THAT(RenderHtml(debrief_, Language::kDutch), HasSubstr("niemand aangerekend"));
  EXPECT_THAT(RenderCsv(debrief_, Language::kEnglish),
              AllOf(HasSubstr("Anna,total-notes,,,,13,"), Not(HasSubstr("spoor II"))));
}

TEST_F(PresentationTest, ItSaysWhenTheCoachWasOn) {
  const auto with = [&](std::vector<CoachSwitch> switches) {
    debrief_.coach = std::move(switches);
    return Shown();
  };
  EXPECT_THAT(with({}), Not(HasSubstr("Coach")));
  EXPECT_THAT(with({{7h, true}}), HasSubstr(" on throughout"));
  EXPECT_THAT(with({{7h, false}}), HasSubstr(" off throughout"));
  EXPECT_THAT(with({{7h, true}, {8h, false}, {8h, true}}), HasSubstr(" on throughout"));
  EXPECT_THAT(with({{7h, true}, {7h + 5min, false}, {8h, true}}),
              HasSubstr(" on from 07:00:00 to 07:05:00, from 08:00:00 to 09:00:00\n"));
  EXPECT_THAT(with({{7h, true}, {7h, false}}), HasSubstr(" off throughout"));
  roster_[anna_].hints = 1;
  EXPECT_THAT(Shown(), HasSubstr(" on from 07:00:00 to 07:00:00\n"));
}

TEST_F(PresentationTest, OnlyFindingsHaveCsvRowsOfAKindWithoutTotal) {
  debrief_.first_day = "2026-05-17";
  debrief_.last_day = "2026-05-18";
  debrief_.coach = {{7h, true}};
  debrief_.fault_count = 1;
  debrief_.faults = {{{"sein 2"}, 8h}};
  roster_.NoteRight(anna_);
  roster_[anna_].hints = 2;
  for (const int seq : {1, 2}) roster_.Add(anna_, FindingAbout(kTakenBack, seq, "", "back"));
  EXPECT_THAT(Shown(), HasSubstr(" 2026-05-17 to 2026-05-18\n"));

  std::vector<std::string> kinds;
  for (const csv::Row& row : csv::Read(RenderCsv(debrief_, Language::kEnglish), ',')) {
    kinds.push_back(row.cells.at(2));
  }
  EXPECT_THAT(kinds, testing::ElementsAre("kind", "total-actions", "total-right", "total-hints",
                                          "taken-back", "taken-back", "total-date", "total-coach",
                                          "total-equipment-fault", "chain-head"));
}

constexpr const char* kOneTrain =
    "train,from,enters,track,arrival,departure,to\n1,Hno,07:00,I,07:06,07:07,Nvd\n";

TEST(DoneRightTest, WhoeverFollowsTheCoachIsToldWhatWentWell) {
  Lesson lesson("raalte", kOneTrain);
  lesson.Sit("T");
  lesson.FollowCoachFor(30min);
  const Debrief debrief = lesson.Assess();
  const Operator& trainee = debrief.operators.at(0);
  EXPECT_EQ(trainee.right, trainee.actions);
  const std::string share =
      std::to_string(trainee.right) + " of " + std::to_string(trainee.actions);
  EXPECT_THAT(RenderText(debrief, Language::kEnglish),
              AllOf(HasSubstr("procedures ask: " + share + "\n"),
                    HasSubstr("without a finding: 1 of 1"), HasSubstr("no bell was kept waiting"),
                    HasSubstr("no train was delayed"), HasSubstr("no action was refused")));
}

TEST(DoneRightTest, NothingIsPraisedThatWentBadly) {
  Lesson lesson("raalte", kOneTrain);
  lesson.Sit("T");
  lesson.Do("set handel A1-3 reversed");
  lesson.Wait(8min);
  EXPECT_THAT(RenderText(lesson.Assess(), Language::kEnglish), Not(HasSubstr("Done right")));

  lesson.FollowCoachFor(30min);
  const Debrief debrief = lesson.Assess();
  EXPECT_LT(debrief.operators.at(0).right, debrief.operators.at(0).actions);
  EXPECT_EQ(debrief.operators.at(0).trains, 1);
  const std::string text = RenderText(debrief, Language::kEnglish);
  EXPECT_THAT(text, HasSubstr("Done right"));
  for (const char* praise : {"without a finding", "no bell", "no train", "no action"}) {
    EXPECT_THAT(text, Not(HasSubstr(praise)));
  }
}

TEST(DoneRightTest, ANeighbourHasOnlyTheTrainsOfItsOwnLines) {
  for (const auto& [post, trains] : {std::pair("Amf", 1), {"Sto", 1}, {"Bnd", 0}}) {
    Lesson lesson("barneveld",
                  "train,from,enters,track,arrival,departure,to\n1,b,07:00,1,07:06,07:07,Sto\n");
    lesson.Sit(post);
    lesson.FollowCoachFor(30min);
    const Debrief debrief = lesson.Assess();
    ASSERT_EQ(debrief.trains.left, 1);
    EXPECT_EQ(debrief.operators.at(0).trains, trains) << post;
  }
}

TEST(FaultLogTest, EachFaultIsListedOnceWithItsTimes) {
  Lesson lesson("raalte", kOneTrain);
  const auto shown = [&] { return RenderText(lesson.Assess(), Language::kEnglish); };
  EXPECT_THAT(shown(), testing::ContainsRegex("Equipment faults: +none"));
  lesson.Wait(7h - lesson.Assess().end);
  for (const char* statement :
       {"fault sein B3", "fault sein B3", "repair sein C3", "repair sein B3", "fault sein B3"}) {
    lesson.Instruct(statement);
    lesson.Wait(1min);
  }
  EXPECT_EQ(lesson.Assess().fault_count, 2);
  EXPECT_THAT(shown(), AllOf(HasSubstr("signal B3 failed at 07:00:00, repaired at 07:03:00\n"),
                             HasSubstr("signal B3 failed at 07:04:00, not repaired\n")));
}

}  // namespace
}  // namespace seinhuis::debrief
