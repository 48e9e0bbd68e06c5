#pragma once

#include <set>
#include <string>
#include <vector>

#include "db/journal/backup.h"
#include "db/sqlite/connection.h"

namespace seinhuis::db {

// Fills the empty database `copy` with all that can be read of `source` at one instant, so that a
// server opens it. `losses` are those that are known already. `source` is of no use afterwards.
// If it is a mended copy, `before_damage` is the database as SQLite takes it, which fills its gaps.
[[nodiscard]] Result<BackupReport> Salvage(Connection& source, Connection& copy,
                                           std::vector<std::string> losses = {},
                                           Connection* before_damage = nullptr);

// The tables of which not every row could be read.
using DamagedTables = std::set<std::string, std::less<>>;

// Says what each exercise in `copy` lacks, going by its hashes and by the indexes of `source`.
[[nodiscard]] Result<std::vector<std::string>> LossesOfExercises(Connection& source,
                                                                 Connection& copy,
                                                                 const DamagedTables& damaged);

}  // namespace seinhuis::db
