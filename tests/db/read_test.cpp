#include "tests/db/journal_fixture.h"

namespace seinhuis::db {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::IsEmpty;
using ReadTest = JournalTest;

TEST_F(ReadTest, FiltersCombine) {
  Start("b");
  Put(Records(1, 12));
  Put(Records(1, 20, "b"));
  EXPECT_THAT(Seqs({.after = 3, .through = 5}), ElementsAre(4, 5));
  EXPECT_THAT(Seqs({.through = 6, .post = "BEST.ovw"}), ElementsAre(2, 4, 6));
  EXPECT_THAT(Seqs({.operator_name = "Signaller", .outcome = Outcome::kRefused}),
              ElementsAre(3, 9));
  EXPECT_THAT(Seqs({.from = 2s, .until = 3s}), ElementsAre(4, 5, 6, 7));
  EXPECT_THAT(Seqs({.from = 7s}), IsEmpty());
  EXPECT_THAT(Seqs({.after = ~Seq{0}}), IsEmpty());
  EXPECT_THAT(Seqs({.post = "' OR 1 --"}), IsEmpty());
}

TEST_F(ReadTest, PagesAreBoundedAndMissNothing) {
  Put(Records(1, 5000));
  const Page full = reader().Read("a", {}).value();
  EXPECT_FALSE(full.last);
  EXPECT_EQ(full.read_through, full.records.size());
  const Page empty = reader().Read("a", {.post = "nobody"}).value();
  EXPECT_FALSE(empty.last);
  EXPECT_TRUE(reader().Read("a", {.after = empty.read_through, .post = "nobody"})->last);
  EXPECT_EQ(Seqs().size(), 5000);
  EXPECT_EQ(Seqs({.outcome = Outcome::kRefused}).size(), 1666);
}

TEST_F(ReadTest, AVisitorHoldsUpNoWriteAndSeesOnlyWhatWasThere) {
  Put(Records(1, 300));
  Seq visited = 0;
  EXPECT_TRUE(reader().ForEach("a", {}, [&](const Record& record) {
    if (++visited == 1) Put(Records(301, 310));
    return record.seq == visited;
  }));
  EXPECT_EQ(visited, 300);
}

TEST_F(ReadTest, SeeksByTime) {
  EXPECT_EQ(reader().SeqAt("a", 1s), Seq{0});
  Put(Records(1, 101));
  EXPECT_EQ(reader().SeqAt("a", -1ms), Seq{0});
  EXPECT_EQ(reader().SeqAt("a", 0s), Seq{1});
  EXPECT_EQ(reader().SeqAt("a", 9999ms), Seq{19});
  EXPECT_EQ(reader().SeqAt("a", 10s), Seq{21});
  EXPECT_EQ(reader().SeqAt("a", 1h), Seq{101});
}

TEST_F(ReadTest, FindsTheLatestSnapshotUpToARecord) {
  for (const Seq seq : {5, 10}) {
    Write write = Records(seq - 4, seq);
    write.snapshot = {seq, "state"};
    Put(write);
  }
  EXPECT_FALSE(reader().LatestSnapshot("a", 4).value());
  EXPECT_EQ(reader().LatestSnapshot("a", 9).value()->seq, 5);
  EXPECT_EQ(reader().LatestSnapshot("a").value()->seq, 10);
}

TEST_F(ReadTest, ListsExercisesOldestFirst) {
  Start("0");
  EXPECT_THAT(reader().Exercises().value(), ElementsAre(testing::Field(&ExerciseSummary::id, "a"),
                                                        testing::Field(&ExerciseSummary::id, "0")));
}

TEST_F(ReadTest, AnUnknownExerciseIsNotFound) {
  EXPECT_EQ(FailureOf(reader().Summary("z")), Failure::kNotFound);
  EXPECT_EQ(FailureOf(reader().Read("z", {})), Failure::kNotFound);
  EXPECT_EQ(FailureOf(reader().Verify("z")), Failure::kNotFound);
}

TEST_F(ReadTest, ABackupTakenDuringWritesCanBeServed) {
  const Head head = Put(Records(1, 10));
  for (Seq seq = 11; seq <= 200; ++seq) journal_->Append(Records(seq, seq), {});
  ASSERT_TRUE(Reader::Open(file_)->Backup(folder_ / "copy.db"));

  const auto copy = Journal::Open(folder_ / "copy.db").value();
  EXPECT_EQ(copy->reader().Verify("a", head.hash)->fault, "");
  EXPECT_EQ(copy->code_key(), journal_->code_key());
}

TEST_F(ReadTest, ABackupReplacesNothing) {
  std::ofstream(folder_ / "taken") << "keep";
  EXPECT_EQ(FailureOf(reader().Backup(folder_ / "taken")), Failure::kExists);
  EXPECT_EQ(BytesOf(folder_ / "taken"), "keep");
  EXPECT_EQ(FailureOf(reader().Backup(folder_ / "absent" / "copy.db")), Failure::kNotFound);
}

TEST(HashTest, HexadecimalGoesBothWays) {
  const Hash hash{0x0A, 0xFF};
  EXPECT_EQ(ToHex(hash), "0aff" + std::string(60, '0'));
  EXPECT_EQ(HashFromHex("0AfF" + std::string(60, '0')), hash);
  EXPECT_FALSE(HashFromHex("0aff"));
  EXPECT_FALSE(HashFromHex("0g" + std::string(62, '0')));
}

}  // namespace
}  // namespace seinhuis::db
