#include <future>
#include <latch>
#include <thread>

#include "tests/db/journal_fixture.h"

namespace seinhuis::db {
namespace {

using WriteTest = JournalTest;

TEST_F(WriteTest, EverythingWrittenIsThereAfterARestart) {
  Write write = Records(1, 3);
  write.records[1].reason = std::string("nul\0and \xFF", 9);
  write.snapshot = {3, "state"};
  write.revocations = {{"best.T", 2}};
  const Head head = Put(write);
  const CodeKey key = journal_->code_key();
  Reopen();

  std::vector<Record> records = reader().Read("a", {})->records;
  EXPECT_EQ(records.back().hash, head.hash);
  for (Record& record : records) record.hash = {};
  EXPECT_EQ(records, write.records);
  EXPECT_EQ(reader().OriginOf("a"), SomeOrigin());
  EXPECT_EQ(reader().LatestSnapshot("a").value(), write.snapshot);
  EXPECT_EQ(reader().RevocationsOf("a"), write.revocations);
  EXPECT_EQ(reader().Summary("a"),
            (ExerciseSummary{"a", "lesson", SomeOrigin().started, false, head}));
  EXPECT_EQ(journal_->code_key(), key);
}

TEST_F(WriteTest, TheChainCarriesOnAfterARestart) {
  Put(Records(1, 2));
  Reopen();
  const Head head = Put(Records(3, 4));
  EXPECT_EQ(reader().Verify("a")->head, head);
}

TEST_F(WriteTest, GapsAndRepeatsAreRefusedWhole) {
  Put(Records(1, 2));
  EXPECT_EQ(Try(Records(2, 3)), Failure::kOutOfOrder);
  EXPECT_EQ(Try(Records(4, 4)), Failure::kOutOfOrder);
  EXPECT_EQ(Try({.exercise = "a", .records = {Numbered(3), Numbered(5)}}), Failure::kOutOfOrder);
  EXPECT_EQ(Try({.exercise = "a", .snapshot = Snapshot{1, "old"}}), Failure::kOutOfOrder);
  EXPECT_THAT(Seqs(), testing::ElementsAre(1, 2));
  EXPECT_EQ(journal_->counts().failed_writes, 4);
}

TEST_F(WriteTest, AnExerciseStartsOnceAndBeforeItsRecords) {
  EXPECT_EQ(Try({.exercise = "a", .origin = SomeOrigin()}), Failure::kExists);
  EXPECT_EQ(Try(Records(1, 1, "b")), Failure::kNotFound);
}

TEST_F(WriteTest, AnEndedExerciseTakesNothingMore) {
  Put({.exercise = "a", .records = {Numbered(1)}, .ends = true});
  EXPECT_EQ(Try(Records(2, 2)), Failure::kOutOfOrder);
  EXPECT_TRUE(reader().Summary("a")->ended);
}

TEST_F(WriteTest, WritesThatWaitShareACommitButFailAlone) {
  std::latch writer_held(1);
  std::latch all_queued(1);
  journal_->Append(Records(1, 1), [&](const Result<Head>&) {
    writer_held.count_down();
    all_queued.wait();
  });
  writer_held.wait();
  const std::uint64_t commits = journal_->counts().commits;
  std::vector<bool> written;
  std::latch answered(3);
  for (const Seq seq : {2, 9, 3}) {
    journal_->Append(Records(seq, seq), [&](const Result<Head>& head) {
      written.push_back(head.has_value());
      answered.count_down();
    });
  }
  all_queued.count_down();
  answered.wait();

  EXPECT_THAT(written, testing::ElementsAre(true, false, true));
  EXPECT_EQ(journal_->counts().commits, commits + 1);
  EXPECT_EQ(journal_->counts().records, 3);
}

TEST_F(WriteTest, WhoeverFlushesCommitsWhatWasGathered) {
  Reopen();
  std::vector<std::thread::id> threads;
  const auto written = [&](const Result<Head>&) { threads.push_back(std::this_thread::get_id()); };
  journal_->Gather(Records(1, 1), written);
  journal_->Gather(Records(2, 2), written);
  EXPECT_THAT(Seqs(), testing::IsEmpty());

  journal_->Flush();
  EXPECT_EQ(threads, std::vector(2, std::this_thread::get_id()));
  EXPECT_EQ(journal_->counts().commits, 1);
  EXPECT_THAT(Seqs(), testing::ElementsAre(1, 2));
}

TEST_F(WriteTest, ASlowDiskDoesNotHoldUpWhoeverFlushes) {
  Reopen(std::chrono::milliseconds(0));
  std::promise<std::thread::id> thread;
  journal_->Gather(Records(1, 1),
                   [&](const Result<Head>&) { thread.set_value(std::this_thread::get_id()); });
  journal_->Flush();
  EXPECT_NE(thread.get_future().get(), std::this_thread::get_id());
  journal_.reset();
}

TEST_F(WriteTest, WhatIsFlushedDuringACommitMakesUpTheNext) {
  Reopen();
  std::promise<bool> second;
  journal_->Gather(Records(1, 1), [&](const Result<Head>&) {
    journal_->Gather(Records(2, 2),
                     [&](const Result<Head>& head) { second.set_value(head.has_value()); });
    journal_->Flush();
  });
  journal_->Flush();
  EXPECT_TRUE(second.get_future().get());
  journal_.reset();
}

TEST_F(WriteTest, ACommitOfAnySizeIsInTheFilesOnceItIsAnswered) {
  const std::filesystem::path crashed = folder_ / "crashed.db";
  Seq seq = 0;
  for (const std::size_t bytes : {10, 100'000, 130'000, 3'000'000, 6'000'000, 10}) {
    ++seq;
    Write write = Records(seq, seq);
    write.records[0].payload = std::string(bytes, 'x');
    const Head head = Put(write);
    for (const std::string suffix : {"", "-wal"}) {
      std::ofstream(crashed.string() + suffix) << BytesOf(file_.string() + suffix);
    }
    EXPECT_EQ(Journal::Open(crashed).value()->reader().Verify("a")->head, head) << bytes;
  }
}

TEST_F(WriteTest, ClosingFinishesWhatWasHandedIn) {
  for (Seq seq = 1; seq <= 50; ++seq) journal_->Append(Records(seq, seq), {});
  Reopen();
  EXPECT_EQ(Seqs().size(), 50);
}

TEST_F(WriteTest, ManyThreadsWriteAndVerifyAtOnce) {
  std::vector<std::jthread> threads;
  for (const char* id : {"b", "c", "d", "e"}) {
    threads.emplace_back([this, id] {
      Start(id);
      for (Seq seq = 1; seq <= 25; ++seq) {
        Write write = Records(seq, seq, id);
        write.snapshot = {seq, "state"};
        seq % 3 == 0 ? journal_->Append(write, {}) : journal_->Gather(write, {});
        journal_->Flush();
        EXPECT_EQ(reader().Verify(id)->fault, "");
      }
      const Head head = Put(Records(26, 26, id));
      EXPECT_EQ(reader().Verify(id)->head, head);
    });
  }
}

}  // namespace
}  // namespace seinhuis::db
