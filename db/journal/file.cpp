#include "db/journal/file.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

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

Result<> File::Claim() const {
  if (::flock(descriptor_, LOCK_EX | LOCK_NB) == 0) return {};
  if (errno != EWOULDBLOCK) return SystemFailure(errno);
  return Fail(Failure::kInUse, "the database is in use by another server");
}

Result<> File::Sync() const {
  if (::fsync(descriptor_) != 0) return SystemFailure(errno);
  return {};
}

}  // namespace seinhuis::db
