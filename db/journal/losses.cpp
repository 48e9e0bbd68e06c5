#include <fmt/format.h>

#include <algorithm>

#include "db/journal/chain.h"
#include "db/journal/rows.h"
#include "db/journal/salvage.h"

namespace seinhuis::db {
namespace {

// Record numbers, added in rising order.
class SeqRanges {
 public:
  void Add(Seq first, Seq last) {
    if (first > last) return;
    if (!ranges_.empty() && ranges_.back().second + 1 == first) {
      ranges_.back().second = last;
    } else {
      ranges_.emplace_back(first, last);
    }
  }

  [[nodiscard]] bool empty() const { return ranges_.empty(); }

  // "record 7 is", or "records 7 to 9, 12 are".
  [[nodiscard]] std::string Subject() const {
    constexpr std::size_t kMostNamed = 100;
    std::vector<std::string> parts;
    for (const auto& [first, last] :
         std::span(ranges_).first(std::min(ranges_.size(), kMostNamed))) {
      parts.push_back(first == last ? std::to_string(first) : fmt::format("{} to {}", first, last));
    }
    if (ranges_.size() > kMostNamed) {
      parts.push_back(fmt::format("and others up to {}", ranges_.back().second));
    }
    if (ranges_.front().first == ranges_.back().second) return "record " + parts.front() + " is";
    return fmt::format("records {} are", fmt::join(parts, ", "));
  }

 private:
  std::vector<std::pair<Seq, Seq>> ranges_;
};

// Finds what the copy lacks of one exercise.
class LossCheck {
 public:
  LossCheck(Connection& source, Connection& copy, const DamagedTables& damaged,
            const StoredExercise& exercise, std::vector<std::string>& losses)
      : source_(source), copy_(copy), damaged_(damaged), exercise_(exercise), losses_(losses) {}

  Result<> Run() {
    CheckRevocations();
    return CheckStart().and_then([&] { return CheckRecords(); }).and_then([&] {
      return CheckSnapshots();
    });
  }

 private:
  void Add(std::string_view loss) {
    std::string id = exercise_.summary.id;  // It may itself come from a damaged page.
    std::ranges::replace_if(
        id, [](unsigned char letter) { return letter < ' ' || letter > '~'; }, '?');
    losses_.push_back(fmt::format("exercise {}: {}", id, loss));
  }

  Result<> CheckStart() {
    return FindOrigin(copy_, exercise_.number).map([&](const Origin& origin) {
      if (HashOfOrigin(exercise_.summary.id, origin) == exercise_.origin_hash) return;
      Add("the files or settings that it started from are lost or damaged");
    });
  }

  Result<> CheckRecords() {
    SeqRanges lost;
    SeqRanges altered;
    Head last{0, exercise_.origin_hash};
    const auto check = [&](const Row& row) {
      const Record record = RecordAt(row);
      const bool can_tell = record.seq == last.seq + 1 && last.hash != Hash{};
      if (can_tell && HashOfRecord(last.hash, record) != record.hash) {
        altered.Add(record.seq, record.seq);
      }
      lost.Add(last.seq + 1, record.seq - 1);
      last = {record.seq, record.hash};
      return true;
    };
    Result<> read = copy_.Each("SELECT * FROM records WHERE exercise = ? AND seq > 0 ORDER BY seq",
                               {exercise_.number}, check);
    const Result<std::int64_t> indexed =
        source_.Integer("SELECT max(seq) FROM records WHERE exercise = ?", {exercise_.number});
    lost.Add(last.seq + 1, std::max(exercise_.last_seq, static_cast<Seq>(indexed.value_or(0))));

    if (!lost.empty()) Add(lost.Subject() + " lost");
    if (!altered.empty()) Add(altered.Subject() + " damaged or altered, and copied as found");
    if (!indexed && !exercise_.summary.ended && damaged_.contains("records")) {
      Add(fmt::format("any records after {} are lost", last.seq));
    }
    return read;
  }

  Result<> CheckSnapshots() {
    std::set<std::int64_t> unsound;
    const auto expect = [&](const Row& row) {
      unsound.insert(row.Integer(0));
      return true;
    };
    const auto check = [&](const Row& row) {
      if (row.IsNull(3) || HashOfSnapshot(HashAt(row, 3), row.Bytes(2)) == HashAt(row, 1)) {
        unsound.erase(row.Integer(0));
      } else {
        unsound.insert(row.Integer(0));
      }
      return true;
    };
    // This reads only the index.
    std::ignore =
        source_.Each("SELECT seq FROM snapshots WHERE exercise = ?", {exercise_.number}, expect);
    Result<> read = copy_.Each(
        "SELECT s.seq, s.hash, s.state, r.hash "
        "FROM snapshots s LEFT JOIN records r USING (exercise, seq) WHERE s.exercise = ?",
        {exercise_.number}, check);
    if (!unsound.empty()) {
      Add(fmt::format("the snapshot after record {} is lost or damaged",
                      fmt::join(unsound, ", and after ")));
    }
    return read;
  }

  void CheckRevocations() {
    if (exercise_.summary.ended || !damaged_.contains("revocations")) return;
    Add("codes that were revoked may work again");
  }

  Connection& source_;
  Connection& copy_;
  const DamagedTables& damaged_;
  const StoredExercise& exercise_;
  std::vector<std::string>& losses_;
};

}  // namespace

Result<std::vector<std::string>> LossesOfExercises(Connection& source, Connection& copy,
                                                   const DamagedTables& damaged) {
  std::vector<StoredExercise> exercises;
  Result<> done = copy.Each(
      "SELECT number, id, hash, last_seq FROM exercises ORDER BY number", {}, [&](const Row& row) {
        exercises.push_back({.number = row.Integer(0),
                             .summary = {.id = std::string(row.Bytes(1)), .ended = !row.IsNull(3)},
                             .origin_hash = HashAt(row, 2),
                             .last_seq = static_cast<Seq>(row.Integer(3))});
        return true;
      });
  std::vector<std::string> losses;
  for (const StoredExercise& exercise : exercises) {
    // One that is being erased is meant to lack records. Format 1 has no logbook to ask.
    const bool deleted = FindDeletion(copy, exercise.summary.id).value_or(std::nullopt).has_value();
    if (done && !deleted) done = LossCheck(source, copy, damaged, exercise, losses).Run();
  }
  return done.map([&] { return std::move(losses); });
}

}  // namespace seinhuis::db
