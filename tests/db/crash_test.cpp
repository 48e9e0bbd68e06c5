// What a crash leaves beside a database, sound or damaged.

#include <map>

#include "db/sqlite/log_file.h"
#include "tests/db/journal_fixture.h"

namespace seinhuis::db {
namespace {

namespace fs = std::filesystem;
using testing::Contains;
using testing::HasSubstr;

class CrashTest : public JournalTest {
 protected:
  static constexpr std::int64_t kFrameBytes = 4096 + 24;

  CrashTest() {
    fs::create_directory(crashed_.parent_path());
    PutEach(1, 20);
    Crash();
  }

  void PutEach(Seq first, Seq last) {
    for (Seq seq = first; seq <= last; ++seq) Put(Records(seq, seq));
  }

  // Takes the files as a killed server would leave them.
  void Crash() const {
    for (const char* suffix : {"", "-wal", "-shm"}) Take(suffix);
  }
  void Take(const std::string& suffix) const {
    fs::copy_file(file_.string() + suffix, crashed_.string() + suffix,
                  fs::copy_options::overwrite_existing);
  }

  std::int64_t LogBytes() const { return ScanLog(crashed_)->bytes; }

  std::map<fs::path, std::string> Files() const {
    std::map<fs::path, std::string> files;
    for (const fs::path& file : fs::directory_iterator(crashed_.parent_path())) {
      if (file.string().find("-backed-up-") == std::string::npos) files[file] = BytesOf(file);
    }
    return files;
  }

  // Returns the reason.
  std::string RefusedUntouched() const {
    const auto before = Files();
    const auto journal = Journal::Open(crashed_);
    EXPECT_EQ(FailureOf(journal), Failure::kDamaged);
    EXPECT_TRUE(Files() == before);
    return journal ? "" : journal.error().cause;
  }

  // Returns the last record.
  Seq OpensInSilence() const {
    const auto journal = Journal::Open(crashed_);
    if (!journal) throw std::runtime_error(journal.error().cause);
    EXPECT_EQ((*journal)->loss(), "");
    return (*journal)->reader().Verify("a")->head.seq;
  }

  const fs::path crashed_ = folder_ / "crashed" / "test.db";
  const std::string log_ = crashed_.string() + "-wal";
  const std::string index_ = crashed_.string() + "-shm";
};

TEST_F(CrashTest, ALogThatHasBeenReusedIsSound) {
  for (Seq seq = 21; seq <= 80; ++seq) {
    Write write = Records(seq, seq);
    write.records[0].payload = std::string(seq % 7 * 60'000, 'x');
    Put(write);
    if (seq % 5 != 0) continue;
    Crash();
    EXPECT_EQ(OpensInSilence(), seq);
  }
}

TEST_F(CrashTest, AWriteThatIsTornAnywhereIsDroppedInSilence) {
  const std::int64_t start = LogBytes();
  const std::string index = BytesOf(index_);
  Put(Records(21, 150));
  Crash();
  const std::int64_t end = LogBytes();
  for (std::int64_t torn = start; torn < end; torn += kFrameBytes / 2) {
    Crash();
    std::ofstream(index_) << index;
    Overwrite(log_, torn, std::string(512, 'x'));
    EXPECT_EQ(OpensInSilence(), 20) << torn;
  }
}

TEST_F(CrashTest, AnIndexThatAPowerCutLeftBehindIsNoFault) {
  const std::string index = BytesOf(index_);
  Write large = Records(21, 21);
  large.records[0].payload = std::string(5'000'000, 'x');
  Put(large);
  PutEach(22, 23);
  Crash();
  std::ofstream(index_) << index;
  EXPECT_EQ(OpensInSilence(), 23);
}

TEST_F(CrashTest, DamageBeforeTheLastCommitsIsRefusedEvenWithoutTheIndex) {
  for (const std::int64_t offset :
       {std::int64_t{0}, std::int64_t{20}, std::int64_t{40}, LogBytes() / 2}) {
    Crash();
    fs::remove(index_);
    Overwrite(log_, offset, "damage");
    EXPECT_THAT(RefusedUntouched(), testing::AllOf(HasSubstr("test.db-wal"), HasSubstr("lost"),
                                                   HasSubstr("seinhuis-server backup")));
  }
}

TEST_F(CrashTest, AMissingOrBlankLogIsRefused) {
  fs::resize_file(log_, 0);
  EXPECT_THAT(RefusedUntouched(), HasSubstr("missing or blank"));
  fs::remove(log_);
  EXPECT_THAT(RefusedUntouched(), HasSubstr("missing or blank"));
}

TEST_F(CrashTest, ALogThatIsCutShortIsToldOfAndKept) {
  fs::resize_file(log_, LogBytes() - 100);
  const std::string evidence = BytesOf(log_);
  {
    const auto journal = Journal::Open(crashed_).value();
    EXPECT_THAT(journal->loss(), HasSubstr("records are lost"));
    EXPECT_EQ(journal->reader().Verify("a")->head.seq, 19);
    EXPECT_EQ(journal->reader().Logbook()->entries.at(0).detail, journal->loss());
  }
  EXPECT_TRUE(
      std::ranges::any_of(Files(), [&](const auto& file) { return file.second == evidence; }));
  EXPECT_EQ(OpensInSilence(), 19);
}

TEST_F(CrashTest, ALogThatIsCutShortIsToldOfEvenWithoutTheIndex) {
  fs::remove(index_);
  fs::resize_file(log_, LogBytes() - 100);
  EXPECT_THAT(BackUpFile(crashed_, folder_ / "copy.db").value().losses,
              Contains(HasSubstr("cut off")));
  const auto journal = Journal::Open(crashed_).value();
  EXPECT_THAT(journal->loss(), HasSubstr("cut off"));
  EXPECT_EQ(journal->reader().Verify("a")->head.seq, 19);
}

TEST_F(CrashTest, ALogThatIsCutShortIsToldOfEvenIfTheStartFails) {
  Tamper("PRAGMA user_version = 999");
  PutEach(21, 22);
  Crash();
  fs::resize_file(log_, LogBytes() - 100);
  const auto journal = Journal::Open(crashed_);
  ASSERT_EQ(FailureOf(journal), Failure::kNewer);
  EXPECT_THAT(journal.error().cause, HasSubstr("records are lost"));
}

TEST_F(CrashTest, ALogThatLacksOnlyPaddingIsSound) {
  fs::remove(index_);
  fs::resize_file(log_, LogBytes() + 100);
  EXPECT_EQ(OpensInSilence(), 20);
}

TEST_F(CrashTest, AWriteThatIsTornBeyondThePaddingIsDroppedInSilence) {
  Write large = Records(21, 21);
  large.records[0].payload = std::string(5'000'000, 'x');
  Put(large);
  Take("-wal");
  fs::remove(index_);
  fs::resize_file(log_, LogBytes() - 100);
  EXPECT_EQ(OpensInSilence(), 20);
}

TEST_F(CrashTest, AnEmptyOrMissingDatabaseBesideALogIsRefused) {
  fs::resize_file(crashed_, 0);
  EXPECT_THAT(RefusedUntouched(), HasSubstr("is empty"));
  EXPECT_EQ(FailureOf(BackUpFile(crashed_, folder_ / "copy.db")), Failure::kDamaged);
  fs::remove(crashed_);
  EXPECT_THAT(RefusedUntouched(), HasSubstr("is missing"));
}

TEST_F(CrashTest, ABackupThatIsPutBesideAnOldLogIsRefused) {
  fs::remove(crashed_);
  ASSERT_TRUE(reader().Backup(crashed_));
  EXPECT_THAT(RefusedUntouched(), HasSubstr("belongs to another database"));
  fs::remove(log_);
  EXPECT_EQ(OpensInSilence(), 20);
}

TEST_F(CrashTest, AnotherDatabaseBesideTheLogIsRefused) {
  fs::remove(crashed_);
  ASSERT_TRUE(Journal::Open(folder_ / "other.db"));
  fs::rename(folder_ / "other.db", crashed_);
  EXPECT_THAT(RefusedUntouched(), HasSubstr("belongs to another database"));
}

TEST_F(CrashTest, ABackupOfASoundCrashHasAllAndChangesNothing) {
  const auto before = Files();
  EXPECT_THAT(BackUpFile(crashed_, folder_ / "copy.db").value().losses, testing::IsEmpty());
  EXPECT_TRUE(Files() == before);
  EXPECT_EQ(Reader::Open(folder_ / "copy.db")->Verify("a")->head.seq, 20);
}

TEST_F(CrashTest, ABackupTellsOfADamagedLogAndSavesWhatCameAfterToo) {
  Put({.exercise = "a", .records = {Numbered(21)}, .revocations = {{"best.T", 1}}});
  const fs::path copy = folder_ / "copy.db";
  for (const std::int64_t offset :
       {std::int64_t{0}, std::int64_t{20}, std::int64_t{100}, LogBytes() - 10 * kFrameBytes}) {
    SCOPED_TRACE(offset);
    Crash();
    fs::remove(copy);
    Overwrite(log_, offset, "oops");
    const auto before = Files();
    EXPECT_THAT(BackUpFile(crashed_, copy).value().losses, Contains(HasSubstr("test.db-wal")));
    EXPECT_TRUE(Files() == before);
    const auto served = Journal::Open(copy).value();
    EXPECT_EQ(served->reader().Summary("a"), reader().Summary("a"));
    EXPECT_EQ(served->reader().RevocationsOf("a"), reader().RevocationsOf("a"));
    EXPECT_EQ(served->reader().Logbook()->entries.at(0).kind, LogbookEntry::kLoss);
  }
}

TEST_F(CrashTest, ABackupTakesNothingFromADamagedLogThatIsAnothers) {
  Put(Records(21, 30));
  Put({.exercise = "a", .ends = true});
  fs::remove(crashed_);
  ASSERT_TRUE(reader().Backup(crashed_));
  Overwrite(log_, 0, "oops");
  ASSERT_TRUE(BackUpFile(crashed_, folder_ / "copy.db"));
  EXPECT_EQ(Reader::Open(folder_ / "copy.db")->Summary("a"), reader().Summary("a"));
}

TEST_F(CrashTest, ABackupSavesADatabaseWhoseTablesAreInItsDamagedLog) {
  Tamper("VACUUM");
  Put(Records(21, 300));
  Put(Records(301, 301));
  Crash();
  Overwrite(crashed_, 100, std::string("\x0D\0\0\0\0\x10\0\0", 8));  // A list of no tables.
  fs::resize_file(crashed_, 4096);
  Overwrite(log_, 100, "oops");
  ASSERT_TRUE(BackUpFile(crashed_, folder_ / "copy.db"));
  const auto verified = Reader::Open(folder_ / "copy.db").value().Verify("a").value();
  EXPECT_TRUE(verified.sound());
  EXPECT_EQ(verified.head.seq, 301);
}

TEST_F(CrashTest, WhicheverFrameIsDamagedABackupLosesAtMostItsPageAndNothingEarlier) {
  constexpr Seq kLast = 200;
  std::map<std::int64_t, Seq> safe_at = {{0, 0}, {LogBytes(), 20}};
  for (Seq seq = 21; seq < kLast; seq += 30) {
    Put(Records(seq, seq + 29));
    safe_at[ScanLog(file_)->bytes] = seq + 29;
  }
  const fs::path copy = folder_ / "copy.db";
  const std::int64_t last_commit = std::prev(safe_at.end(), 2)->first;
  Crash();
  for (std::int64_t offset = 100; offset < last_commit; offset += kFrameBytes) {
    SCOPED_TRACE(offset);
    const std::string sound = BytesOf(log_).substr(offset, 4);
    Overwrite(log_, offset, "oops");
    fs::remove(copy);
    ASSERT_TRUE(BackUpFile(crashed_, copy));
    Overwrite(log_, offset, sound);

    const Reader saved = Reader::Open(copy).value();
    const std::vector<Record> records =
        saved.Read(saved.Exercises().value().at(0).id, {}).value().records;
    EXPECT_GT(records.size(), kLast - 50) << "one page holds fewer";
    const Seq safe = std::prev(safe_at.upper_bound(offset))->second;
    EXPECT_EQ(std::ranges::count_if(records, [&](const Record& one) { return one.seq <= safe; }),
              safe);
  }
}

}  // namespace
}  // namespace seinhuis::db
