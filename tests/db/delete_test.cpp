#include <fmt/format.h>

#include <random>
#include <thread>

#include "tests/db/journal_fixture.h"

namespace seinhuis::db {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class DeleteTest : public JournalTest {
 protected:
  // Exercises whose records, of all sizes, lie mixed. Whatever belongs to "b" says "secret-b".
  void Fill(const std::vector<std::string>& ids, Seq records) {
    std::mt19937 random(1);
    for (const std::string& id : ids) {
      Origin origin = SomeOrigin();
      origin.name = "secret-" + id;
      origin.files["secret-" + id + ".csv"] = Repeated("secret-" + id, 900);
      Put({.exercise = id, .origin = origin, .revocations = {{"secret-" + id, 1}}});
    }
    for (Seq seq = 1; seq <= records; ++seq) {
      for (const std::string& id : ids) {
        Write write = Records(seq, seq, id);
        write.records[0].operator_name = "secret-" + id;
        write.records[0].payload = Repeated("secret-" + id, random() % (seq % 50 == 0 ? 2000 : 90));
        if (seq % 100 == 0) write.snapshot = {seq, Repeated("secret-" + id, random() % 900)};
        write.ends = seq == records;
        journal_->Append(std::move(write), {});
      }
    }
    Put(Records(1, 1));
  }

  static std::string Repeated(const std::string& text, std::size_t times) {
    return fmt::format("{}", fmt::join(std::vector(times, text), ""));
  }

  // Another process reads them, since closing the database here would drop the journal's locks.
  bool FilesHold(const std::string& text) const {
    const std::string search = fmt::format("grep -rqaF '{}' '{}'", text, folder_.string());
    return std::system(search.c_str()) == 0;  // NOLINT(bugprone-command-processor)
  }
};

TEST_F(DeleteTest, NoByteIsLeftAndTheOthersAreWhole) {
  std::vector<std::string> ids = {"b", "c", "d", "e", "f", "g"};
  Fill(ids, 1200);
  for (; !ids.empty(); ids.pop_back()) {
    ASSERT_TRUE(FilesHold("secret-" + ids.back()));
    for (const std::string& id : ids) EXPECT_EQ(reader().Verify(id)->head.seq, 1200);
    ASSERT_TRUE(journal_->Delete(ids.back(), "instructor"));
    ASSERT_TRUE(journal_->Erase(0s));
    EXPECT_FALSE(FilesHold("secret-" + ids.back())) << ids.back();
  }
  Put(Records(2, 500));
  Reopen();
  EXPECT_FALSE(FilesHold("secret-"));
  EXPECT_EQ(reader().Verify("a")->head.seq, 500);
}

TEST_F(DeleteTest, CopiesThatAnotherProgramLeftBehindGoToo) {
  Fill({"b"}, 200);
  Tamper(
      "PRAGMA secure_delete = OFF; CREATE TABLE copy AS SELECT * FROM records; DROP TABLE copy; "
      "UPDATE records SET payload = '' WHERE exercise = 2 AND seq % 2 = 0");
  ASSERT_TRUE(journal_->Delete("b", "instructor"));
  ASSERT_TRUE(journal_->Erase(0s));
  EXPECT_FALSE(FilesHold("secret-b"));
}

TEST_F(DeleteTest, CommitsGoOnMeanwhile) {
  Fill({"b", "c"}, 3000);
  Seq seq = 1;
  std::jthread writing([&](const std::stop_token& stop) {
    for (; !stop.stop_requested(); ++seq) Put(Records(seq + 1, seq + 1));
  });
  ASSERT_TRUE(journal_->Delete("b", "instructor"));
  ASSERT_TRUE(journal_->Erase(10s));
  writing = {};
  EXPECT_FALSE(FilesHold("secret-b"));
  Reopen();
  EXPECT_EQ(reader().Verify("a")->head.seq, seq);
  EXPECT_EQ(reader().Verify("c")->head.seq, 3000);
}

TEST_F(DeleteTest, ANoteOfItsIdAndHeadTakesItsPlace) {
  const Head head = Put({.exercise = "a", .records = {Numbered(1)}, .ends = true});
  EXPECT_EQ(journal_->Delete("a", "instructor")->record, head);
  for (int erased = 0; erased < 2; ++erased) {
    EXPECT_THAT(reader().Verify("a").error().cause,
                testing::AllOf(HasSubstr("a was deleted"), HasSubstr(ToHex(head.hash))));
    EXPECT_THAT(reader().Exercises().value(), testing::IsEmpty());
    EXPECT_EQ(Try({.exercise = "a", .origin = SomeOrigin()}), Failure::kDeleted);
    EXPECT_EQ(FailureOf(journal_->Delete("a", "instructor")), Failure::kDeleted);
    Reopen();
    ASSERT_TRUE(journal_->Erase(0s));
  }
}

TEST_F(DeleteTest, OnlyWhatHasEndedCanGo) {
  EXPECT_EQ(FailureOf(journal_->Delete("a", "instructor")), Failure::kOutOfOrder);
  EXPECT_EQ(FailureOf(journal_->Delete("z", "instructor")), Failure::kNotFound);
  EXPECT_THAT(reader().Logbook()->entries, testing::IsEmpty());
}

TEST_F(DeleteTest, AgeCountsFromTheLastRecordOfAnEndedExercise) {
  Fill({"b"}, 7);
  EXPECT_THAT(reader().EndedBy(WallTime(6ms)).value(), testing::IsEmpty());
  EXPECT_THAT(reader().EndedBy(WallTime(7ms)).value(), testing::ElementsAre("b"));
}

TEST_F(DeleteTest, AReaderThatHoldsTheLogPutsErasingOff) {
  Fill({"b"}, 10);
  Connection other = Connection::Open(file_, Connection::Access::kRead).value();
  ASSERT_TRUE(other.Script("BEGIN; SELECT count(*) FROM records"));
  ASSERT_TRUE(journal_->Delete("b", "instructor"));
  EXPECT_EQ(FailureOf(journal_->Erase(0s)), Failure::kInUse);
  EXPECT_EQ(Put(Records(2, 2)).seq, 2);

  ASSERT_TRUE(other.Script("COMMIT"));
  EXPECT_TRUE(journal_->Erase(0s));
  EXPECT_FALSE(FilesHold("secret-b"));
}

TEST_F(DeleteTest, WhatADamagedPageHoldsUpIsFinishedInABackup) {
  Fill({"b", "c"}, 100);
  Tamper("CREATE TABLE too_large_to_check_at_start AS SELECT zeroblob(17000000)");
  journal_.reset();
  constexpr std::int64_t kPageBytes = 4096;
  const auto record = static_cast<std::int64_t>(BytesOf(file_).find("secret-bbest.Tset handel 51"));
  Overwrite(file_, record / kPageBytes * kPageBytes, "damage");
  Reopen();
  ASSERT_TRUE(journal_->Delete("b", "instructor"));
  EXPECT_EQ(FailureOf(journal_->Erase(0s)), Failure::kDamaged);

  ASSERT_TRUE(reader().Backup(folder_ / "copy.db"));
  journal_.reset();
  std::filesystem::rename(folder_ / "copy.db", file_);
  Reopen();
  ASSERT_TRUE(journal_->Erase(0s));
  EXPECT_FALSE(FilesHold("secret-b"));
  EXPECT_TRUE(FilesHold("secret-c"));
}

TEST_F(DeleteTest, ABackupLacksWhatIsNotYetErased) {
  Fill({"b", "c"}, 200);
  ASSERT_TRUE(journal_->Delete("b", "instructor"));
  const std::filesystem::path copy = folder_ / "copy.db";
  EXPECT_THAT(reader().Backup(copy).value().losses, testing::IsEmpty());
  EXPECT_EQ(BytesOf(copy).find("secret-b"), std::string::npos);
  EXPECT_EQ(reader().Backup().value()->Next(1 << 24).value().find("secret-b"), std::string::npos);

  const auto served = Journal::Open(copy).value();
  EXPECT_TRUE(served->Erase(0s));
  EXPECT_EQ(FailureOf(served->reader().Summary("b")), Failure::kDeleted);
  EXPECT_TRUE(served->reader().Verify("c")->sound());
  EXPECT_EQ(served->reader().Summary("c"), reader().Summary("c"));
}

TEST_F(DeleteTest, AReadThatADeletionOvertakesFails) {
  Fill({"b"}, 600);
  const Result<> read = reader().ForEach("b", {}, [&](const Record& record) {
    return record.seq > 1 || (journal_->Delete("b", "instructor") && journal_->Erase(0s));
  });
  EXPECT_EQ(FailureOf(read), Failure::kDeleted);
}

TEST_F(DeleteTest, TheLogbookShowsAnEntryThatIsAlteredOrRemoved) {
  for (int entry = 0; entry < 3; ++entry) {
    ASSERT_TRUE(journal_->Note({.operator_name = "instructor", .kind = LogbookEntry::kBackup}));
  }
  const LogbookPage page = reader().Logbook().value();
  EXPECT_EQ(page.fault, "");
  EXPECT_EQ(page.head, (Head{3, page.entries.back().hash}));
  EXPECT_THAT(reader().Logbook(3)->entries, testing::SizeIs(2));
  Tamper("UPDATE logbook SET operator = 'server' WHERE seq = 2");
  EXPECT_EQ(reader().Logbook()->fault, "entry 2 has been altered");
  Tamper("DELETE FROM logbook WHERE seq = 1");
  EXPECT_EQ(reader().Logbook()->fault, "entry 1 is missing");
}

}  // namespace
}  // namespace seinhuis::db
