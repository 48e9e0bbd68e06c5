#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>

#include "server/core/exercise/exercise.h"
#include "server/core/exercise/lesson.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/loading/catalogue/course.h"
#include "tests/support/scratch.h"

namespace seinhuis {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::SizeIs;

// Its next line is line 8.
const std::string kLesson = R"(stations: [raalte]
trains: |
  train,from,enters,to
  1,Hno,09:00,Nvd
lesson:
  post: T
  goal: Learn
)";

class LessonFileTest : public testing::Test {
 protected:
  [[nodiscard]] catalogue::Catalogue::Found Read(const std::string& yaml) const {
    return catalogue_.FromUpload({"mine.yaml", yaml}, std::nullopt);
  }
  [[nodiscard]] std::string ErrorIn(const std::string& yaml) const {
    const catalogue::Catalogue::Found found = Read(yaml);
    return found ? "no error" : found.error().Describe();
  }
  [[nodiscard]] std::vector<std::string> ProblemsOfCourse() const {
    std::vector<std::string> problems;
    for (const FileError& problem : catalogue_.course()->problems) {
      problems.push_back(problem.Describe());
    }
    return problems;
  }

  support::Scratch own_;
  catalogue::Catalogue catalogue_{"stations", {own_.folder()}};
};

TEST_F(LessonFileTest, HasOneSeatAndHelpThatFitsItsStage) {
  const auto practice = Read(kLesson + "  stage: practice\n  marks: {pass_mark: 80}").value();
  EXPECT_THAT(practice->seats, ElementsAre(practice->lesson->post));
  EXPECT_THAT(practice->robots, SizeIs(2));
  EXPECT_EQ(practice->lesson->help, Lesson::Help::kOnRequest);
  EXPECT_THAT(practice->lesson->marks, ElementsAre(std::pair("pass_mark", 80)));
  EXPECT_FALSE(Read(kLesson + "  stage: examination").value()->coach);
  EXPECT_EQ(Read(kLesson + "  stage: failures").value()->lesson->marks.at("hint_points"), 0);
}

TEST_F(LessonFileTest, ACardPointsAtAPartOrAWholeKind) {
  const auto lesson =
      Read(kLesson + "  stage: tour\n  before: {text: Look, show: [bomen, sein a1-3]}").value();
  EXPECT_THAT(lesson->lesson->before.at(0).shown, SizeIs(3));
}

TEST_F(LessonFileTest, EachMistakeIsToldWithItsLine) {
  const std::string tour = kLesson + "  stage: tour\n";
  for (const auto& [yaml, line, cause] : std::vector<std::tuple<std::string, int, std::string>>{
           {kLesson + "  stage: tuor", 8, "tour"},
           {tour + "  before: {show: handel 1}", 9, "a card needs"},
           {tour + "  before: {text: A, show: handel 99}", 9, "post T sees no handel 99"},
           {tour + "  before: {text: A, show: chimney}", 9, "name a part"},
           {tour + "  steps: {do: set handel 1 sideways, say: A}", 9, "position"},
           {tour + "  steps: {do: ring Hno, refused: true, say: A}", 9, "cannot be refused"},
           {tour + "  help: none\n  steps: {do: ring Hno, say: A}", 10, "help: every-step"},
           {tour + "  marks: {pass_marks: 3}", 9, "pass_mark'"},
           {tour + "daily: true", 9, "leave this out"},
           {tour + "draws: [[1, 2]]", 9, "no train '2'"},
           {tour + "draws: [[1]]", 9, "two alternatives"},
           {tour + "timetable: t.csv", 2, "either"},
           {"stations: raalte\ntrains: |\n  train,from,enters,to\n  1,Hno,9:99,Nvd", 4, "9:99"},
           {"stations: raalte\nlesson: {post: T, stage: tour, goal: A}", 2, "trains or steps"}}) {
    EXPECT_THAT(ErrorIn(yaml),
                testing::AllOf(testing::StartsWith("mine.yaml:" + std::to_string(line) + ":"),
                               HasSubstr(cause)));
  }
}

TEST_F(LessonFileTest, ASeedDrawsOneAlternativeAndKeepsTheOtherTrains) {
  const auto scenario = Read(R"(stations: [raalte]
trains: |
  train,from,enters,to
  1,Hno,09:00,Nvd
  2,Hno,10:00,Nvd
  3,Hno,11:00,Nvd
  4,Hno,12:00,Nvd
draws: [[2, [3, 4], []]])")
                            .value();
  std::set<std::string> days;
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    const Exercise exercise(scenario, {.seed = seed});
    std::string trains;
    for (const AwaitedTrain& train : exercise.awaited()) trains += train.booking->number;
    days.insert(trains);
  }
  EXPECT_THAT(days, ElementsAre("1", "12", "134"));
}

TEST_F(LessonFileTest, OpensFromItsStoredCopiesAlone) {
  const auto lesson = Read(kLesson + "  stage: tour\n  before: {idea: gone-since}").value();
  const auto copy = catalogue::Catalogue(own_.folder()).FromCopies(catalogue::FilesOf(*lesson));
  EXPECT_EQ(copy.value()->lesson->before.at(0).idea, "gone-since");
  EXPECT_THAT((*copy)->timetable.trains, SizeIs(1));
}

TEST_F(LessonFileTest, ACourseOfOnesOwnFollowsTheBundledOneAndCountsFromTheNextRequest) {
  const std::size_t bundled = catalogue_.course()->Lessons().size();
  own_.Write("course/lessons/mine.yaml",
             kLesson + "  stage: tour\n  before: [{idea: block-working}, {idea: ours}]");
  own_.Write("course/ideas/ours.yaml",
             "ideas: {ours: {title: A, text: B}, block-working: {title: C, text: D}}");
  own_.Write("course/course.yaml", "chapters: {title: Ours, lessons: [mine]}");
  const auto course = catalogue_.course();
  ASSERT_THAT(course->Lessons(), SizeIs(bundled + 1));
  EXPECT_EQ(course->Lessons().back()->name, "mine");
  EXPECT_EQ(course->ideas.at("block-working").text.nl, "D");
  EXPECT_EQ(catalogue_.course(), course);
  EXPECT_THAT(catalogue_.ExerciseNames(), testing::Not(testing::Contains("mine")));
}

TEST_F(LessonFileTest, AMistakeInACourseLeavesTheRestOfItStanding) {
  const std::size_t bundled = catalogue_.course()->Lessons().size();
  own_.Write("course/lessons/broken.yaml", kLesson);
  own_.Write("course/lessons/mine.yaml", kLesson + "  stage: tour\n  after: {ask: blok-working}");
  own_.Write("course/ideas/ours.yaml", R"(ideas:
  ours: {title: A, text: B, question: {text: C, answers: [{text: D, because: E}]}})");
  own_.Write("course/course.yaml", "chapters: {title: A, lessons: [broken, demo, mine, mine, no]}");
  EXPECT_THAT(ProblemsOfCourse(),
              ElementsAre(HasSubstr("two answers or more"), HasSubstr("broken.yaml:"),
                          HasSubstr("no key 'lesson'"),
                          testing::AllOf(HasSubstr("mine.yaml:9"), HasSubstr("block-working")),
                          HasSubstr("in the course already"), HasSubstr("no such exercise")));
  EXPECT_THAT(catalogue_.course()->Lessons(), SizeIs(bundled + 1));
}

}  // namespace
}  // namespace seinhuis
