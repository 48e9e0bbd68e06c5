#pragma once

#include <functional>
#include <memory>
#include <string>

#include "db/journal/logbook.h"
#include "db/journal/reserve_file.h"
#include "db/sqlite/connection.h"
#include "db/sqlite/file.h"

namespace seinhuis::db {

// The database as its one writer has it: the files, the connection, and a reserve of room for when
// the disk is full. For one thread at a time.
//
// The reserve is room that the write-ahead log has been given beyond what it uses, so no other
// program can take it. An ordinary commit must leave it free, and also as much again as the log
// holds, because that has yet to be copied into the database.
class Store {
 public:
  enum class Room : std::uint8_t { kOrdinary, kReserve };

  // `connection` has `database` open, and `log` is its write-ahead log.
  Store(std::string path, File database, std::unique_ptr<ReserveFile> reserve_file, File log,
        Connection connection);
  Store(const Store&) = delete;
  Store& operator=(const Store&) = delete;

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] const File& database() const { return database_; }
  [[nodiscard]] Connection& connection() { return connection_; }

  // Commits what `work` does, or none of it. On a full disk, `work` may be called a second time.
  [[nodiscard]] Result<> Transact(Room room, const std::function<Result<>()>& work);

  // Moves the whole log into the database, at the cost of the reserve if need be.
  [[nodiscard]] Result<> Checkpoint(Connection::LogAfter log);

 private:
  [[nodiscard]] Result<> Attempt(Room room, const std::function<Result<>()>& work);
  [[nodiscard]] bool Admits(std::int64_t end);
  [[nodiscard]] bool Allocate(std::int64_t bytes);
  void PadLog();
  void KeepReserve();
  [[nodiscard]] Result<> ReleaseReserve();

  const std::string path_;
  const File database_;  // It must outlast the connection, whose locks go when this closes.
  const std::unique_ptr<ReserveFile> reserve_file_;  // It must outlast the log.
  const File log_;
  const LogGuard guard_ = [this](std::int64_t end) { return Admits(end); };
  Connection connection_;

  std::int64_t working_bytes_ = 0;  // Where the log starts over.
  std::int64_t reserve_bytes_ = 0;
  std::int64_t allocated_ = 0;  // The log has room on the disk up to here.
  std::int64_t log_length_ = 0;
  std::int64_t log_end_ = 0;  // Of the latest write; 0 after a checkpoint.
  Room room_ = Room::kOrdinary;
};

// Adds an entry in a transaction of its own, which may use the reserve.
[[nodiscard]] Result<LogbookEntry> NoteInLogbook(Store& store, const LogbookEntry& entry);

}  // namespace seinhuis::db
