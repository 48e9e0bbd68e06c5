#include "db/sqlite/buffered_log.h"

#include <sqlite3.h>

#include <array>
#include <cstddef>
#include <cstring>
#include <new>
#include <utility>

namespace seinhuis::db {
namespace {

using Methods = sqlite3_io_methods;

// SQLite allocates it, with room for the system's own file after it.
struct alignas(sqlite3_int64) Log : sqlite3_file {
  [[nodiscard]] static Log& Of(sqlite3_file* file) { return *static_cast<Log*>(file); }
  [[nodiscard]] sqlite3_file* real() { return reinterpret_cast<sqlite3_file*>(this + 1); }

  [[nodiscard]] int Drain() {
    if (size == 0) return SQLITE_OK;
    const int gathered = std::exchange(size, 0);
    if (guard != nullptr && !(*guard)(offset + gathered)) return SQLITE_FULL;
    return real()->pMethods->xWrite(real(), bytes.data(), gathered, offset);
  }

  const LogGuard* guard = nullptr;
  sqlite3_int64 offset = 0;
  int size = 0;
  std::array<std::byte, 120 << 10> bytes;  // The system's VFS writes less than 128 kB at a time.
};

template <auto kMethod, typename... Arguments>
int Directly(sqlite3_file* file, Arguments... arguments) {
  sqlite3_file* const real = Log::Of(file).real();
  return (real->pMethods->*kMethod)(real, arguments...);
}

template <auto kMethod, typename... Arguments>
int AfterDraining(sqlite3_file* file, Arguments... arguments) {
  const int status = Log::Of(file).Drain();
  return status == SQLITE_OK ? Directly<kMethod>(file, arguments...) : status;
}

// `size` is at most a page's, 64 kB.
int Gather(sqlite3_file* file, const void* bytes, int size, sqlite3_int64 offset) {
  Log& log = Log::Of(file);
  if (offset != log.offset + log.size || log.size + size > std::ssize(log.bytes)) {
    if (const int status = log.Drain(); status != SQLITE_OK) return status;
    log.offset = offset;
  }
  std::memcpy(&log.bytes.at(log.size), bytes, size);
  log.size += size;
  return SQLITE_OK;
}

constexpr Methods kLogMethods = {
    .iVersion = 1,
    .xClose = Directly<&Methods::xClose>,
    .xRead = AfterDraining<&Methods::xRead>,
    .xWrite = Gather,
    .xTruncate = AfterDraining<&Methods::xTruncate>,
    .xSync = AfterDraining<&Methods::xSync>,
    .xFileSize = AfterDraining<&Methods::xFileSize>,
    .xLock = Directly<&Methods::xLock>,
    .xUnlock = Directly<&Methods::xUnlock>,
    .xCheckReservedLock = Directly<&Methods::xCheckReservedLock>,
    .xFileControl = Directly<&Methods::xFileControl>,
    .xSectorSize = Directly<&Methods::xSectorSize>,
    .xDeviceCharacteristics = Directly<&Methods::xDeviceCharacteristics>,
};

sqlite3_vfs& SystemVfs() {
  static sqlite3_vfs& system = *sqlite3_vfs_find(nullptr);
  return system;
}

// SQLite's default build does not, and with one that does the padding would stay gathered.
bool PadsAfterSyncing(sqlite3_file* database) {
  const int traits = database->pMethods->xDeviceCharacteristics(database);
  return (traits & SQLITE_IOCAP_POWERSAFE_OVERWRITE) == 0;
}

int OpenFile(sqlite3_vfs*, const char* name, sqlite3_file* file, int flags, int* opened_as) {
  sqlite3_vfs& system = SystemVfs();
  if ((flags & SQLITE_OPEN_WAL) == 0 || PadsAfterSyncing(sqlite3_database_file_object(name))) {
    return system.xOpen(&system, name, file, flags, opened_as);
  }
  Log& log = *new (file) Log{};
  const int status = system.xOpen(&system, name, log.real(), flags, opened_as);
  if (log.real()->pMethods != nullptr) log.pMethods = &kLogMethods;
  return status;
}

}  // namespace

const char* BufferedLogVfs() {
  static const char* const name = [] {
    static sqlite3_vfs vfs = SystemVfs();
    vfs.zName = "seinhuis-buffered-log";
    vfs.szOsFile += sizeof(Log);
    vfs.xOpen = OpenFile;
    sqlite3_vfs_register(&vfs, 0);
    return vfs.zName;
  }();
  return name;
}

void SetLogGuard(sqlite3_file* log, const LogGuard* guard) {
  if (log != nullptr && log->pMethods == &kLogMethods) Log::Of(log).guard = guard;
}

}  // namespace seinhuis::db
