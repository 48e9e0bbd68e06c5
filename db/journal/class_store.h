#pragma once

#include "db/journal/class_rows.h"
#include "db/journal/store.h"

namespace seinhuis::db {

// In a transaction of its own. Only one that forgets somebody may use the reserve.
[[nodiscard]] Result<> WriteClass(Store& store, const ClassWrite& write);

}  // namespace seinhuis::db
