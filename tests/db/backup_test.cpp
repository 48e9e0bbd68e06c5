#include <fmt/format.h>
#include <sys/inotify.h>
#include <unistd.h>

#include <regex>
#include <set>

#include "tests/db/journal_fixture.h"

namespace seinhuis::db {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::IsEmpty;

// Two exercises whose records lie mixed: "a" has ended, and "b" has not.
class BackupTest : public JournalTest {
 protected:
  static constexpr Seq kRecords = 300;
  static constexpr std::int64_t kPageBytes = 4096;

  BackupTest() {
    Start("b");
    for (Seq seq = 1; seq <= kRecords; seq += 10) {
      for (const char* id : {"a", "b"}) {
        Write write = Records(seq, seq + 9, id);
        if (seq == 101) write.records[3].payload = std::string(10'000, 'p');
        if (seq == 201) write.snapshot = {seq + 9, std::string(6'000, 's')};
        Put(write);
      }
    }
    Put({.exercise = "a", .ends = true});
    journal_.reset();
  }

  // The records of an exercise that the report calls lost.
  static std::set<Seq> CalledLost(const BackupReport& report, std::string_view id) {
    const std::regex loss(fmt::format("exercise {}: records? (.*) (is|are) lost", id));
    const std::regex range(R"((\d+)(?: to (\d+))?)");
    std::set<Seq> seqs;
    for (const std::string& line : report.losses) {
      std::smatch match;
      if (!std::regex_match(line, match, loss)) continue;
      for (std::sregex_iterator it(match[1].first, match[1].second, range), end; it != end; ++it) {
        const Seq last = std::stoull((*it)[(*it)[2].matched ? 2 : 1]);
        for (Seq seq = std::stoull((*it)[1]); seq <= last; ++seq) seqs.insert(seq);
      }
    }
    return seqs;
  }

  const fs::path copy_ = folder_ / "copy.db";
};

TEST_F(BackupTest, WhicheverPageAfterTheFirstIsBadTheCopyOpensAndWhatItLacksIsNamed) {
  const std::string sound = BytesOf(file_);
  const fs::path damaged = folder_ / "damaged.db";
  for (std::int64_t page = 2; page * kPageBytes <= std::ssize(sound); ++page) {
    SCOPED_TRACE(page);
    std::ofstream(damaged) << sound;
    Overwrite(damaged, (page - 1) * kPageBytes,
              std::string(kPageBytes, page % 2 == 0 ? '\0' : 'x'));
    fs::remove(copy_);
    const Result<BackupReport> report = BackUpFile(damaged, copy_);
    ASSERT_TRUE(report) << report.error().cause;
    EXPECT_TRUE(report->found_damage || !report->losses.empty());
    const auto copy = Journal::Open(copy_);
    ASSERT_TRUE(copy) << copy.error().cause;

    for (const char* id : {"a", "b"}) {
      std::set<Seq> lacking;
      for (Seq seq = 1; seq <= kRecords; ++seq) lacking.insert(seq);
      ASSERT_TRUE((*copy)->reader().ForEach(
          id, {}, [&](const Record& record) { return lacking.erase(record.seq) == 1; }));
      EXPECT_EQ(CalledLost(*report, id), lacking);
      EXPECT_LT(lacking.size(), 50) << "one page holds fewer";
      if (!(*copy)->reader().Verify(id)->sound()) {
        EXPECT_THAT(report->losses, testing::Contains(HasSubstr(fmt::format("exercise {}:", id))));
      }
    }
  }
}

TEST_F(BackupTest, AFileThatIsCutShortGivesWhatIsLeft) {
  fs::resize_file(file_, fs::file_size(file_) - 3 * kPageBytes);
  const BackupReport report = BackUpFile(file_, copy_).value();
  EXPECT_THAT(CalledLost(report, "a"), testing::Contains(kRecords));
  EXPECT_GT(Journal::Open(copy_).value()->reader().Summary("a")->head.seq, 200);
}

TEST_F(BackupTest, ASoundDatabaseIsCopiedWholeWithTheUsersOwnTables) {
  Tamper("CREATE TABLE \"my notes\" (text); INSERT INTO \"my notes\" VALUES (42)");
  const BackupReport report = BackUpFile(file_, copy_).value();
  EXPECT_THAT(report.losses, IsEmpty());
  EXPECT_FALSE(report.found_damage);
  EXPECT_EQ(Reader::Open(copy_)->Exercises(), Reader::Open(file_)->Exercises());
  EXPECT_EQ(
      Connection::Open(copy_, Connection::Access::kRead)->Integer("SELECT * FROM \"my notes\""),
      42);
  EXPECT_THAT(FindBackupNotes(file_), testing::SizeIs(1));
}

TEST_F(BackupTest, AnOlderFormatIsCopiedAsItIs) {
  Tamper(
      "DROP TABLE logbook; DROP TABLE erasures; DROP TABLE classes; DROP TABLE names; "
      "DROP TABLE attempts; DROP TABLE class_exercises; PRAGMA user_version = 1");
  const std::string before = BytesOf(file_);
  EXPECT_THAT(BackUpFile(file_, copy_).value().losses, IsEmpty());
  EXPECT_TRUE(BytesOf(file_) == before);
  EXPECT_EQ(Connection::Open(copy_, Connection::Access::kRead)->Integer("PRAGMA user_version"), 1);
  EXPECT_EQ(Journal::Open(copy_).value()->reader().Verify("b")->head.seq, kRecords);
}

TEST_F(BackupTest, AnImageIsADatabaseWhateverItsSize) {
  Reopen();
  Seq seq = kRecords;
  for (const std::size_t bytes : {10, 70'000'000}) {
    ++seq;
    Write write = Records(seq, seq, "b");
    write.records[0].payload = std::string(bytes, 'x');
    const Head head = Put(write);
    const std::unique_ptr<BackupImage> image = reader().Backup().value();
    EXPECT_THAT(image->report.losses, IsEmpty());
    std::ofstream file(copy_);
    for (std::string next; !(next = image->Next(1 << 20).value()).empty();) file << next;
    file.close();
    EXPECT_EQ(Reader::Open(copy_)->Verify("b")->head, head);
  }
}

TEST_F(BackupTest, ALargeImageLosesItsNameBeforeItGetsAByte) {
  Tamper("CREATE TABLE too_large_for_memory AS SELECT zeroblob(70000000)");
  const fs::path usual = fs::temp_directory_path();
  const fs::path temporary = folder_ / "temporary";
  fs::create_directory(temporary);
  const int watch = ::inotify_init1(IN_NONBLOCK);
  ::inotify_add_watch(watch, temporary.c_str(), IN_MODIFY | IN_DELETE);
  ::setenv("TMPDIR", temporary.c_str(), 1);
  EXPECT_TRUE(Reader::Open(file_)->Backup());
  ::setenv("TMPDIR", usual.c_str(), 1);

  alignas(inotify_event) std::array<char, 1024> events{};
  EXPECT_GT(::read(watch, events.data(), sizeof events), 0);
  EXPECT_EQ(reinterpret_cast<const inotify_event*>(events.data())->mask, IN_DELETE);
  ::close(watch);
}

}  // namespace
}  // namespace seinhuis::db
