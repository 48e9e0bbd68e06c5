#include "server/training/marks/mark.h"

#include <gmock/gmock.h>

namespace seinhuis::marks {
namespace {

using debrief::Finding;
using ::testing::ElementsAre;
using ::testing::Field;

auto Says(const std::string& english) { return Field(&Text::en, english); }

constexpr Performance kFaultless{.steps = 30, .steps_right = 30, .trains = 2};

TEST(MarkTest, SaysWhereEveryPointWent) {
  Performance did = kFaultless;
  did.faults = 2;
  did.untidy = 1;
  did.hints = 3;
  did.lost = std::chrono::seconds(179);
  const Mark mark = MarkOf(did, Rubric());
  EXPECT_TRUE(mark.passed);
  EXPECT_EQ(mark.points, 69);
  EXPECT_THAT(mark.deductions,
              ElementsAre(Says("2 faults: 20 points off"), Says("1 untidy step: 3 points off"),
                          Says("3 ten-minute periods with hints: 6 points off"),
                          Says("2 minutes of delay to trains: 2 points off")));
}

TEST(MarkTest, ThePassMarkItselfPasses) {
  Performance did = kFaultless;
  did.faults = 4;
  EXPECT_TRUE(MarkOf(did, Rubric()).passed);
  did.lost = std::chrono::minutes(1);
  EXPECT_THAT(MarkOf(did, Rubric()).reasons, ElementsAre(Says("59 points, and a pass needs 60")));
  did.faults = 40;
  EXPECT_EQ(MarkOf(did, Rubric()).points, 0);
}

TEST(MarkTest, NoRubricLetsADangerousFindingPass) {
  Performance did = kFaultless;
  did.dangerous = 1;
  const Mark mark = MarkOf(did, {0, 0, 0, 0, 0, 0, 0, 0});
  EXPECT_FALSE(mark.passed);
  EXPECT_THAT(mark.reasons, ElementsAre(Says("1 dangerous finding: danger always fails")));
}

TEST(MarkTest, DoingNothingOrGuessingDoesNotPass) {
  EXPECT_THAT(MarkOf({}, Rubric()).reasons,
              ElementsAre(Says("0 trains went by, and a pass needs 1"), Says("No step was taken")));
  EXPECT_FALSE(MarkOf({.trains = 3}, Rubric()).passed);
  EXPECT_THAT(MarkOf({.steps = 10, .steps_right = 6, .trains = 1}, Rubric()).reasons,
              ElementsAre(Says("6 of 10 steps were right, and a pass needs 70%")));
}

TEST(MarkTest, APersonIsAllTheirPostsAndATelephoneCallIsNoStep) {
  const std::vector<debrief::Operator> operators = {
      {.name = "Anna", .actions = 9, .findings = {{Finding::Type::kRefused}}, .right = 4},
      {.name = "Bram", .actions = 1, .findings = {{Finding::Type::kHazard}}},
      {.name = "Anna", .actions = 2, .findings = {{Finding::Type::kDelay}}, .right = 2}};
  const Performance did = PerformanceOf(operators, "Anna");
  EXPECT_EQ(did.steps, 7);
  EXPECT_EQ(did.steps_right, 6);
  EXPECT_EQ(did.dangerous, 0);
  EXPECT_EQ(did.faults, 1);
  EXPECT_EQ(did.untidy, 1);
}

}  // namespace
}  // namespace seinhuis::marks
