#pragma once

#include <functional>
#include <span>

#include "db/sqlite/connection.h"

namespace seinhuis::db {

// Visits every row in the file, of whichever table with row ids, by looking at each page by itself.
// This reaches the rows that SQLite cannot, because a page that points to theirs is damaged. It
// passes over what it cannot read, and may see rows that are newer than the transaction.
void ForEachRowInFile(Connection& connection,
                      const std::function<void(std::span<const Value>)>& visit);

}  // namespace seinhuis::db
