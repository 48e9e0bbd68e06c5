#pragma once

namespace seinhuis::db {

// Makes the system calls by which SQLite writes fail with `error_number`, while this exists.
class FaultyDisk {
 public:
  explicit FaultyDisk(int error_number);
  FaultyDisk(const FaultyDisk&) = delete;
  FaultyDisk& operator=(const FaultyDisk&) = delete;
  ~FaultyDisk();
};

}  // namespace seinhuis::db
