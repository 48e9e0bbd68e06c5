#include "server/service/exports/results_file.h"

#include <gmock/gmock.h>
#include <google/protobuf/text_format.h>

#include "proto/common/csv/csv.h"
#include "tests/service/exports/read_workbook.h"

namespace seinhuis::exports {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsSupersetOf;
using testing::Not;
using testing::Pair;
using Request = v1::ExportResultsRequest;

// One trainee failed a lesson and was then passed by the instructor. The other has done nothing.
constexpr const char* kRecord = R"pb(
  class_name: "Monday/evening"
  lessons {
    name: "first"
    title { en: "First train" nl: "Eerste trein" }
  }
  lessons {
    name: "first"
    examination: true
    title { en: "First train" nl: "Eerste trein" }
  }
  trainees {
    trainee: "t1"
    name: "=Jansen, \"Zoë\""
    attempts {
      exercise: "e1"
      lesson: "first"
      title { en: "First train" nl: "Eerste trein" }
      day: "2030-01-31"
      mark {
        points: 80
        steps: 12
        steps_right: 9
        dangerous: 1
        hints: 2
        lost_ms: 90000
        trains: 3
        reasons { en: "A dangerous finding" nl: "Een gevaarlijke bevinding" }
        deductions { en: "20 points off" nl: "20 punten aftrek" }
        rubric { pass_mark: 70 }
      }
      mistakes {
        weight: "dangerous"
        post: "heide.T"
        train: "0601"
        time_ms: 25500000
        label { en: "hazard" nl: "gevaar" }
        what { en: "cleared too soon" nl: "te vroeg veilig" }
        rule { en: "article 4" nl: "artikel 4" }
      }
      posts {
        post: "heide.T"
        title { en: "Heide, box T" nl: "Heide, post T" }
      }
      routes { en: "onto I" nl: "naar I" }
      routes { en: "onto II" nl: "naar II" }
    }
    attempts {
      exercise: "e2"
      lesson: "first"
      title { en: "First train" nl: "Eerste trein" }
      day: "2030-02-07"
      from_time_ms: 25200000
      passed: true
      overruled: true
      mark { points: 60 }
      reviews { kind: KIND_PASS text: "Calm\nand \x1b careful" wall_time_ms: 1896696000000 }
    }
    posts {
      title { en: "Heide, box T" nl: "Heide, post T" }
      attempts: 2
    }
    failures {
      title { en: "points 1" nl: "wissel 1" }
      attempts: 1
    }
    recurring {
      latest { label { en: "delay" nl: "oponthoud" } }
      times: 3
      attempts: 2
    }
  }
  trainees { trainee: "t2" name: "李明" removed: true }
  commonest {
    latest {
      label { en: "hazard" nl: "gevaar" }
      rule { en: "article 4" nl: "artikel 4" }
    }
    times: 4
    attempts: 3
    trainees: 2
  }
)pb";

v1::File Rendered(Request::Format format, std::string_view language = "en") {
  v1::Results results;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(kRecord, &results));
  return RenderResults(results, format, language).value();
}

// Each row's cells by their headings.
std::vector<std::map<std::string, std::string>> ByHeading(const TypedRows& rows) {
  std::vector<std::map<std::string, std::string>> records(rows.size() - 1);
  for (std::size_t row = 1; row < rows.size(); ++row) {
    EXPECT_EQ(rows[row].size(), rows[0].size());
    for (std::size_t i = 0; i < rows[0].size(); ++i) records[row - 1][rows[0][i]] = rows[row].at(i);
  }
  return records;
}

TypedRows ReadCsv(std::string text) {
  EXPECT_TRUE(text.starts_with("\ufeff"));
  std::erase(text, '\r');
  TypedRows rows;
  for (csv::Row& row : csv::Read(text.substr(3), ',')) rows.push_back(std::move(row.cells));
  return rows;
}

TEST(ResultsFileTest, TextTellsOfEveryTraineeAndOfTheClass) {
  const std::string text = Rendered(Request::FORMAT_UNSPECIFIED).content();
  for (const char* part : {
           "Results: Monday/evening\nThe marks are the trainer's own",
           "=Jansen, \"Zoë\"\n  2 attempts, 1 passed\n",
           "1. 2030-01-31  First train\n     Result:         not passed, 80 points\n",
           "     Why:            A dangerous finding\n     Points off:     20 points off\n",
           "steps right 9 of 12, trains 3, periods with hints 2, time lost 1 min 30 s",
           "07:05:00  hazard: cleared too soon",
           "passed, 60 points (the instructor overruled the mark, which was: not passed)",
           " overruled to passed: Calm and \\x1b careful\n",
           "Heide, box T (2 attempts)",
           "points 1 (1 attempt)",
           "Keeps going wrong: delay: 3 times in 2 attempts\n",
           "李明 (no longer in the class)\n  No attempts yet.\n",
           "commonest mistakes\n  hazard: 4 times in 3 attempts, by 2 trainees\n",
           "trainees\n    rule: article 4",
       }) {
    EXPECT_THAT(text, HasSubstr(part));
  }
}

TEST(ResultsFileTest, DutchTextHasNoEnglish) {
  const std::string text = Rendered(Request::FORMAT_TEXT, "nl").content();

  EXPECT_THAT(text, HasSubstr("onvoldoende, 80 punten"));
  for (const char* word : {"attempt", "passed", "points", "trains", "time", "rule", " the "}) {
    EXPECT_THAT(text, Not(HasSubstr(word)));
  }
}

TEST(ResultsFileTest, CsvHasARowForEachAttemptAndForATraineeWithout) {
  const auto rows = ByHeading(ReadCsv(Rendered(Request::FORMAT_CSV, "nl").content()));

  ASSERT_EQ(rows.size(), 3);
  EXPECT_THAT(
      rows[0],
      IsSupersetOf({Pair("name", "'=Jansen, \"Zoë\""), Pair("date", "2030-01-31"),
                    Pair("title", "Eerste trein"), Pair("passed", "no"), Pair("points", "80"),
                    Pair("pass_mark", "70"), Pair("steps", "12"), Pair("steps_right", "9"),
                    Pair("dangerous", "1"), Pair("hints", "2"), Pair("seconds_lost", "90"),
                    Pair("trains", "3"), Pair("routes", "naar I; naar II"), Pair("exercise", "e1"),
                    Pair("lesson", "first"), Pair("trainee", "t1")}));
  EXPECT_THAT(rows[1], IsSupersetOf({Pair("attempt", "2"), Pair("passed", "yes"),
                                     Pair("overruled", "yes"), Pair("again_from", "07:00:00")}));
  EXPECT_THAT(rows[2], IsSupersetOf({Pair("name", "李明"), Pair("removed", "yes"),
                                     Pair("passed", ""), Pair("trainee", "t2")}));
}

TEST(ResultsFileTest, WorkbookHasTraineesByLessonsAttemptsAndFindings) {
  const auto sheets = ReadWorkbook(Rendered(Request::FORMAT_XLSX).content());

  EXPECT_THAT(
      sheets.at("Overview"),
      ElementsAre(
          ElementsAre("str:Trainee", "str:Attempts", "str:Lessons passed", "str:First train",
                      "str:First train: points", "str:First train (examination)",
                      "str:First train (examination): points"),
          ElementsAre("str:=Jansen, \"Zoë\"", "int:2", "int:1", "str:passed", "int:60", "", ""),
          ElementsAre("str:李明", "int:0", "int:0", "", "", "", "")));
  EXPECT_THAT(ByHeading(sheets.at("Attempts")).at(0),
              IsSupersetOf({Pair("str:Date", "datetime:2030-01-31 00:00:00"),
                            Pair("str:Time lost", "timedelta:0:01:30"),
                            Pair("str:Passed", "bool:False"), Pair("str:Points", "int:80")}));
  EXPECT_THAT(sheets.at("Findings").at(1),
              ElementsAre("str:=Jansen, \"Zoë\"", "int:1", "datetime:2030-01-31 00:00:00",
                          "str:First train", "str:Heide, box T", "time:07:05:00", "str:0601",
                          "str:dangerous", "str:hazard", "str:cleared too soon", "str:article 4"));
  EXPECT_THAT(sheets.at("Commonest mistakes").at(1),
              ElementsAre("str:hazard", "int:2", "int:3", "int:4", "str:article 4", ""));
  EXPECT_THAT(sheets.at("Notes").at(1).at(0), HasSubstr("the trainer's own"));
}

TEST(ResultsFileTest, EmptyClassGivesAFileInEveryFormat) {
  const auto rendered = [](Request::Format format) {
    return RenderResults({}, format, "nl").value().content();
  };

  EXPECT_THAT(rendered(Request::FORMAT_TEXT), HasSubstr("Nog niemand"));
  EXPECT_EQ(std::ranges::count(rendered(Request::FORMAT_CSV), '\n'), 1);
  EXPECT_THAT(ReadWorkbook(rendered(Request::FORMAT_XLSX)).at("Overzicht"),
              ElementsAre(ElementsAre("str:Cursist", "str:Pogingen", "str:Lessen gehaald")));
}

TEST(ResultsFileTest, FileIsNamedAfterTheClassWithoutItsSlashes) {
  EXPECT_EQ(Rendered(Request::FORMAT_TEXT).name(), "results-Monday-evening.txt");
  EXPECT_EQ(Rendered(Request::FORMAT_CSV, "nl").name(), "resultaten-Monday-evening.csv");
}

TEST(ResultsFileTest, UnknownFormatIsRefused) {
  const auto file = RenderResults({}, static_cast<Request::Format>(9), "en");

  ASSERT_FALSE(file);
  EXPECT_EQ(file.error().code, rpc::Code::kInvalidArgument);
}

}  // namespace
}  // namespace seinhuis::exports
