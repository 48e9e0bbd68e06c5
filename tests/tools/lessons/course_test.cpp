// The bundled course.
#include "server/loading/catalogue/course.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "server/core/exercise/exercise.h"
#include "server/core/exercise/lesson.h"
#include "server/core/exercise/names.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/loading/catalogue/read_course.h"
#include "server/tools/lessons/try_lessons_command.h"

namespace seinhuis::lessons {
namespace {

class BundledCourseTest : public testing::Test {
 protected:
  catalogue::Catalogue catalogue_{"stations"};
  std::vector<std::shared_ptr<const Scenario>> lessons_ = catalogue_.course()->Lessons();
};

TEST_F(BundledCourseTest, EveryLessonIsPassedByObeyingAndFailedByDanger) {
  std::ostringstream out;
  std::ostringstream errors;
  EXPECT_EQ(RunTryLessons({.seeds = 3, .json = true, .bundled = "stations"}, out, errors), 0);
  EXPECT_EQ(errors.str(), "");
  const nlohmann::json result = nlohmann::json::parse(out.str());
  ASSERT_EQ(result.at("lessons").size(), lessons_.size());
  for (std::size_t i = 0; i < lessons_.size(); ++i) {
    const nlohmann::json& lesson = result.at("lessons").at(i);
    EXPECT_TRUE(lesson.at("problems").empty()) << lesson;
    // Without a train nobody can be put in danger, and a keeper's barriers are mostly locked.
    const Scenario& scenario = *lessons_[i];
    const bool is_keepers = scenario.post(scenario.lesson->post).role == Post::Role::kKeeper;
    EXPECT_TRUE(!lesson.at("slip").get<std::string>().empty() ||
                scenario.timetable.trains.empty() || is_keepers)
        << lesson;
  }
  EXPECT_EQ(result.at("posts_not_taught"), nlohmann::json::array());
  EXPECT_EQ(result.at("routes_not_taught"), nlohmann::json::array());
}

TEST_F(BundledCourseTest, EveryLessonFileIsInTheCourse) {
  EXPECT_EQ(lessons_.size(), catalogue::CourseFiles("stations").lessons.size());
}

TEST_F(BundledCourseTest, EveryStationHasEveryStageAndBeginsWithATour) {
  using enum Lesson::Stage;
  for (const std::string& station : catalogue_.StationNames()) {
    std::vector<Lesson::Stage> stages;
    for (const auto& lesson : lessons_) {
      if (lesson->station(lesson->lesson->post.station).name == station)
        stages.push_back(lesson->lesson->stage);
    }
    ASSERT_THAT(stages, testing::IsSupersetOf({kTour, kFirstTrain, kPractice, kExperiment,
                                               kSpecialMoves, kFailures, kExamination}))
        << station;
    EXPECT_EQ(stages.front(), kTour) << station;
  }
}

TEST_F(BundledCourseTest, TheTrainsOfAnExaminationVaryWithTheSeed) {
  for (const auto& lesson : lessons_) {
    if (lesson->lesson->stage != Lesson::Stage::kExamination) continue;
    std::set<std::vector<std::string>> selections;
    for (std::uint64_t seed = 1; seed <= 20; ++seed) {
      const Exercise exercise(lesson, {.seed = seed});
      std::vector<std::string> trains;
      for (const AwaitedTrain& train : exercise.awaited()) trains.push_back(train.booking->number);
      for (const Journey& journey : exercise.journeys()) trains.push_back(journey.number);
      std::ranges::sort(trains);
      selections.insert(trains);
    }
    EXPECT_GE(selections.size(), 3) << lesson->name;
    EXPECT_FALSE(lesson->coach) << lesson->name;
  }
}

TEST_F(BundledCourseTest, EverythingIsInBothLanguages) {
  const auto is_translated = [](const Text& text) { return text.empty() || text.en != text.nl; };
  for (const auto& scenario : lessons_) {
    const Lesson& lesson = *scenario->lesson;
    std::vector<Text> texts = {scenario->about, lesson.goal};
    std::vector<Card> cards = lesson.before;
    std::ranges::copy(lesson.after, std::back_inserter(cards));
    for (const LessonStep& step : lesson.steps) {
      texts.push_back(step.say);
      std::ranges::copy(step.then, std::back_inserter(cards));
    }
    for (const Card& card : cards) texts.push_back(card.text);
    EXPECT_TRUE(std::ranges::all_of(texts, is_translated)) << scenario->name;
  }
  for (const auto& [name, idea] : catalogue_.course()->ideas) {
    EXPECT_TRUE(is_translated(idea.text) && is_translated(idea.protects)) << name;
  }
}

}  // namespace
}  // namespace seinhuis::lessons
