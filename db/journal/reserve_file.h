#pragma once

#include <cstdint>
#include <string>

namespace seinhuis::db {

// Closing a database removes its log, and the reserve with it. Until the next start, an empty file
// beside the database holds that room. Only whoever has claimed the database may make one of these.
class ReserveFile {
 public:
  // Gives the file's room to the disk, for the log to take.
  explicit ReserveFile(std::string database);
  ReserveFile(const ReserveFile&) = delete;
  ReserveFile& operator=(const ReserveFile&) = delete;
  // Takes back as much of it as the disk has. The log must be closed by then.
  ~ReserveFile();

  void set_bytes(std::int64_t bytes) { bytes_ = bytes; }

 private:
  const std::string database_;
  std::int64_t bytes_;
};

}  // namespace seinhuis::db
