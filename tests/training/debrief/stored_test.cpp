#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "server/training/debrief/debrief_json.h"
#include "tests/training/debrief/lesson.h"

namespace seinhuis::debrief {
namespace {

using ::testing::HasSubstr;

// Users' databases hold debriefs like this one, so it is never edited.
constexpr const char* kFormat1 = R"({
  "format": 1, "title": {"en": "A day", "nl": "Een dag"},
  "start": 25200000, "end": 28800000, "diverged_at": 0,
  "trains": {"entered": 5, "left": 3, "present": 2}, "incidents": 1,
  "operators": [{
    "post": "halt.T", "title": {"en": "Dispatcher", "nl": "Treindienstleider"},
    "name": "Anna", "robot": false, "actions": 41,
    "answers": {"count": 2, "total": 30000, "longest": 20000},
    "road_shut": {"count": 1, "total": 95000, "longest": 95000},
    "delay": {"count": 0, "total": 0, "longest": 0},
    "counts": {"incident": 1, "hazard": 2, "skipped": 3, "out-of-order": 4, "seal": 5,
               "refused": 6, "slow-answer": 7, "road-shut": 8, "delay": 9},
    "findings": [{"kind": "hazard", "record": 17, "time": 25500000, "train": "71",
                  "what": {"en": "Too soon", "nl": "Te vroeg"},
                  "rule": {"en": "sheet 4", "nl": "blad 4"}}]}],
  "graphs": [{
    "title": {"en": "Halt", "nl": "Halte"}, "from": 1000, "to": 9000,
    "boxes": [{"post": "halt.T", "km": 5000}],
    "runs": [{"train": "71", "points": [[25200000, 1000], [25800000, 9000]]}],
    "closures": [{"km": 5200, "from": 25400000, "to": 25495000}]}]})";

TEST(StoredDebriefTest, TheFirstFormatIsReadWhole) {
  const auto stored = nlohmann::json::parse(kFormat1);
  const Debrief debrief = Restore(stored);
  EXPECT_EQ(Save(debrief), stored);

  const std::string text = RenderText(debrief, Language::kDutch);
  for (const char* piece :
       {"Nabespreking: Een dag", "07:00:00 - 08:00:00", "5 gekomen, 3 vertrokken, 2 aanwezig",
        "Anna, Treindienstleider", "2 keer, samen 30 s, gemiddeld 15 s, hoogstens 20 s",
        "eenmaal, 1 min 35 s", "45 bevindingen: incident 1, gevaar 2,",
        "07:05:00  record 17  gevaar: Te vroeg", "blad 4"}) {
    EXPECT_THAT(text, HasSubstr(piece));
  }
  EXPECT_THAT(text, HasSubstr("Gevaarlijk"));
  for (const char* unknown : {"Datum", "Coach", "Storingen", "Goed gedaan"}) {
    EXPECT_THAT(text, testing::Not(HasSubstr(unknown)));
  }
}

TEST(StoredDebriefTest, ALessonReadsTheSameAfterItHasBeenStored) {
  Lesson lesson("best-lesson");
  lesson.Sit("T");
  lesson.Wait(10min);
  lesson.FollowCoachFor(20min);
  for (const char* statement : {"fault sein 2", "repair sein 2", "fault sein 2"}) {
    lesson.Instruct(statement);
  }
  Debrief made = lesson.Assess();
  ASSERT_GT(made.FindingCount(), 0);
  made.first_day = "2026-05-17";
  made.last_day = "2026-05-18";
  made.coach = {{made.start, true}, {made.start + 5min, false}};
  Operator& trainee = made.operators.at(0);
  trainee.hints = 2;
  trainee.note_count = 3;
  trainee.notes = {trainee.findings.at(0)};
  trainee.findings.at(0).weight = Finding::Weight::kDangerous;

  Debrief kept = Restore(nlohmann::json::parse(Save(made).dump()));
  kept.exercise = made.exercise;
  kept.last_seq = made.last_seq;
  kept.head = made.head;

  for (const Language language : {Language::kEnglish, Language::kDutch}) {
    for (const auto render : {RenderText, RenderCsv, RenderHtml}) {
      EXPECT_EQ(render(kept, language), render(made, language));
    }
  }
}

TEST(StoredDebriefTest, ANewerFormatIsRefused) {
  auto stored = nlohmann::json::parse(kFormat1);
  stored["format"] = 2;
  EXPECT_THROW((void)Restore(stored), std::invalid_argument);
}

}  // namespace
}  // namespace seinhuis::debrief
