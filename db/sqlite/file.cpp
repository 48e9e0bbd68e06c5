#include "db/sqlite/file.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>

#include "db/sqlite/connection.h"

namespace seinhuis::db {

Result<File> File::Open(const std::string& path, int flags) {
  const int descriptor = ::open(path.c_str(), flags | O_CLOEXEC, S_IRUSR | S_IWUSR);
  if (descriptor < 0) return SystemFailure(errno);
  return File(descriptor);
}

File::~File() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

Result<> File::Claim(Sharing sharing) const {
  if (::flock(descriptor_, (sharing == Sharing::kAlone ? LOCK_EX : LOCK_SH) | LOCK_NB) == 0)
    return {};
  if (errno != EWOULDBLOCK) return SystemFailure(errno);
  return Fail(Failure::kInUse, "the database is in use by another server, or a backup");
}

std::int64_t File::size() const { return ::lseek(descriptor_, 0, SEEK_END); }

Result<std::size_t> File::Read(std::int64_t offset, std::span<std::uint8_t> into) const {
  std::size_t total = 0;
  while (total < into.size()) {
    const ssize_t count = ::pread(descriptor_, &into[total], into.size() - total, offset);
    if (count < 0) return SystemFailure(errno);
    if (count == 0) break;
    total += count;
    offset += count;
  }
  return total;
}

Result<> File::Write(std::int64_t offset, std::span<const std::uint8_t> bytes) const {
  while (!bytes.empty()) {
    const ssize_t count = ::pwrite(descriptor_, bytes.data(), bytes.size(), offset);
    if (count < 0) return SystemFailure(errno);
    bytes = bytes.subspan(count);
    offset += count;
  }
  return {};
}

Result<> File::WriteZeros(std::int64_t offset, std::int64_t length) const {
  static constexpr std::array<std::uint8_t, 4096> kZeros{};
  for (const std::int64_t end = offset + length; offset < end; offset += std::ssize(kZeros)) {
    const std::int64_t count = std::min<std::int64_t>(end - offset, std::ssize(kZeros));
    if (Result<> done = Write(offset, std::span(kZeros).first(count)); !done) return done;
  }
  return {};
}

Result<> File::Allocate(std::int64_t offset, std::int64_t length) const {
  if (::fallocate(descriptor_, FALLOC_FL_KEEP_SIZE, offset, length) == 0) return {};
  const int error = errno == EOPNOTSUPP ? ::posix_fallocate(descriptor_, offset, length) : errno;
  if (error != 0) return SystemFailure(error);
  return {};
}

Result<> File::Discard(std::int64_t offset, std::int64_t length) const {
  constexpr int kMode = FALLOC_FL_PUNCH_HOLE | FALLOC_FL_KEEP_SIZE;
  if (::fallocate(descriptor_, kMode, offset, length) == 0) return {};
  return WriteZeros(offset, length);
}

Result<> File::Truncate(std::int64_t length) const {
  if (::ftruncate(descriptor_, length) != 0) return SystemFailure(errno);
  return {};
}

Result<> File::Sync() const {
  if (::fsync(descriptor_) != 0) return SystemFailure(errno);
  return {};
}

std::uint32_t BigEndian(std::span<const std::uint8_t> bytes) {
  std::uint32_t number = 0;
  for (const std::uint8_t byte : bytes) number = number << 8 | byte;
  return number;
}

}  // namespace seinhuis::db
