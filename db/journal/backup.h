#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "db/journal/record.h"
#include "db/sqlite/error.h"

namespace seinhuis::db {

struct BackupReport {
  // What the copy lacks, such as "exercise a: records 7 to 12 are lost". Empty if it is whole.
  std::vector<std::string> losses;
  // Whether the original has a damaged page, even one that has cost nothing.
  bool found_damage = false;
};

// A copy that has no name, and lasts as long as this does. For one thread at a time.
class BackupImage {
 public:
  virtual ~BackupImage() = default;

  // The next bytes, `most` at most. Empty at the end.
  [[nodiscard]] virtual Result<std::string> Next(std::size_t most) = 0;

  BackupReport report;
};

// As Reader::Backup, for a database of any format that this version knows, whether or not another
// process is serving it. The files stay as they are, and the copy keeps their format. An error's
// cause starts with the name of the file that it is about.
[[nodiscard]] Result<BackupReport> BackUpFile(const std::filesystem::path& database,
                                              const std::filesystem::path& copy);

// Only the server writes to its database, so `BackUpFile` leaves a note beside it for the logbook.
struct BackupNote {
  std::filesystem::path file;  // To be removed once the logbook has it.
  WallTime time;
};

void LeaveBackupNote(const std::filesystem::path& database);
// Oldest first.
[[nodiscard]] std::vector<BackupNote> FindBackupNotes(const std::filesystem::path& database);

}  // namespace seinhuis::db
