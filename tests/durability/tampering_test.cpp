// Edits of the database with SQL, which leave the hash chain itself as it was.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "db/sqlite/connection.h"
#include "tests/durability/audit.h"
#include "tests/durability/release_fixture.h"

namespace seinhuis::durability {
namespace {

using ::testing::HasSubstr;

enum class WrittenBy : std::uint8_t { kFirstRelease, kThisVersion };

class TamperingTest : public ::testing::TestWithParam<WrittenBy> {
 protected:
  void SetUp() override {
    if (GetParam() == WrittenBy::kFirstRelease) {
      (void)ServeFixture({"1.0.0", "stopped"}, server_);
      return;
    }
    const support::StartedExercise exercise = server_.StartExercise("raalte");
    const auto seat = server_.Join(exercise.codes.at("raalte.T"), "Anna");
    for (int i = 0; i < 1100; ++i)
      ASSERT_THAT(seat->Say("set handel A1-3 reversed"), HasSubstr("refused"));
    ASSERT_EQ(server_.Client({"exercise", "revoke", exercise.id, "T"}).status, 0);
    ASSERT_EQ(server_.Client({"exercise", "end", exercise.id}).status, 0);
  }

  // Picks an ended exercise `e` for which `condition` holds, and runs `sql` with its number as {0}.
  void Tamper(const std::string& condition, const std::string& sql) {
    server_.Stop();
    {
      db::Connection database = Open();
      ASSERT_TRUE(
          database.Script("CREATE TEMP VIEW chosen AS SELECT id, number FROM exercises e "
                          "WHERE last_seq IS NOT NULL AND " +
                          condition));
      const auto chosen = database.First(
          "SELECT id, number FROM chosen", {},
          [](const db::Row& row) { return std::pair(std::string(row.Bytes(0)), row.Integer(1)); });
      ASSERT_TRUE(chosen.value());
      id_ = (*chosen)->first;
      ASSERT_TRUE(database.Script(fmt::format(fmt::runtime(sql), (*chosen)->second)));
    }
    server_.Start();
  }

  db::Connection Open() {
    auto database =
        db::Connection::Open(server_.database(), db::Connection::Access::kWrite).value();
    EXPECT_TRUE(database.Script("PRAGMA synchronous = FULL; PRAGMA cache_spill = OFF"));
    return database;
  }

  void ExpectFound(const std::string& fault) {
    const support::Finished verify = server_.Client({"verify", id_});
    EXPECT_EQ(verify.status, 1);
    EXPECT_THAT(verify.out + verify.err, HasSubstr(fault));
    const support::Finished report = server_.Client({"report", id_});
    EXPECT_EQ(report.status, 1);
    EXPECT_EQ(report.out, "");
    EXPECT_THAT(report.err, HasSubstr(fault));
  }

  static constexpr const char* kLong =
      "(SELECT count(*) FROM snapshots WHERE exercise = e.number) > 2";

  support::TestServer server_;
  std::string id_;
};

TEST_P(TamperingTest, AFindingMovedToAnotherName) {
  Tamper("EXISTS (SELECT 1 FROM records WHERE exercise = e.number AND outcome = 'refused')",
         "UPDATE records SET operator = 'Bram' WHERE exercise = {0} AND outcome = 'refused'");
  ExpectFound("has been altered");
}

TEST_P(TamperingTest, AnEndedExerciseCutShort) {
  Tamper(kLong,
         "DELETE FROM records WHERE exercise = {0} AND seq > 20; "
         "DELETE FROM snapshots WHERE exercise = {0} AND seq > 20; "
         "DELETE FROM revocations WHERE exercise = {0}; "
         "UPDATE exercises SET last_seq = 20 WHERE number = {0}");
  ExpectFound("cut off after record 20");
}

TEST_P(TamperingTest, AnExerciseEmptied) {
  Tamper(kLong,
         "DELETE FROM records WHERE exercise = {0}; DELETE FROM snapshots WHERE exercise = {0}; "
         "DELETE FROM revocations WHERE exercise = {0}; "
         "UPDATE exercises SET last_seq = NULL WHERE number = {0}");
  ExpectFound("all its records are missing");
}

TEST_P(TamperingTest, AnEndedExerciseReopened) {
  Tamper(kLong, "UPDATE exercises SET last_seq = NULL WHERE number = {0}");
  EXPECT_EQ(StatusOf(server_, id_), "broken");
  ExpectFound("has been reopened");
  EXPECT_EQ(server_.Client({"exercise", "end", id_}).status, 0);
  EXPECT_TRUE(Verifies(server_, id_)) << "nothing was added, so ending it again mends it";
}

TEST_P(TamperingTest, TheFirstSnapshotDeleted) {
  Tamper(kLong, "DELETE FROM snapshots WHERE exercise = {0} AND seq = 1");
  ExpectFound("the snapshot after record 1 is missing");
}

TEST_P(TamperingTest, ASnapshotInTheMiddleDeleted) {
  Tamper(kLong,
         "DELETE FROM snapshots WHERE exercise = {0} AND seq = "
         "(SELECT min(seq) FROM snapshots WHERE exercise = {0} AND seq > 1)");
  ExpectFound("is missing");
}

TEST_P(TamperingTest, TheLastSnapshotDeleted) {
  Tamper(kLong,
         "DELETE FROM snapshots WHERE exercise = {0} AND seq = "
         "(SELECT max(seq) FROM snapshots WHERE exercise = {0})");
  ExpectFound("is missing");
}

TEST_P(TamperingTest, ARevocationDeleted) {
  Tamper("number IN (SELECT exercise FROM revocations)",
         "DELETE FROM revocations WHERE exercise = {0}");
  ExpectFound("has been undone");
}

INSTANTIATE_TEST_SUITE_P(Databases, TamperingTest,
                         ::testing::Values(WrittenBy::kFirstRelease, WrittenBy::kThisVersion),
                         [](const auto& info) {
                           return info.param == WrittenBy::kFirstRelease ? "FirstRelease"
                                                                         : "ThisVersion";
                         });

}  // namespace
}  // namespace seinhuis::durability
