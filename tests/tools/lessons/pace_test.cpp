#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "proto/language/parse.h"
#include "server/core/exercise/entry_text.h"
#include "server/tools/lessons/scripted_trainee.h"
#include "tests/tools/lessons/fixtures.h"

namespace seinhuis::lessons {
namespace {

using robots::Pace;
using std::chrono::hours;
using std::chrono::minutes;
using std::chrono::seconds;

class PaceTest : public testing::Test {
 protected:
  void RunUntil(const Pace& pace) { crewed_.AdvanceTo(pace.until.value()); }

  robots::CrewedExercise crewed_ =
      robots::CrewedExercise::Start(Exercise(LessonWith("  stage: practice", kOneTrain), {}));
  robots::Pacer pacer_;
  robots::Pacer::Rules rules_{.runs_ahead = true};
};

TEST_F(PaceTest, RunsAheadToJustBeforeTheNeedAndNoFurther) {
  const Pace ahead = pacer_.Next(crewed_, rules_);
  ASSERT_EQ(ahead.type, Pace::Type::kAhead);
  EXPECT_GT(ahead.until, hours(9) + minutes(30));
  RunUntil(ahead);
  EXPECT_FALSE(robots::IsAnybodyNeeded(crewed_));

  const Pace approach = pacer_.Next(crewed_, rules_);
  EXPECT_EQ(approach.speed_percent, 100);
  EXPECT_EQ(approach.until, *ahead.until + seconds(3));
  RunUntil(approach);
  EXPECT_TRUE(robots::IsAnybodyNeeded(crewed_));
  EXPECT_EQ(pacer_.Next(crewed_, rules_).type, Pace::Type::kUsual);
}

TEST_F(PaceTest, NeverRunsSlowerThanTheInstructorHasSet) {
  rules_.usual_percent = 100'000;
  const Pace pace = pacer_.Next(crewed_, rules_);
  EXPECT_EQ(pace.type, Pace::Type::kUsual);
  EXPECT_EQ(pace.speed_percent, 100'000);
}

TEST_F(PaceTest, LetsTheOperatorSeeWhatTheyDidBeforeItRunsAhead) {
  pacer_.NoteInput(crewed_.exercise().now());
  EXPECT_EQ(pacer_.Next(crewed_, rules_), (Pace{Pace::Type::kUsual, 100, hours(9) + seconds(2)}));
}

TEST_F(PaceTest, WaitsAfterAFewSecondsAndGoesOnAtAnyInput) {
  rules_.waits = true;
  Pace pace = pacer_.Next(crewed_, rules_);
  for (; pace.until; pace = pacer_.Next(crewed_, rules_)) RunUntil(pace);
  EXPECT_EQ(pace, (Pace{Pace::Type::kWaiting, 0}));
  EXPECT_LT(crewed_.exercise().now(), hours(9) + minutes(31));
  pacer_.NoteInput(crewed_.exercise().now());
  EXPECT_EQ(pacer_.Next(crewed_, rules_).speed_percent, 100);
}

TEST(LessonPaceTest, ATrainThatTheInstructorHoldsNeitherEndsTheLessonNorMakesTheClockRace) {
  ScriptedTrainee trainee(
      LessonWith("  stage: practice", kOneTrain + "script: {at: '09:31', do: hold train 1}"), 1,
      seconds(2));
  trainee.FollowCoachToTheEnd();
  EXPECT_FALSE(trainee.has_finished());
  EXPECT_EQ(robots::Pacer().Next(trainee.crewed(), {.runs_ahead = true}), Pace());
}

TEST(LessonPaceTest, ALastStepThatIsForgottenIsAFindingAndTheLessonEnds) {
  ScriptedTrainee trainee(LessonWith("  stage: examination", kOneTrain), 1, seconds(2));
  const language::Action forgotten = language::ParseAction("set bomen 18.382 open").value();
  for (auto step = trainee.AwaitStep(); step != forgotten; step = trainee.AwaitStep()) {
    trainee.Do(step.value());
  }
  while (trainee.Wait()) {
    for (const language::Action& step : trainee.crewed().Advice(trainee.post())) {
      if (step != forgotten) trainee.Do(step);
    }
    ASSERT_LT(trainee.elapsed(), hours(1));
  }
  EXPECT_TRUE(trainee.has_finished());
  EXPECT_GT(trainee.Debrief().operators.front().FindingCount(), 0);
}

TEST(LessonPaceTest, HowLongAGuidedTraineeTakesHasNoBearingOnWhatHappens) {
  const auto digest_with = [lesson = LessonWith("  stage: first-train", kOneTrain)](RealTime each) {
    Digest digest;
    ScriptedTrainee trainee(lesson, 1, each, [&](const Entry& one) { digest.Add(*lesson, one); });
    trainee.FollowCoachToTheEnd();
    EXPECT_TRUE(trainee.has_finished());
    return digest.Hex();
  };
  EXPECT_EQ(digest_with(seconds(10)), digest_with(hours(2)));
  EXPECT_NE(digest_with(seconds(10)), digest_with(seconds(1)));
}

}  // namespace
}  // namespace seinhuis::lessons
