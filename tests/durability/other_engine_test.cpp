// What a version whose trains really run differently makes of this version's journals.
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "tests/durability/audit.h"
#include "tests/durability/release_fixture.h"

namespace seinhuis::durability {
namespace {

using ::testing::HasSubstr;
using ::testing::IsSubsetOf;
using ::testing::Not;

constexpr const char* kDifference = "did not come out as journalled";

class OtherEngineTest : public ::testing::Test {
 protected:
  // Robots work Raalte, after one mistake, until that many trains have left.
  std::string RunDay(int trains) {
    std::string id = server_.StartExercise("raalte-day").id;
    EXPECT_EQ(server_.Client({"instruct", id, "T: set handel A1-3 reversed"}).status, 1);
    EXPECT_EQ(server_.Client({"instruct", id, "speed 1000"}).status, 0);
    support::Process audit({support::ClientProgram(), "audit", id, "--follow"},
                           server_.environment());
    for (int left = 0; left < trains; ++left) EXPECT_TRUE(audit.ReadThrough("leaves the exercise"));
    return id;
  }

  void Upgrade(int signal = SIGTERM) {
    server_.Stop(signal);
    server_.Start(SLOWER_SERVER);
  }

  std::vector<std::string> Reports(const std::string& id) const {
    std::vector<std::string> reports;
    for (const char* language : {"en", "nl"}) {
      for (const char* format : {"text", "csv", "html"}) {
        const auto report =
            server_.Client({"--language", language, "report", id, "--format", format});
        EXPECT_EQ(report.status, 0) << report.err;
        reports.push_back(report.out);
      }
    }
    return reports;
  }

  support::Finished Replay(const std::string& id, std::size_t seq) const {
    return server_.Client({"replay", id, std::to_string(seq), "--json"});
  }

  support::TestServer server_;
};

nlohmann::json WithoutServerTime(const std::string& replay) {
  nlohmann::json shown = nlohmann::json::parse(replay);
  shown.erase("server_time_ms");
  return shown;
}

std::vector<std::string> FindingRows(const std::string& csv) {
  std::vector<std::string> rows = support::Finished{.out = csv}.Lines();
  std::erase_if(rows, [](const std::string& row) {
    return row.find(",total-") != std::string::npos ||
           row.find(",diverged,") != std::string::npos ||
           row.find(",chain-head,") != std::string::npos || row.find(",kind,") != std::string::npos;
  });
  return rows;
}

TEST_F(OtherEngineTest, AnEndedExerciseKeepsItsDebriefInEveryFormatAndLanguage) {
  const std::string id = RunDay(2);
  ASSERT_EQ(server_.Client({"exercise", "pause", id}).status, 0);
  const std::string made_afresh = Reports(id).at(2);
  ASSERT_EQ(server_.Client({"exercise", "end", id}).status, 0);
  const std::vector<std::string> kept = Reports(id);
  EXPECT_THAT(kept.at(0), testing::AllOf(HasSubstr("refused 1"), Not(HasSubstr(kDifference))));
  // Only the last record and the head, which come first on the page, are new.
  const auto body = [](const std::string& page) { return page.substr(page.find("</dl>")); };
  EXPECT_EQ(body(kept.at(2)), body(made_afresh));

  Upgrade();

  EXPECT_EQ(Reports(id), kept);
  EXPECT_TRUE(Verifies(server_, id));
}

TEST_F(OtherEngineTest, AReplayIsAsItWasOrSaysThatItCannotBe) {
  const std::string id = RunDay(1);
  ASSERT_EQ(server_.Client({"exercise", "end", id}).status, 0);
  const std::size_t records = ReadAudit(server_, id).size();
  std::map<std::size_t, nlohmann::json> before;
  for (std::size_t seq = 1; seq <= records; seq += 1 + seq / 8) {
    before[seq] = WithoutServerTime(Replay(id, seq).out);
  }

  Upgrade();

  std::size_t refused = 0;
  for (const auto& [seq, shown] : before) {
    const support::Finished now = Replay(id, seq);
    if (now.status == 0) {
      EXPECT_EQ(WithoutServerTime(now.out), shown) << seq;
      continue;
    }
    EXPECT_THAT(now.err, HasSubstr(kDifference));
    ++refused;
  }
  EXPECT_GT(refused, 0);
  EXPECT_LT(refused, before.size()) << "nothing differs before the first train";

  const auto rewound = server_.Client({"exercise", "rewind", id, std::to_string(records - 1)});
  EXPECT_EQ(rewound.status, 1);
  EXPECT_THAT(rewound.err, HasSubstr(kDifference));
}

TEST_F(OtherEngineTest, ATrainThatIsStillRunningAtTheEndIsNotShownElsewhere) {
  const support::Scratch scratch;
  const std::string drill = scratch.Write(
      "short.drill", "station best\ntrain 1 from Btl\nwait 60\nmessage all one\nmessage all two\n");
  ASSERT_EQ(server_.Client({"drill", drill}).status, 0);
  const auto listed =
      nlohmann::json::parse(server_.Client({"exercise", "list", "--all", "--json"}).out);
  const std::string id = listed.at(0).at("exercise");
  const std::size_t last_message = ReadAudit(server_, id).size() - 1;
  ASSERT_EQ(Replay(id, last_message).status, 0);

  Upgrade();

  EXPECT_THAT(Replay(id, last_message).err, HasSubstr(kDifference));
}

TEST_F(OtherEngineTest, ADebriefThatTheWrongVersionCutShortIsCompletedByTheRightOne) {
  const std::string id = RunDay(1);
  Upgrade();
  ASSERT_EQ(server_.Client({"exercise", "end", id}).status, 0);
  EXPECT_THAT(server_.Client({"report", id}).out, HasSubstr(kDifference));
  server_.Stop();
  server_.Start();
  EXPECT_THAT(server_.Client({"report", id}).out,
              testing::AllOf(HasSubstr("refused 1"), Not(HasSubstr(kDifference))));
}

TEST_F(OtherEngineTest, AnExerciseThatWasStoppedProperlyResumesAndACrashedOneSaysWhyNot) {
  const std::string stopped = RunDay(1);
  server_.Stop();
  server_.Start();
  const std::string crashed = RunDay(1);

  Upgrade(SIGKILL);

  EXPECT_EQ(StatusOf(server_, stopped), "paused");
  EXPECT_EQ(StatusOf(server_, crashed), "broken");
  EXPECT_THAT(server_.Client({"exercise", "resume", crashed}).err, HasSubstr(kDifference));
  EXPECT_EQ(server_.Client({"exercise", "end", crashed}).status, 0);
  EXPECT_TRUE(Verifies(server_, crashed));
}

TEST_F(OtherEngineTest, ADebriefOfTheFirstReleaseStopsAtTheDifferenceAndInventsNothing) {
  const std::vector<KeptExercise> exercises = ServeFixture({"1.0.0", "stopped"}, server_);
  const auto report = [&](const KeptExercise& exercise) {
    return server_.Client({"report", exercise.id, "--format", "csv"});
  };
  std::map<std::string, std::vector<std::string>> whole;
  for (const KeptExercise& exercise : exercises) {
    whole[exercise.id] = FindingRows(report(exercise).out);
  }

  Upgrade();

  int incomplete = 0;
  for (const KeptExercise& exercise : exercises) {
    const support::Finished now = report(exercise);
    ASSERT_EQ(now.status, 0) << now.err;
    EXPECT_THAT(FindingRows(now.out), IsSubsetOf(whole.at(exercise.id))) << exercise.scene;
    incomplete += now.out.find(kDifference) != std::string::npos ? 1 : 0;
  }
  EXPECT_GT(incomplete, exercises.size() / 2);
}

}  // namespace
}  // namespace seinhuis::durability
