#include <sched.h>
#include <sys/mount.h>
#include <sys/resource.h>

#include <csignal>
#include <future>

#include "tests/db/journal_fixture.h"

namespace seinhuis::db {
namespace {

// A limit on the size of files stands in for a full disk. tests/durability has a real one.
class ReserveTest : public JournalTest {
 protected:
  ReserveTest() {
    Start("b");
    std::signal(SIGXFSZ, SIG_IGN);
    ::getrlimit(RLIMIT_FSIZE, &usual_);
    const rlimit small{4 << 20, usual_.rlim_max};
    ::setrlimit(RLIMIT_FSIZE, &small);
    while (!Try(Large(next_, "a"))) ++next_;
  }
  void TearDown() override { MakeRoom(); }

  void MakeRoom() const { ::setrlimit(RLIMIT_FSIZE, &usual_); }

  static Write Large(Seq seq, std::string exercise) {
    Write write = Records(seq, seq, std::move(exercise));
    write.records[0].payload = std::string(100'000, 'x');
    return write;
  }

  rlimit usual_{};
  Seq next_ = 1;
};

TEST_F(ReserveTest, OnlyEndingAndRevokingGoOn) {
  Write revoking = Large(next_, "a");
  EXPECT_EQ(Try(revoking), Failure::kDiskFull);
  revoking.revocations = {{"best.T", 1}};
  EXPECT_EQ(Try(revoking), std::nullopt);
  Write ending = Large(next_ + 1, "a");
  EXPECT_EQ(Try(ending), Failure::kDiskFull);
  ending.ends = true;
  EXPECT_EQ(Try(ending), std::nullopt);

  MakeRoom();
  EXPECT_EQ(Try(Large(1, "b")), std::nullopt);
  Reopen();
  EXPECT_EQ(reader().Verify("a")->head.seq, next_ + 1);
}

TEST_F(ReserveTest, AnEndingTakesAlongWhatItBuildsOnAndNothingElse) {
  std::promise<std::optional<Failure>> other;
  journal_->Gather(Large(next_, "a"), {});
  journal_->Gather(Large(1, "b"), [&](const auto& head) { other.set_value(FailureOf(head)); });
  EXPECT_EQ(Try({.exercise = "a", .records = {Numbered(next_ + 1)}, .ends = true}), std::nullopt);
  EXPECT_EQ(other.get_future().get(), Failure::kDiskFull);
  EXPECT_EQ(reader().Verify("a")->head.seq, next_ + 1);
}

// The journal on a disk of 160 MB, which only this thread and those that it starts can see.
class SmallDiskTest : public JournalTest {
 protected:
  void SetUp() override {
    journal_.reset();
    if (::unshare(CLONE_NEWNS) != 0 ||
        ::mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) != 0 ||
        ::mount("tmpfs", folder_.c_str(), "tmpfs", 0, "size=160m") != 0) {
      GTEST_SKIP() << "mounting a small disk takes root";
    }
    Reopen();
  }
  void TearDown() override {
    journal_.reset();
    ::umount2(folder_.c_str(), MNT_DETACH);
  }

  void TakeAllRoom() const {
    std::ofstream filler(folder_ / "filler", std::ios::app);
    while (filler << std::string(4096, 'x') << std::flush) {
    }
  }
};

TEST_F(SmallDiskTest, AClassCanBeEndedAndDeletedAndThenWorkGoesOn) {
  constexpr int kClass = 30;
  Start("a");
  for (int number = 0; number < kClass; ++number) Start(std::to_string(number));
  TakeAllRoom();
  Seq next = 1;
  while (!Try(Records(next, next + 99))) next += 100;

  for (int number = 0; number < kClass; ++number) {
    Write ending = Records(1, 1, std::to_string(number));
    ending.records[0].payload = std::string(500'000, 'x');
    ending.ends = true;
    ASSERT_EQ(Try(ending), std::nullopt) << number;
    TakeAllRoom();
  }
  EXPECT_EQ(Try(Records(next, next + 99)), Failure::kDiskFull);
  for (int number = 0; number < kClass; ++number) {
    ASSERT_TRUE(journal_->Delete(std::to_string(number), "instructor"));
    ASSERT_EQ(FailureOf(journal_->Erase({})), std::nullopt) << number;
  }
  EXPECT_EQ(Try(Records(next, next)), std::nullopt);
  EXPECT_EQ(reader().Verify("a")->head.seq, next);
}

TEST_F(SmallDiskTest, TheReserveOutlastsAStopDuringWhichTheDiskFills) {
  const auto restart = [&] {
    journal_.reset();
    TakeAllRoom();
    Reopen();
    TakeAllRoom();
  };
  Start("a");
  restart();
  Seq next = 1;
  while (!Try(Records(next, next + 99))) next += 100;
  restart();
  EXPECT_EQ(Try({.exercise = "a", .revocations = {{"best.T", 1}}}), std::nullopt);
  Write ending = Records(next, next);
  ending.records[0].payload = std::string(500'000, 'x');
  ending.ends = true;
  EXPECT_EQ(Try(ending), std::nullopt);
  restart();
  ASSERT_TRUE(journal_->Delete("a", "instructor"));
  EXPECT_EQ(FailureOf(journal_->Erase({})), std::nullopt);
}

}  // namespace
}  // namespace seinhuis::db
