#include <map>

#include "tests/db/journal_fixture.h"

namespace seinhuis::db {
namespace {

namespace fs = std::filesystem;

class OpenTest : public JournalTest {
 protected:
  OpenTest() {
    Put(Records(1, 500));
    journal_.reset();
  }

  // The index of the log (-shm) holds no data, and any reader rebuilds it.
  std::map<fs::path, std::string> Files() const {
    std::map<fs::path, std::string> files;
    for (const fs::path& file : fs::directory_iterator(file_.parent_path())) {
      if (file.extension() != ".db-shm") files[file] = BytesOf(file);
    }
    return files;
  }

  void ExpectRefusedUntouched(Failure failure) const {
    const auto before = Files();
    EXPECT_EQ(FailureOf(Journal::Open(file_)), failure);
    EXPECT_TRUE(Files() == before);
  }
};

TEST_F(OpenTest, AClosedDatabaseIsOnePrivateFileAndItsReserve) {
  EXPECT_THAT(Files(), testing::ElementsAre(testing::Key(file_),
                                            testing::Key(file_.string() + "-reserved-space")));
  EXPECT_EQ(fs::status(file_).permissions(), fs::perms::owner_read | fs::perms::owner_write);
}

TEST_F(OpenTest, ASecondServerIsRefusedByAnyName) {
  Reopen();
  fs::create_symlink(file_, folder_ / "alias.db");
  EXPECT_EQ(FailureOf(Journal::Open(file_)), Failure::kInUse);
  EXPECT_EQ(FailureOf(Journal::Open(folder_ / "alias.db")), Failure::kInUse);
  EXPECT_EQ(Put(Records(501, 501)).seq, 501);
}

TEST_F(OpenTest, ANewerFormatIsRefused) {
  Tamper("PRAGMA user_version = 999");
  ExpectRefusedUntouched(Failure::kNewer);
  EXPECT_EQ(FailureOf(Reader::Open(file_)), Failure::kNewer);
}

TEST_F(OpenTest, TheLogThatANewerServerLeftIsKept) {
  {
    Connection newer = Connection::Open(file_, Connection::Access::kWrite).value();
    newer.CheckpointOnClose(false);
    ASSERT_TRUE(newer.Run("PRAGMA user_version = 999"));
  }
  ASSERT_EQ(Files().size(), 3);
  ExpectRefusedUntouched(Failure::kNewer);
}

TEST_F(OpenTest, AnotherProgramsDatabaseIsRefused) {
  fs::resize_file(file_, 0);
  Tamper("CREATE TABLE recipes (name)");
  ExpectRefusedUntouched(Failure::kDamaged);
}

TEST_F(OpenTest, AFileThatIsNoDatabaseIsRefused) {
  for (const std::size_t length : {1, 5000}) {
    std::ofstream(file_) << std::string(length, 'x');
    ExpectRefusedUntouched(Failure::kDamaged);
  }
}

TEST_F(OpenTest, ATruncatedFileIsRefused) {
  fs::resize_file(file_, fs::file_size(file_) / 2);
  ExpectRefusedUntouched(Failure::kDamaged);
}

TEST_F(OpenTest, AnOverwrittenPageIsRefused) {
  std::fstream(file_).seekp(-4096, std::ios::end) << std::string(4096, 'x');
  ExpectRefusedUntouched(Failure::kDamaged);
}

TEST_F(OpenTest, AMissingTableIsRefused) {
  Tamper("DROP TABLE snapshots");
  ExpectRefusedUntouched(Failure::kDamaged);
}

TEST_F(OpenTest, AMissingKeyIsRefused) {
  Tamper("DELETE FROM secrets");
  ExpectRefusedUntouched(Failure::kDamaged);
}

TEST_F(OpenTest, AFolderIsRefused) { EXPECT_EQ(FailureOf(Journal::Open(folder_)), Failure::kDisk); }

TEST_F(OpenTest, AReaderCreatesNoDatabase) {
  EXPECT_EQ(FailureOf(Reader::Open(folder_ / "absent.db")), Failure::kNotFound);
  EXPECT_FALSE(fs::exists(folder_ / "absent.db"));
}

}  // namespace
}  // namespace seinhuis::db
