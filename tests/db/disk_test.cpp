#include <cerrno>

#include "tests/db/faulty_disk.h"
#include "tests/db/journal_fixture.h"

namespace seinhuis::db {
namespace {

using DiskTest = JournalTest;

TEST_F(DiskTest, WritesFailWithTheCauseAndGoOnAfterwards) {
  const std::pair<int, Failure> faults[] = {{ENOSPC, Failure::kDiskFull},
                                            {EDQUOT, Failure::kDiskFull},
                                            {EFBIG, Failure::kDiskFull},
                                            {EIO, Failure::kDisk}};
  Head head = Put(Records(1, 1));
  for (const auto& [error_number, failure] : faults) {
    const Seq next = head.seq + 1;
    {
      const FaultyDisk disk(error_number);
      EXPECT_EQ(Try(Records(next, next + 1)), failure);
      EXPECT_EQ(reader().Summary("a")->head, head);
    }
    EXPECT_EQ(Try(Records(next + 2, next + 2)), failure) << "it builds on what was lost";
    head = Put(Records(next, next));
    EXPECT_EQ(Try(Records(next + 2, next + 2)), Failure::kOutOfOrder);
  }
  Reopen();
  EXPECT_EQ(reader().Verify("a")->head, head);
}

TEST_F(DiskTest, AnExerciseThatCouldNotStartLeavesNoTrace) {
  {
    const FaultyDisk disk(ENOSPC);
    EXPECT_EQ(Try({.exercise = "b", .origin = SomeOrigin()}), Failure::kDiskFull);
  }
  EXPECT_EQ(Try(Records(1, 1, "b")), Failure::kDiskFull);
  EXPECT_EQ(reader().Exercises()->size(), 1);
  Start("b");
  EXPECT_EQ(Put(Records(1, 1, "b")).seq, 1);
}

TEST_F(DiskTest, AFailedBackupLeavesNoFile) {
  std::filesystem::create_directory(folder_ / "backups");
  ASSERT_TRUE(reader().Summary("a"));
  const FaultyDisk disk(ENOSPC);
  EXPECT_EQ(FailureOf(reader().Backup(folder_ / "backups" / "copy.db")), Failure::kDiskFull);
  EXPECT_TRUE(std::filesystem::is_empty(folder_ / "backups"));
}

}  // namespace
}  // namespace seinhuis::db
