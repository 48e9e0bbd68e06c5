#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <utility>

#include "db/sqlite/error.h"

namespace seinhuis::db {

// An open file or folder, for what SQLite does not do itself. Closing a database or its `-shm`
// drops every lock that SQLite holds on that file in this process.
class File {
 public:
  // `flags` are those of open(2). A file that this creates is private to the user.
  [[nodiscard]] static Result<File> Open(const std::string& path, int flags);

  File(File&& other) noexcept : descriptor_(std::exchange(other.descriptor_, -1)) {}
  File& operator=(File&&) = delete;
  ~File();

  // Keeps other claimants out until this closes or the process dies. It is apart from SQLite's own
  // locks, so readers such as a backup still get in.
  enum class Sharing : std::uint8_t { kAlone, kWithOthersWhoShare };
  [[nodiscard]] Result<> Claim(Sharing sharing = Sharing::kAlone) const;

  [[nodiscard]] std::int64_t size() const;

  // Returns how many bytes there were, which is fewer only at the file's end.
  [[nodiscard]] Result<std::size_t> Read(std::int64_t offset, std::span<std::uint8_t> into) const;
  [[nodiscard]] Result<> Write(std::int64_t offset, std::span<const std::uint8_t> bytes) const;
  [[nodiscard]] Result<> WriteZeros(std::int64_t offset, std::int64_t length) const;

  // Takes room on the disk for that range. If the file system can, the file's length stays as it
  // is.
  [[nodiscard]] Result<> Allocate(std::int64_t offset, std::int64_t length) const;
  // Makes that range zeros. If the file system can, it gets the room back.
  [[nodiscard]] Result<> Discard(std::int64_t offset, std::int64_t length) const;
  [[nodiscard]] Result<> Truncate(std::int64_t length) const;

  [[nodiscard]] Result<> Sync() const;

 private:
  explicit File(int descriptor) : descriptor_(descriptor) {}

  int descriptor_;
};

// SQLite's files hold their numbers with the highest byte first.
[[nodiscard]] std::uint32_t BigEndian(std::span<const std::uint8_t> bytes);

}  // namespace seinhuis::db
