#pragma once

namespace seinhuis::db {

// The name of a SQLite VFS that is the system's own, but gathers writes to the write-ahead log
// until the log is synced. SQLite makes two system calls for each page, and a commit for many
// exercises has a page for each.
//
// Nothing may be left gathered when a transaction ends, so a connection that uses it needs
// `synchronous = FULL` and `cache_spill = OFF`.
[[nodiscard]] const char* BufferedLogVfs();

}  // namespace seinhuis::db
