#pragma once

#include <cstdint>
#include <string>

#include "db/sqlite/file.h"

namespace seinhuis::db {

// A server fills its log with zeros up to this length, unless the disk is tiny or full.
inline constexpr std::int64_t kPaddedLogBytes = 4 << 20;

// What is wrong between a database and the write-ahead log that a crash left beside it.
struct LogFinding {
  enum class Kind : std::uint8_t {
    kNone,      // A write that the crash tore was never acknowledged, and does not count.
    kCutShort,  // The log's last commits are gone, and the rest is a sound earlier state.
    kDamaged,   // Commits are gone, and something may be left of them.
    kForeign,   // They do not belong together.
  };

  Kind kind = Kind::kNone;
  std::string cause;
};

// Fails if there is a log, but its database is missing or empty. SQLite would delete that log.
[[nodiscard]] Result<> CheckLogHasDatabase(const std::string& path);

// Call it before SQLite opens the database, which would destroy the evidence, and while nobody else
// can write. It changes no file.
[[nodiscard]] Result<LogFinding> CheckLog(const std::string& path, const File& database);

}  // namespace seinhuis::db
