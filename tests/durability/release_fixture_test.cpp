// What a release stored reads the same today, and what it left paused runs on.

#include "tests/durability/release_fixture.h"

#include <algorithm>
#include <cctype>
#include <chrono>
#include <nlohmann/json.hpp>
#include <optional>
#include <regex>
#include <set>

#include "tests/durability/audit.h"
#include "tests/durability/same_answer.h"
#include "tests/durability/same_debrief.h"

namespace seinhuis::durability {
namespace {

Notation NotationOf(const KeptAnswer& answer) {
  const bool json = answer.path.ends_with(".json") || answer.path.ends_with(".jsonl");
  return json ? Notation::kJsonLines : Notation::kText;
}

// What a robot says that it waits for is today's advice, and no part of the record.
std::string WithoutRobotsRemarks(const std::string& replay) {
  static const std::regex kRemark(R"((  robot)  .*(\n {6}.*)*)");
  return std::regex_replace(replay, kRemark, "$1");
}

class ReleaseFixtureTest : public testing::TestWithParam<FixtureName> {
 protected:
  // The client's standard output.
  std::string Ask(const std::vector<std::string>& arguments) const {
    const support::Finished client = server_.Client(arguments);
    EXPECT_EQ(client.status, 0) << testing::PrintToString(arguments) << client.out << client.err;
    return client.out;
  }

  std::vector<KeptExercise> Those(bool ended) const {
    std::vector<KeptExercise> those = exercises_;
    std::erase_if(those, [&](const KeptExercise& exercise) { return exercise.ended != ended; });
    EXPECT_FALSE(those.empty());
    return those;
  }
  std::vector<KeptExercise> Ended() const { return Those(true); }
  std::vector<KeptExercise> Paused() const { return Those(false); }

  // Leaving frees a seat that was stored as taken, so that its robot takes over at once.
  void JoinAndLeaveEverySeat(const KeptExercise& exercise) const {
    EXPECT_FALSE(exercise.codes.empty());
    for (const auto& [post, code] : exercise.codes) {
      const auto seat = server_.Join(code, "Trainee Z");
      EXPECT_THAT(seat->Say("who"), testing::HasSubstr(post + " Trainee Z"));
      seat->CloseInput();
      EXPECT_EQ(seat->Wait().status, 0) << post;
    }
  }

  // Runs until the trains that were there have left, and so has one that came after them.
  testing::AssertionResult TrainsGetThrough(const KeptExercise& exercise) const {
    using nlohmann::json;
    constexpr std::chrono::milliseconds kLongest = std::chrono::hours(2);
    const json paused = json::parse(Ask({"replay", exercise.id, "--json"}));
    std::set<std::string> awaited;
    for (const json& train : paused.at("trains")) {
      awaited.insert("train " + train.at("number").get<std::string>() + " leaves the exercise");
    }
    if (awaited.empty()) return testing::AssertionFailure() << "it was paused without trains";

    Ask({"instruct", exercise.id, "speed 1000"});
    support::Process audit({support::ClientProgram(), "audit", exercise.id, "--follow", "--format",
                            "jsonl", "--from", paused.at("time")},
                           server_.environment());
    Ask({"exercise", "resume", exercise.id});
    std::optional<std::int64_t> deadline_ms;
    bool further_train_left = false;
    while (!awaited.empty() || !further_train_left) {
      const std::optional<std::string> line = audit.ReadLine();
      if (!line) return testing::AssertionFailure() << "nothing more happens " << audit.Errors();
      const json record = json::parse(*line);
      if (record.at("seq") <= exercise.records) continue;
      if (record.contains("incidents") || record.at("outcome") == "refused") {
        return testing::AssertionFailure() << *line;
      }
      const std::int64_t time_ms = record.at("time_ms");
      if (!deadline_ms) deadline_ms = time_ms + kLongest.count();
      if (time_ms > *deadline_ms) {
        return testing::AssertionFailure() << "still awaited: " << testing::PrintToString(awaited);
      }
      const std::string action = record.at("action");
      if (action.ends_with(" leaves the exercise") && awaited.erase(action) == 0) {
        further_train_left = true;
      }
    }
    return testing::AssertionSuccess();
  }

  // Only a debrief's date may depend on the time zone, so no fixture was made in this one.
  support::TestServer server_{{}, {{"TZ", "XXX-13:45"}}};
  const std::vector<KeptExercise> exercises_ = ServeFixture(GetParam(), server_);
  const std::vector<Correction> corrections_ = Corrections();
};

INSTANTIATE_TEST_SUITE_P(Release, ReleaseFixtureTest, testing::ValuesIn(ReleaseFixtures()),
                         [](const auto& test) {
                           std::string name = test.param.release + "_" + test.param.database;
                           std::ranges::replace_if(
                               name, [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
                           return name;
                         });

TEST_P(ReleaseFixtureTest, AuditsReadTheSame) {
  for (const KeptExercise& exercise : exercises_) {
    for (const KeptAnswer& audit : exercise.Answers("audit.*")) {
      EXPECT_TRUE(SameAnswer(audit.text, Ask(audit.arguments), NotationOf(audit),
                             exercise.ended ? Ending::kSame : Ending::kMayGoOn))
          << audit.path;
    }
  }
}

TEST_P(ReleaseFixtureTest, ChainsVerifyUnderTheSameHead) {
  for (const KeptExercise& exercise : exercises_) {
    EXPECT_THAT(Ask({"verify", exercise.id, "--head", exercise.head}), IsOk()) << exercise.scene;
  }
  for (const KeptExercise& exercise : Ended()) {
    for (const KeptAnswer& verdict : exercise.Answers("verify.*")) {
      EXPECT_TRUE(SameAnswer(verdict.text, Ask(verdict.arguments))) << verdict.path;
    }
  }
}

TEST_P(ReleaseFixtureTest, DebriefsKeepTheirColumnsOperatorsIncidentsAndRefusals) {
  for (const KeptExercise& exercise : exercises_) {
    for (const KeptAnswer& debrief : exercise.Answers("debrief.*.csv")) {
      EXPECT_TRUE(SameDebriefCsv(Corrected(debrief, corrections_), Ask(debrief.arguments),
                                 exercise.ended ? Ending::kSame : Ending::kMayGoOn))
          << debrief.path;
    }
  }
}

TEST_P(ReleaseFixtureTest, EndedDebriefsNameTheSameAsTextAndHtmlInBothLanguages) {
  for (const KeptExercise& exercise : Ended()) {
    const std::string csv = Corrected(exercise.Answers("debrief.en.csv").front(), corrections_);
    for (const char* pattern : {"debrief.*.text", "debrief.*.html"}) {
      for (const KeptAnswer& debrief : exercise.Answers(pattern)) {
        EXPECT_TRUE(SameDebriefPage(Corrected(debrief, corrections_), csv, Ask(debrief.arguments)))
            << debrief.path;
      }
    }
  }
}

TEST_P(ReleaseFixtureTest, ReplaysAreTheSame) {
  for (const KeptExercise& exercise : exercises_) {
    for (const KeptAnswer& replay : exercise.Answers("replay.*")) {
      EXPECT_TRUE(SameAnswer(WithoutRobotsRemarks(Corrected(replay, corrections_)),
                             WithoutRobotsRemarks(Ask(replay.arguments)), NotationOf(replay)))
          << replay.path;
    }
  }
}

TEST_P(ReleaseFixtureTest, PausedExercisesRunOnAndEnd) {
  for (const KeptExercise& exercise : Paused()) {
    SCOPED_TRACE(exercise.scene);
    ASSERT_EQ(StatusOf(server_, exercise.id), "paused");
    JoinAndLeaveEverySeat(exercise);
    EXPECT_TRUE(TrainsGetThrough(exercise));
    Ask({"exercise", "end", exercise.id});
    EXPECT_THAT(Ask({"verify", exercise.id, "--head", exercise.head}), IsOk());
    const std::string debrief = Ask({"report", exercise.id, "--format", "csv"});
    EXPECT_THAT(debrief, testing::HasSubstr(",robot,total-actions,"));
    EXPECT_THAT(debrief, testing::Not(testing::HasSubstr(",diverged,")));
  }
}

TEST(CorrectionTest, EachOneCorrectsADebriefOrAReplay) {
  std::vector<Correction> unused = Corrections();
  for (const FixtureName& name : ReleaseFixtures()) {
    if (unused.empty()) break;
    support::TestServer server;
    for (const KeptExercise& exercise : ServeFixture(name, server)) {
      for (const char* pattern : {"debrief.*", "replay.*"}) {
        for (const KeptAnswer& answer : exercise.Answers(pattern)) {
          std::erase_if(unused, [&](const Correction& one) { return one.AppliesTo(answer); });
        }
      }
    }
  }
  for (const Correction& one : unused) ADD_FAILURE() << "no " << one.answers << " has " << one.was;
}

}  // namespace
}  // namespace seinhuis::durability
