#include "tests/db/faulty_disk.h"

#include <sqlite3.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>

namespace seinhuis::db {
namespace {

std::atomic<int> write_error;

ssize_t FailToWrite(int, const void*, size_t, off_t) {
  errno = write_error;
  return -1;
}

// Which of them SQLite uses depends on how it was built. Null restores the real ones.
void ReplaceWrites(sqlite3_syscall_ptr replacement) {
  sqlite3_vfs* system = sqlite3_vfs_find(nullptr);
  for (const char* call : {"pwrite", "pwrite64"}) {
    system->xSetSystemCall(system, call, replacement);
  }
}

}  // namespace

FaultyDisk::FaultyDisk(int error_number) {
  write_error = error_number;
  ReplaceWrites(reinterpret_cast<sqlite3_syscall_ptr>(FailToWrite));
}

FaultyDisk::~FaultyDisk() { ReplaceWrites(nullptr); }

}  // namespace seinhuis::db
