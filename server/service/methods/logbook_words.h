#pragma once

#include "db/journal/logbook.h"
#include "proto/common/text/text.h"

namespace seinhuis::methods {

// What the entry's operator did, as the audit would say it.
[[nodiscard]] Text InWords(const db::LogbookEntry& entry);

}  // namespace seinhuis::methods
