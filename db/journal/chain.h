#pragma once

// The hashes of the chain. They are part of the format: see docs/audit.md.

#include <string_view>

#include "db/journal/logbook.h"
#include "db/journal/record.h"

namespace seinhuis::db {

// As it is stored and hashed.
[[nodiscard]] std::string_view OutcomeWord(Outcome outcome);

[[nodiscard]] Hash HashOfBytes(std::string_view bytes);
[[nodiscard]] Hash HashOfOrigin(std::string_view exercise, const Origin& origin);
[[nodiscard]] Hash HashOfRecord(const Hash& previous, const Record& record);
[[nodiscard]] Hash HashOfSnapshot(const Hash& of_its_record, std::string_view state);
[[nodiscard]] Hash HashOfEntry(const Hash& previous, const LogbookEntry& entry);

}  // namespace seinhuis::db
