#pragma once

#include <string>

#include "db/sqlite/connection.h"
#include "db/sqlite/file.h"

namespace seinhuis::db {

// SQLite takes a log only as far as its first damage. This copies `database`, whose name is `path`,
// to the empty file `scratch` with every sound page of its log in place, and opens that for
// reading. A page whose last version is damaged is out of date there, so the copy is fit only for
// salvaging.
[[nodiscard]] Result<Connection> OpenMendedCopy(const std::string& path, const File& database,
                                                const std::string& scratch);

}  // namespace seinhuis::db
