#include "tests/db/journal_fixture.h"

namespace seinhuis::db {
namespace {

// Six records, with snapshots at the start and after the third.
class VerifyTest : public JournalTest {
 protected:
  VerifyTest() {
    Put({.exercise = "a", .snapshot = Snapshot{0, "at rest"}});
    earlier_ = Put(Records(1, 3));
    Put({.exercise = "a", .snapshot = Snapshot{3, "state"}});
    head_ = Put(Records(4, 6));
  }

  std::string Fault(const std::optional<Hash>& known = std::nullopt) const {
    return reader().Verify("a", known).value().fault;
  }

  Head earlier_;
  Head head_;
};

TEST_F(VerifyTest, ASoundChainPassesThroughEveryEarlierHead) {
  EXPECT_EQ(reader().Verify("a")->head, head_);
  EXPECT_EQ(Fault(head_.hash), "");
  EXPECT_EQ(Fault(earlier_.hash), "");
  EXPECT_NE(Fault(Hash{1}), "");
}

// Worked out from the description in docs/audit.md, with another implementation of SHA-256.
TEST_F(VerifyTest, TheHashesAreThoseOfTheFormat) {
  EXPECT_EQ(ToHex(head_.hash), "dd728c4a1e118410fe864aeda16d65726f5640710cb6b011f73c5553326d5e53");
}

TEST_F(VerifyTest, FindsAChangeToAnyColumnOfARecord) {
  Tamper("CREATE TABLE kept AS SELECT * FROM records");
  for (const std::string change :
       {"wall_time = 0", "exercise_time = 0", "operator = 'x'", "post = 'x'", "action = 'x'",
        "outcome = 'refused'", "outcome = 'x'", "reason = 'x'", "command_id = 'x'",
        "payload = '[]'", "hash = x'00'", "operator = operator || post, post = ''"}) {
    Tamper("UPDATE records SET " + change + " WHERE seq = 4");
    EXPECT_EQ(Fault(), "record 4 has been altered or moved") << change;
    EXPECT_EQ(reader().Verify("a")->head, earlier_);
    Tamper("DELETE FROM records; INSERT INTO records SELECT * FROM kept");
    ASSERT_EQ(Fault(), "");
  }
}

TEST_F(VerifyTest, FindsTamperingOfOtherKinds) {
  const std::pair<std::string, std::string> cases[] = {
      {"DELETE FROM records WHERE seq = 1", "record 1 is missing"},
      {"DELETE FROM records WHERE seq = 5", "record 5 is missing"},
      {"DELETE FROM records WHERE seq >= 3", "record 3 is missing"},
      {"DELETE FROM records", "record 1 is missing"},
      {"UPDATE records SET seq = 1 << 62 WHERE seq = 6", "record 6 is missing"},
      {"UPDATE records SET seq = 0 WHERE seq = 6", "record 0 does not belong"},
      {"UPDATE records SET seq = -seq WHERE seq IN (4, 5); "
       "UPDATE records SET seq = 9 + seq WHERE seq < 0",
       "record 4 has been altered or moved"},
      {"UPDATE snapshots SET state = x'00' WHERE seq = 0", "snapshot after record 0"},
      {"UPDATE snapshots SET state = x'00' WHERE seq = 3", "snapshot after record 3"},
      {"UPDATE contents SET bytes = x'00'", "started from have been altered"},
      {"DELETE FROM files WHERE path = 'empty.csv'", "started from have been altered"},
      {"UPDATE exercises SET setup = '{}'", "started from have been altered"},
  };
  const std::filesystem::path sound = folder_ / "sound.db";
  ASSERT_TRUE(reader().Backup(sound));
  for (const auto& [sql, fault] : cases) {
    journal_.reset();
    std::filesystem::copy(sound, file_, std::filesystem::copy_options::overwrite_existing);
    Tamper(sql);
    Reopen();
    EXPECT_THAT(Fault(), testing::HasSubstr(fault)) << sql;
  }
}

TEST_F(VerifyTest, OnlyAKnownHeadShowsThatARunningExerciseWasCutOff) {
  Tamper("DELETE FROM records WHERE seq > 4");
  EXPECT_EQ(Fault(), "");
  EXPECT_THAT(Fault(head_.hash), testing::HasSubstr("cut off"));
}

TEST_F(VerifyTest, AnEndedExerciseKnowsItsLength) {
  Put({.exercise = "a", .ends = true});
  EXPECT_EQ(Fault(), "");
  Tamper("DELETE FROM records WHERE seq = 6");
  EXPECT_EQ(Fault(), "the exercise ended at record 6, but its journal ends at 5");
}

}  // namespace
}  // namespace seinhuis::db
