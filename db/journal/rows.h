#pragma once

// The journal's types to and from their rows.

#include <vector>

#include "db/journal/logbook.h"
#include "db/journal/record.h"
#include "db/sqlite/connection.h"

namespace seinhuis::db {

// An exercise's key in the other tables.
using ExerciseNumber = std::int64_t;

struct StoredExercise {
  ExerciseNumber number = 0;
  ExerciseSummary summary;
  Hash origin_hash{};
  Seq last_seq = 0;  // As noted when it ended.
};

// SQLite's integers are signed.
[[nodiscard]] std::int64_t ToColumn(Seq seq);

// All zeros, which nothing hashes to, if the column has the wrong length.
[[nodiscard]] Hash HashAt(const Row& row, int column);

// From a row of `SELECT * FROM records`.
[[nodiscard]] Record RecordAt(const Row& row);

// Fails with Failure::kDeleted from the moment that the logbook says so.
[[nodiscard]] Result<StoredExercise> FindExercise(Connection& connection, std::string_view id);
[[nodiscard]] Result<Origin> FindOrigin(Connection& connection, ExerciseNumber exercise);

[[nodiscard]] Result<StoredExercise> InsertExercise(Connection& connection, const std::string& id,
                                                    const Origin& origin);
[[nodiscard]] Result<> InsertRecord(Connection& connection, ExerciseNumber exercise,
                                    const Record& record);
[[nodiscard]] Result<> InsertSnapshot(Connection& connection, ExerciseNumber exercise,
                                      const Head& head, std::string_view state);

// Numbers and hashes the entry, and dates it if need be. Call it within a transaction.
[[nodiscard]] Result<LogbookEntry> InsertEntry(Connection& connection, LogbookEntry entry);
[[nodiscard]] Result<std::optional<LogbookEntry>> FindDeletion(Connection& connection,
                                                               std::string_view exercise);

}  // namespace seinhuis::db
