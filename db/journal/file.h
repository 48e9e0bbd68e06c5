#pragma once

#include <string>
#include <utility>

#include "db/journal/error.h"

namespace seinhuis::db {

// An open file or folder, for what SQLite does not do itself.
class File {
 public:
  // `flags` are those of open(2). A file that this creates is private to the user.
  [[nodiscard]] static Result<File> Open(const std::string& path, int flags);

  File(File&& other) noexcept : descriptor_(std::exchange(other.descriptor_, -1)) {}
  File& operator=(File&&) = delete;
  ~File();

  // Keeps other claimants out until this closes or the process dies. It is apart from SQLite's own
  // locks, so readers such as a backup still get in.
  [[nodiscard]] Result<> Claim() const;

  [[nodiscard]] Result<> Sync() const;

 private:
  explicit File(int descriptor) : descriptor_(descriptor) {}

  int descriptor_;
};

}  // namespace seinhuis::db
