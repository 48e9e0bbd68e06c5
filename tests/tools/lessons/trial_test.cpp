// A trial must be able to fail.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "server/tools/lessons/lesson_trial.h"
#include "tests/tools/lessons/fixtures.h"

namespace seinhuis::lessons {
namespace {

using testing::Contains;
using testing::HasSubstr;

std::vector<std::string> ProblemsOf(const std::string& keys, const std::string& rest) {
  return TryLesson(LessonWith(keys, rest), 1).problems;
}

TEST(LessonTrialTest, MeasuresASoundLesson) {
  const LessonTrial trial = TryLesson(LessonWith("  stage: practice", kOneTrain), 1);
  EXPECT_THAT(trial.problems, testing::IsEmpty());
  EXPECT_THAT(trial.routes, testing::ElementsAre("raalte.from-hno-I", "raalte.to-nvd-I"));
  EXPECT_EQ(trial.first_wait / std::chrono::seconds(1), 12);
  EXPECT_NE(trial.slip, "");
}

TEST(LessonTrialTest, ATrainThatEndsItsJourneyCountsTowardsAPass) {
  EXPECT_THAT(ProblemsOf("  stage: practice",
                         "trains: |\n  train,from,enters,track,arrival\n  1,Hno,09:01,I,09:08"),
              testing::IsEmpty());
}

TEST(LessonTrialTest, FindsALessonWithoutAnEnd) {
  EXPECT_THAT(
      ProblemsOf("  stage: failures", kOneTrain + "script: {at: '09:31', do: hold train 1}"),
      Contains(HasSubstr("never gets to the end")));
}

TEST(LessonTrialTest, FindsAStepThatIsNeverDue) {
  EXPECT_THAT(ProblemsOf("  stage: experiment\n"
                         "  steps: {when: sein B3 proceed, do: ring Hno, say: Ring.}",
                         kOneTrain),
              Contains(HasSubstr("never asked for step 1")));
}

TEST(LessonTrialTest, FindsALessonThatCannotBePassed) {
  EXPECT_THAT(ProblemsOf("  stage: practice\n  marks: {least_trains: 2}", kOneTrain),
              Contains(HasSubstr("does not pass")));
}

TEST(LessonTrialTest, FindsAWaitThatIsTooLong) {
  EXPECT_THAT(ProblemsOf("  stage: practice",
                         "trains: |\n  train,from,enters,track,arrival\n  1,Hno,16:00,I,16:07"),
              Contains(HasSubstr("wait too long")));
}

}  // namespace
}  // namespace seinhuis::lessons
