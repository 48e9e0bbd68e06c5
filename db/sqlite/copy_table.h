#pragma once

#include <string>

#include "db/sqlite/connection.h"

namespace seinhuis::db {

// Copies the rows of `table` that can be read to the table of that name in `to`, going round
// damaged pages. Returns whether there were no others. It fails only if `to` does.
[[nodiscard]] Result<bool> CopyTable(Connection& from, Connection& to, const std::string& table);

}  // namespace seinhuis::db
