#pragma once

// Reads a write-ahead log and its index as https://www.sqlite.org/walformat.html lays them out.
// SQLite itself takes a log as far as it is sound, and does not tell what it left.

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "db/sqlite/error.h"

namespace seinhuis::db {

// They change each time that the log starts over. The first counts up.
using Salts = std::array<std::uint32_t, 2>;

struct LogScan {
  enum class Header : std::uint8_t {
    kNone,  // There is no log, or it holds only padding.
    kSound,
    kDamaged,
  };

  Header header = Header::kNone;
  Salts salts{};
  std::uint32_t page_bytes = 0;

  // Of the commits that SQLite will take.
  std::int64_t frames = 0;
  std::int64_t bytes = 0;
  std::map<std::uint32_t, std::int64_t> pages;  // With where the latest version of each starts.
  std::uint32_t database_pages = 0;

  // Commits beyond those, each of which was on disk whole, because a later write builds on it. A
  // write that a crash has torn is never among them.
  std::int64_t dropped_commits = 0;
  // As `pages`, but with the sound frames of the commits beyond any damage too.
  std::map<std::uint32_t, std::int64_t> sound_pages;

  // The file's length, if it ends in the middle of what would have been its next sound frame.
  std::optional<std::int64_t> cut_at;
};

[[nodiscard]] Result<LogScan> ScanLog(const std::string& database);

// What the `-shm` file remembers of the log. It is written after each sync, so it may be behind the
// log but is never ahead of it.
struct LogIndex {
  Salts salts{};
  std::int64_t frames = 0;
  std::int64_t frames_in_database = 0;  // Those that a checkpoint has copied.
};

// Nothing if it is absent or torn. Not while this process has the database open.
[[nodiscard]] std::optional<LogIndex> ReadLogIndex(const std::string& database);

}  // namespace seinhuis::db
