#pragma once

// Works on a database file as https://www.sqlite.org/fileformat2.html lays it out.

#include <cstdint>

#include "db/sqlite/file.h"

namespace seinhuis::db {

struct FileHeader {
  std::int64_t page_bytes = 0;
  std::int64_t pages = 0;  // That the file is long enough for.
  bool uses_log = false;
  bool has_pointer_maps = false;
  std::uint32_t first_free_trunk = 0;
  std::uint32_t free_pages = 0;
};

[[nodiscard]] Result<FileHeader> ReadFileHeader(const File& database);

// Even with `secure_delete`, SQLite leaves copies of rows where it has moved them from. VACUUM
// would remove those, but needs room for the database twice over and stops all writing meanwhile.
// These two zero only bytes that nothing reads, so a crash or a reader comes to no harm.
//
// The whole log must be in the file, nobody may write meanwhile, and a connection that writes
// afterwards must drop its cache first.

// It also gives their room back to the disk.
[[nodiscard]] Result<> ZeroFreePages(const File& database);

// Zeroes the space between the rows of `count` pages from `first` on; the file's first page is 1.
// Returns whether there are more pages.
[[nodiscard]] Result<bool> ZeroUnusedSpace(const File& database, std::int64_t first,
                                           std::int64_t count);

}  // namespace seinhuis::db
