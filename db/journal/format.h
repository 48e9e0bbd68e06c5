#pragma once

#include <cstdint>

#include "db/sqlite/connection.h"

namespace seinhuis::db {

// The number of the last migration applied; 0 for an empty database.
using Format = std::int64_t;

// Follows the reason for which a damaged database is refused.
inline constexpr const char* kHowToSalvage =
    ". Nothing was changed. Go back to a backup, or save all that can be read with "
    "`seinhuis-server backup COPY --db FILE` and serve that copy";

[[nodiscard]] Format CurrentFormat();

// Fails if the database is another program's, or newer than this one. It reads only the header.
[[nodiscard]] Result<Format> FormatOf(Connection& connection);

// Fails if the database is another program's, newer than this one, or damaged. Changes nothing.
[[nodiscard]] Result<Format> Inspect(Connection& connection);

// Applies the migrations after `from`, up to `to`. Call it within a transaction.
[[nodiscard]] Result<> Migrate(Connection& connection, Format from, Format to);

}  // namespace seinhuis::db
