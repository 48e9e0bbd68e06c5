#pragma once

#include <gmock/gmock.h>

#include <fstream>
#include <sstream>

#include "db/journal/journal.h"
#include "db/sqlite/connection.h"
#include "tests/support/scratch.h"

namespace seinhuis::db {

template <typename T>
std::optional<Failure> FailureOf(const Result<T>& result) {
  return result ? std::nullopt : std::optional(result.error().failure);
}

// A journal in a folder of its own, with one exercise, "a", that has no records yet.
class JournalTest : public testing::Test {
 protected:
  JournalTest() {
    Reopen();
    Start("a");
  }

  static Origin SomeOrigin() {
    return {.name = "lesson",
            .started = WallTime(std::chrono::seconds(1'700'000'000)),
            .setup = R"({"seed":1})",
            .files = {{"empty.csv", ""},
                      {"utf16.csv", std::string("\xFF\xFE"
                                                "a\0",
                                                4)}}};
  }

  // Two records to a second. Every other one is the keeper's, and every third is refused.
  static Record Numbered(Seq seq) {
    return {.seq = seq,
            .wall_time = WallTime(std::chrono::milliseconds(seq)),
            .exercise_time = std::chrono::seconds(seq / 2),
            .operator_name = seq % 2 == 0 ? "keeper" : "signaller",
            .post = seq % 2 == 0 ? "best.Ovw" : "best.T",
            .action = "set handel " + std::to_string(seq),
            .outcome = seq % 3 == 0 ? Outcome::kRefused : Outcome::kAccepted,
            .reason = seq % 3 == 0 ? "held" : "",
            .command_id = std::to_string(seq),
            .payload = "{}"};
  }

  static Write Records(Seq first, Seq last, std::string exercise = "a") {
    Write write{.exercise = std::move(exercise)};
    for (Seq seq = first; seq <= last; ++seq) write.records.push_back(Numbered(seq));
    return write;
  }

  void Reopen(std::chrono::milliseconds slow_commit = Journal::kSlowCommit) {
    journal_.reset();
    auto opened = Journal::Open(file_, slow_commit);
    if (!opened) throw std::runtime_error(opened.error().cause);
    journal_ = std::move(*opened);
  }

  Head Put(Write write) { return journal_->AppendAndWait(std::move(write)).value(); }
  std::optional<Failure> Try(Write write) {
    return FailureOf(journal_->AppendAndWait(std::move(write)));
  }
  Head Start(std::string id) { return Put({.exercise = std::move(id), .origin = SomeOrigin()}); }

  const Reader& reader() const { return journal_->reader(); }

  std::vector<Seq> Seqs(const Query& query = {}, std::string_view exercise = "a") const {
    std::vector<Seq> seqs;
    EXPECT_TRUE(reader().ForEach(exercise, query, [&](const Record& record) {
      seqs.push_back(record.seq);
      return true;
    }));
    return seqs;
  }

  // Edits the database behind the journal's back.
  void Tamper(const std::string& sql) const {
    const Result<> done = Connection::Open(file_, Connection::Access::kWrite).value().Script(sql);
    ASSERT_TRUE(done) << done.error().cause;
  }

  static std::string BytesOf(const std::filesystem::path& file) {
    std::ostringstream bytes;
    bytes << std::ifstream(file, std::ios::binary).rdbuf();
    return bytes.str();
  }

  static void Overwrite(const std::filesystem::path& file, std::int64_t offset,
                        std::string_view bytes) {
    std::fstream(file).seekp(offset) << bytes;
  }

  support::Scratch scratch_;
  std::filesystem::path folder_ = scratch_.folder();
  std::filesystem::path file_ = folder_ / "new" / "test.db";
  std::unique_ptr<Journal> journal_;
};

}  // namespace seinhuis::db
