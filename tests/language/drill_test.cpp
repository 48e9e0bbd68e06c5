#include "proto/language/drill.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>

#include "proto/language/format.h"

namespace seinhuis::language {
namespace {

using ::testing::ElementsAre;

// Answers "done" to everything but the lines that a test gives another answer.
class DrillRunnerTest : public ::testing::Test, public DrillTarget {
 protected:
  std::string Verdict(std::string_view text) {
    const auto result =
        ReadDrill(text).and_then([&](const Drill& d) { return RunDrill(d, *this); });
    if (result) return "pass";
    const DrillFailure& failure = result.error();
    return std::to_string(failure.line) + (failure.lost ? " lost: " : ": ") + failure.message;
  }

  std::map<std::string, Answer> answers_;
  std::vector<std::string> heard_;

 private:
  Answer Hear(const Statement& statement) {
    return answers_[heard_.emplace_back(FormatStatement(statement))];
  }
  Answer Open(const Opening& opening) override { return Hear(opening); }
  Answer Act(const PostAction& action) override { return Hear(action); }
  Answer Intervene(const Intervention& intervention) override { return Hear(intervention); }
  Answer Run(const Advance& advance) override { return Hear(advance); }
  Answer Check(const Expectation& expectation) override { return Hear(expectation); }
};

TEST_F(DrillRunnerTest, RunsEachStatementInOrder) {
  answers_["T: block 1"] = {Answer::Outcome::kRefused, "not free"};
  EXPECT_EQ(Verdict("# Title\nstation halt\n\ntrain 1 from a\nT: refuse block 1\nwait 5"), "pass");
  EXPECT_THAT(heard_, ElementsAre("station halt", "train 1 from a", "T: block 1", "wait 5"));
}

TEST_F(DrillRunnerTest, AWrongExpectationNamesItsLineAndEndsTheDrill) {
  answers_["T: expect lampje x lit"] = {Answer::Outcome::kFailed, "dark"};
  EXPECT_EQ(Verdict("station halt\n\n# Look.\nT: expect lampje x lit\nwait 1\n"),
            "4: expected lampje x lit at T, found dark");
  EXPECT_EQ(heard_.size(), 2);
}

TEST_F(DrillRunnerTest, AnActionMustBeAccepted) {
  answers_["T: block 1"] = {Answer::Outcome::kRefused, "not free"};
  EXPECT_EQ(Verdict("station halt\nT: block 1"),
            "2: expected 'T: block 1' to be accepted, found it refused: not free");
}

TEST_F(DrillRunnerTest, RefusePassesOnlyOnARefusal) {
  EXPECT_EQ(Verdict("station halt\nT: refuse block 1"),
            "2: expected 'T: block 1' to be refused, found it accepted");
  answers_["T: block 1"] = {Answer::Outcome::kInvalid, "no venster 1"};
  EXPECT_EQ(Verdict("station halt\nT: refuse block 1"), "2: 'T: refuse block 1': no venster 1");
}

TEST_F(DrillRunnerTest, ALostTargetIsToldApart) {
  answers_["wait 1"] = {Answer::Outcome::kLost, "no server"};
  EXPECT_EQ(Verdict("station halt\nwait 1"), "2 lost: no server");
}

TEST_F(DrillRunnerTest, RejectsWhatHasNoPlaceInADrillBeforeRunningAnything) {
  EXPECT_EQ(Verdict("# Nothing\n"), "1: expected 'station NAME', found an empty drill");
  EXPECT_EQ(Verdict("wait 1"), "1: a drill opens with 'station NAME' or 'exercise NAME'");
  EXPECT_EQ(Verdict("station halt\nblock 1"), "2: name the post: 'POST: block 1'");
  EXPECT_EQ(Verdict("station halt\nexpect lampje x lit"),
            "2: name the post: 'POST: expect lampje x lit'");
  EXPECT_EQ(Verdict("station halt\npause"), "2: 'pause' is for a live exercise, not for a drill");
  EXPECT_TRUE(heard_.empty());
}

TEST_F(DrillRunnerTest, ReadsWhatWindowsEditorsSave) {
  std::string utf16 = "\xFF\xFE";
  for (const char c : std::string_view("station halt\r\nwait 1\r\n")) utf16 += {c, '\0'};
  EXPECT_EQ(Verdict(utf16), "pass");
  EXPECT_EQ(Verdict("\xEF\xBB\xBFstation halt\r\nwait 1\r\n"), "pass");
  EXPECT_EQ(Verdict("station halt # 45\xB0\r\nT: phone N caf\xE9\r\n"), "pass");
  EXPECT_EQ(heard_.back(), "T: phone N café");
}

}  // namespace
}  // namespace seinhuis::language
