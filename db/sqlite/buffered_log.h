#pragma once

#include <cstdint>
#include <functional>

struct sqlite3_file;

namespace seinhuis::db {

// The name of a SQLite VFS that is the system's own, but gathers writes to the write-ahead log
// until the log is synced. SQLite makes two system calls for each page, and a commit for many
// exercises has a page for each.
//
// Nothing may be left gathered when a transaction ends, so a connection that uses it needs
// `synchronous = FULL` and `cache_spill = OFF`.
[[nodiscard]] const char* BufferedLogVfs();

// Is asked before the log is written up to byte `end`. If it says no, the disk counts as full.
using LogGuard = std::function<bool(std::int64_t end)>;

// `guard` must outlast every write to `log`, which is a log that the VFS has opened.
void SetLogGuard(sqlite3_file* log, const LogGuard* guard);

}  // namespace seinhuis::db
