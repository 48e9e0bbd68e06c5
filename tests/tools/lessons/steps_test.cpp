// A lesson's own steps, with a trainee who does not always do as asked.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "proto/language/format.h"
#include "proto/language/parse.h"
#include "server/core/exercise/lesson.h"
#include "server/core/exercise/random.h"
#include "server/core/station/moves.h"
#include "server/tools/lessons/scripted_trainee.h"
#include "tests/tools/lessons/fixtures.h"

namespace seinhuis::lessons {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

const std::string kTour = R"(
  stage: tour
  steps:
    - {do: set handel 9 reversed, say: Throw the points.}
    - {do: set krukje 8 L, refused: true, say: Try the route from I.}
    - {do: ring Nvd, say: Ring.}
    - {do: set handel 9 normal, say: Put them back.}
)";

class LessonStepsTest : public testing::Test {
 protected:
  void Begin(const std::string& keys, const std::string& rest = "") {
    trainee_.emplace(LessonWith(keys, rest), 1, std::chrono::seconds(2));
  }
  std::string Next() {
    const auto step = trainee_->AwaitStep();
    return step ? language::Format(*step) : "the end";
  }
  void Do(const std::string& action) { trainee_->Do(language::ParseAction(action).value()); }
  std::vector<std::string> ObeyToTheEnd() {
    std::vector<std::string> done;
    for (std::string step = Next(); step != "the end"; step = Next()) Do(done.emplace_back(step));
    EXPECT_TRUE(trainee_->has_finished());
    return done;
  }
  std::vector<debrief::Finding::Type> Findings(std::string_view name = kTraineeName) {
    std::vector<debrief::Finding::Type> types;
    for (const debrief::Operator& one : trainee_->Debrief().operators) {
      if (one.name != name) continue;
      for (const debrief::Finding& finding : one.findings) types.push_back(finding.type);
    }
    return types;
  }

  std::optional<ScriptedTrainee> trainee_;
};

TEST_F(LessonStepsTest, WhatTheLessonAsksForIsNoFindingEvenIfItIsRefused) {
  Begin(kTour);
  EXPECT_THAT(ObeyToTheEnd(), ElementsAre("set handel 9 reversed", "set krukje 8 L", "ring Nvd",
                                          "set handel 9 normal"));
  EXPECT_THAT(Findings(), IsEmpty());
}

TEST_F(LessonStepsTest, TheSameRefusalUnaskedIsAFinding) {
  Begin(kTour);
  Do("set krukje 8 L");
  ObeyToTheEnd();
  EXPECT_THAT(Findings(), ElementsAre(debrief::Finding::Type::kRefused));
}

TEST_F(LessonStepsTest, TheCoachLeadsBackWhenAStepHasBeenUndone) {
  Begin(R"(
  stage: tour
  steps:
    - {do: set handel 1 reversed, say: Throw the points.}
    - {do: set krukje 20 reversed, refused: true, say: Try the route onto I.}
)");
  Do(Next());
  Do("set handel 1 normal");
  EXPECT_EQ(Next(), "set handel 1 reversed");
  EXPECT_THAT(trainee_->crewed().Coach(trainee_->post()).text.en,
              testing::StartsWith("First set things"));
  EXPECT_THAT(ObeyToTheEnd(), ElementsAre("set handel 1 reversed", "set krukje 20 reversed",
                                          "set handel 1 normal"));
}

TEST_F(LessonStepsTest, NothingIsTidiedWhileAStepWaitsForTheBarriers) {
  Begin(R"(
  stage: tour
  steps:
    - {do: set handel 9L reversed, say: Bolt the points.}
    - {do: set bomen 18.246 closed, say: Close one.}
    - {do: set bomen 18.382 closed, say: Close the other.}
    - {do: hold knop ovb-gesloten, say: Hold the button.}
    - {do: set krukje 5 L, say: Set the route.}
)");
  for (int step = 0; step < 4; ++step) Do(Next());
  EXPECT_THAT(trainee_->crewed().Coach(trainee_->post()).text.en,
              testing::StartsWith("Wait until"));
  EXPECT_EQ(Next(), "set krukje 5 L");
}

TEST_F(LessonStepsTest, ATourComesToItsEndWhateverWasFiddledWith) {
  const auto lesson = LessonWith(kTour);
  const Logic& logic = lesson->station(lesson->lesson->post.station).logic;
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    ScriptedTrainee trainee(lesson, 1, std::chrono::seconds(2));
    Random random(seed, "fiddling");
    while (trainee.steps() < 25) {
      const auto id = static_cast<ActionId>(random.Between(0, std::ssize(logic.actions) - 1));
      const Verb verb = logic.actions[id].verb;
      if (!IsOperators(verb) || PostOf(logic, id) != lesson->lesson->post.post) continue;
      trainee.Do(MoveOf(logic, {id, verb == Verb::kHold}).action);
    }
    trainee.FollowCoachToTheEnd();
    EXPECT_TRUE(trainee.has_finished()) << "seed " << seed;
  }
}

TEST_F(LessonStepsTest, AHazardThatTheLessonAskedForIsNotHeldAgainstTheTrainee) {
  const std::string steps = R"(
  stage: experiment
  steps:
    - {when: sein A1-3 proceed, do: set handel A1-3 normal, say: Put the signal back.}
    - {do: press knop tr-v-hno, when: krukje 20 reversed, say: Say that the train is in.}
)";
  Begin(steps, kOneTrain);
  EXPECT_THAT(ObeyToTheEnd(), testing::Contains("press knop tr-v-hno"));
  EXPECT_EQ(trainee_->crewed().tracked().lesson_steps(), 2);
  EXPECT_THAT(Findings(), IsEmpty());
}

TEST_F(LessonStepsTest, AStepWhoseMomentNeverComesDoesNotHoldUpTheEnd) {
  Begin("  stage: experiment\n  steps: {when: sein B3 proceed, do: ring Hno, say: Ring.}",
        kOneTrain);
  EXPECT_THAT(ObeyToTheEnd(), testing::Not(testing::Contains("ring Hno")));
}

TEST_F(LessonStepsTest, TheStepsThatAreOverAreSaved) {
  Begin(kTour);
  Do(Next());
  const robots::CrewedExercise& crewed = trainee_->crewed();
  const auto restored =
      robots::CrewedExercise::Restore(crewed.exercise().shared_scenario(), crewed.Save());
  EXPECT_EQ(restored.value().tracked().lesson_steps(), 1);
}

}  // namespace
}  // namespace seinhuis::lessons
