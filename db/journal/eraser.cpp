#include "db/journal/eraser.h"

#include <fmt/format.h>

#include "db/sqlite/database_file.h"

namespace seinhuis::db {
namespace {

constexpr std::int64_t kPagesPerStep = 4096;
constexpr std::int64_t kRecordsPerLargeRow = 64;  // A snapshot or a file counts for this many.

}  // namespace

Result<LogbookEntry> NoteDeletion(Store& store, const std::string& exercise,
                                  const std::string& who) {
  Connection& connection = store.connection();
  const Result<StoredExercise> stored = FindExercise(connection, exercise);
  if (!stored) return tl::unexpected(stored.error());
  if (!stored->summary.ended) {
    return Fail(Failure::kOutOfOrder,
                fmt::format("exercise {} has not ended; end it first", exercise));
  }
  LogbookEntry noted;
  const auto note = [&] {
    return InsertEntry(connection, {.operator_name = who,
                                    .kind = LogbookEntry::kDeletion,
                                    .exercise = exercise,
                                    .record = stored->summary.head})
        .and_then([&](LogbookEntry entry) {
          noted = std::move(entry);
          return connection.Run("INSERT OR IGNORE INTO erasures VALUES (?)", {exercise});
        });
  };
  return store.Transact(Store::Room::kReserve, note).map([&] { return std::move(noted); });
}

Result<> Eraser::Step() {
  switch (phase_) {
    case Phase::kListing:
      return List();
    case Phase::kRows:
      return DeleteRows();
    case Phase::kFreePages:
      return ChangeFile([&] {
        return ZeroFreePages(store_.database()).map([&] { phase_ = Phase::kUnusedSpace; });
      });
    case Phase::kUnusedSpace:
      return ChangeFile([&] {
        return ZeroUnusedSpace(store_.database(), next_page_, kPagesPerStep).map([&](bool more) {
          next_page_ += kPagesPerStep;
          if (!more) phase_ = Phase::kLog;
        });
      });
    case Phase::kLog:
      return EmptyLog();
    case Phase::kFinished:
      break;
  }
  return {};
}

Result<> Eraser::List() {
  exercises_.clear();
  const auto add = [&](const Row& row) {
    exercises_.emplace_back(row.Bytes(0));
    return true;
  };
  // A trainee's rows have gone already. Their pseudonym is listed so that the file is wiped.
  return store_.connection()
      .Each(
          "SELECT exercise FROM erasures WHERE exercise LIKE 'trainee:%' "
          "OR exercise IN (SELECT exercise FROM logbook WHERE kind = 'deletion')",
          {}, add)
      .map([&] { phase_ = exercises_.empty() ? Phase::kFinished : Phase::kRows; });
}

Result<> Eraser::DeleteRows() {
  bool more = false;
  Result<> done = store_.Transact(Store::Room::kReserve, [&] {
    return DeleteSomeRowsOf(exercises_[next_exercise_]).map([&](bool left) { more = left; });
  });
  if (!done && done.error().failure == Failure::kDiskFull && rows_per_step_ > 1) {
    rows_per_step_ /= 2;
    return {};
  }
  if (done && !more && ++next_exercise_ == exercises_.size()) phase_ = Phase::kFreePages;
  return done;
}

Result<bool> Eraser::DeleteSomeRowsOf(const std::string& exercise) {
  Connection& connection = store_.connection();
  const Result<ExerciseNumber> number =
      connection.Integer("SELECT number FROM exercises WHERE id = ?", {exercise});
  if (!number) return tl::unexpected(number.error());

  const std::int64_t large_rows = 1 + rows_per_step_ / kRecordsPerLargeRow;
  struct Deletion {
    Sql sql;
    std::int64_t rows;
  };
  const Deletion deletions[] = {{"DELETE FROM records WHERE rowid IN "
                                 "  (SELECT rowid FROM records WHERE exercise = ? LIMIT ?)",
                                 rows_per_step_},
                                {"DELETE FROM snapshots WHERE rowid IN "
                                 "  (SELECT rowid FROM snapshots WHERE exercise = ? LIMIT ?)",
                                 large_rows}};
  for (const auto& [sql, rows] : deletions) {
    const Result<std::int64_t> deleted = connection.Run(sql, {*number, rows}).and_then([&] {
      return connection.Integer("SELECT changes()");
    });
    if (!deleted) return tl::unexpected(deleted.error());
    if (*deleted > 0) return true;
  }
  return connection.Run("DELETE FROM revocations WHERE exercise = ?", {*number})
      .and_then([&] { return connection.Run("DELETE FROM files WHERE exercise = ?", {*number}); })
      .and_then([&] { return connection.Run("DELETE FROM exercises WHERE number = ?", {*number}); })
      .and_then([&] {
        return connection.Run("DELETE FROM contents WHERE hash NOT IN (SELECT content FROM files)");
      })
      .map([] { return false; });
}

// A page that is still in the log or the cache would bring back what is zeroed in the file.
Result<> Eraser::ChangeFile(const std::function<Result<>()>& change) {
  Result<> done = store_.Checkpoint(Connection::LogAfter::kKept).and_then([&] {
    return store_.connection().Transact(change);  // So that nobody else writes meanwhile.
  });
  store_.connection().DropCache();
  return done;
}

Result<> Eraser::EmptyLog() {
  const auto strike_off = [&]() -> Result<> {
    for (const std::string& exercise : exercises_) {
      Result<> done =
          store_.connection().Run("DELETE FROM erasures WHERE exercise = ?", {exercise});
      if (!done) return done;
    }
    return {};
  };
  return store_.Checkpoint(Connection::LogAfter::kEmptied)
      .and_then([&] { return store_.Transact(Store::Room::kReserve, strike_off); })
      .map([&] { phase_ = Phase::kFinished; });
}

}  // namespace seinhuis::db
