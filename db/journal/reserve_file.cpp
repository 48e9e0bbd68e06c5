#include "db/journal/reserve_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "db/sqlite/file.h"

namespace seinhuis::db {
namespace {

constexpr const char* kReserveSuffix = "-reserved-space";
// A request for more than the disk has may get nothing at all.
constexpr std::int64_t kReserveFileStep = 256 << 10;

std::int64_t RoomHeldBy(const std::string& file) {
  struct stat status {};
  return ::lstat(file.c_str(), &status) == 0 ? status.st_blocks * S_BLKSIZE : 0;
}

}  // namespace

ReserveFile::ReserveFile(std::string database)
    : database_(std::move(database)), bytes_(RoomHeldBy(database_ + kReserveSuffix)) {
  ::unlink((database_ + kReserveSuffix).c_str());
}

ReserveFile::~ReserveFile() {
  // A log that could not be removed still has its room.
  const std::int64_t wanted = bytes_ - RoomHeldBy(database_ + "-wal");
  if (wanted < kReserveFileStep) return;
  const Result<File> file = File::Open(database_ + kReserveSuffix, O_WRONLY | O_CREAT | O_EXCL);
  if (!file) return;
  for (std::int64_t held = 0; held + kReserveFileStep <= wanted; held += kReserveFileStep) {
    if (!file->Allocate(held, kReserveFileStep)) return;
  }
}

}  // namespace seinhuis::db
