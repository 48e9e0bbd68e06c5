// The databases in fixtures/ were written by earlier versions, and are never made again.

#include <filesystem>
#include <fstream>

#include "db/sqlite/connection.h"
#include "tests/durability/audit.h"

namespace seinhuis::durability {
namespace {

// In format-1.sqlite a train approaches Best, its signal is clear, and records follow a snapshot.
// format-1.txt has the exercise's id, its head and the keeper's code.
class StoredDatabaseTest : public testing::TestWithParam<std::string> {
 protected:
  StoredDatabaseTest() {
    server_.Stop();
    std::filesystem::copy(GetParam() + ".sqlite", server_.database(),
                          std::filesystem::copy_options::overwrite_existing);
    std::ifstream(GetParam() + ".txt") >> exercise_ >> head_ >> keepers_code_;
  }

  void Edit(const std::string& sql) const {
    ASSERT_TRUE(
        db::Connection::Open(server_.database(), db::Connection::Access::kWrite)->Script(sql));
  }

  support::TestServer server_;
  std::string exercise_;
  std::string head_;
  std::string keepers_code_;
};

INSTANTIATE_TEST_SUITE_P(Format, StoredDatabaseTest,
                         testing::Values("tests/durability/fixtures/format-1"),
                         [](const auto& test) { return std::to_string(test.index + 1); });

TEST_P(StoredDatabaseTest, OpensAuditsAndResumes) {
  server_.Start();
  EXPECT_EQ(server_.Client({"verify", exercise_, "--head", head_}).status, 0);
  EXPECT_EQ(CountRecords(server_, exercise_, "accepted", "set stelknop 1 L90"), 1);
  EXPECT_EQ(CountRecords(server_, exercise_, "refused", "set bomen 1-2 open"), 1);
  EXPECT_EQ(StatusOf(server_, exercise_), "paused");

  const auto keeper = server_.Join(keepers_code_);
  EXPECT_THAT(keeper->Say("set bomen 1-2 open"), testing::StartsWith("refused"));
  ASSERT_EQ(server_.Client({"instruct", exercise_, "speed 1000"}).status, 0);
  ASSERT_EQ(server_.Client({"exercise", "resume", exercise_}).status, 0);
  EXPECT_THAT(keeper->Say("await lampje v-btl dark"), IsOk());
  EXPECT_EQ(server_.Client({"verify", exercise_, "--head", head_}).status, 0);
  EXPECT_THAT(server_.Client({"report", exercise_}).out, testing::HasSubstr("signaller"));
}

TEST_P(StoredDatabaseTest, TheManualsScriptFindsTheSameHead) {
  const std::string script =
      support::RunProgram({"sed", "-n", "/^```python/,/^```$/{/^```/!p}", "docs/audit.md"}).out;
  const support::Finished run =
      support::RunProgram({"/usr/bin/python3", "-c", script, server_.database(), exercise_});
  EXPECT_EQ(run.out, head_ + "\n") << run.err;
}

TEST_P(StoredDatabaseTest, AnAlteredRecordIsServedAndFailsVerification) {
  Edit("UPDATE records SET outcome = 'accepted' WHERE outcome = 'refused'");
  server_.Start();
  const support::Finished verify = server_.Client({"verify", exercise_});
  EXPECT_EQ(verify.status, 1);
  EXPECT_THAT(verify.out + verify.err, testing::HasSubstr("has been altered"));
}

TEST_P(StoredDatabaseTest, ACutOffTailFailsVerificationAgainstTheHead) {
  Edit("DELETE FROM records WHERE seq > 10; DELETE FROM snapshots WHERE seq > 10");
  server_.Start();
  EXPECT_EQ(server_.Client({"verify", exercise_, "--head", head_}).status, 1);
}

TEST_P(StoredDatabaseTest, ANewerOneStopsTheServerAndIsUntouched) {
  Edit("PRAGMA user_version = 999");
  const std::string before = server_.scratch().Read("seinhuis.db");
  EXPECT_THAT([&] { server_.Start(); },
              testing::ThrowsMessage<std::runtime_error>(testing::HasSubstr("newer version")));
  EXPECT_TRUE(server_.scratch().Read("seinhuis.db") == before);
}

}  // namespace
}  // namespace seinhuis::durability
