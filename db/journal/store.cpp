#include "db/journal/store.h"

#include <fmt/format.h>
#include <sys/resource.h>

#include <algorithm>
#include <filesystem>
#include <limits>

#include "db/journal/log_check.h"
#include "db/journal/rows.h"
#include "db/sqlite/log_file.h"

namespace seinhuis::db {
namespace {

constexpr std::int64_t kMostWorkingBytes = kPaddedLogBytes;
// Thirty endings with a debrief of 500 kB each, once in the log and once in the database.
constexpr std::int64_t kMostReserveBytes = 32 << 20;
// On a small disk they are these shares of it instead.
constexpr std::int64_t kWorkingShare = 16;
constexpr std::int64_t kReserveShare = 4;

constexpr std::int64_t kAllocationStep = 256 << 10;
constexpr std::int64_t kUsualFrameBytes = 4096 + 24;
constexpr std::uint64_t kUnlimited = std::numeric_limits<std::int64_t>::max();

// To this process, a limit on the size of files is a disk that fills like any other.
std::int64_t LongestFile() {
  rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
  ::getrlimit(RLIMIT_FSIZE, &limit);
  return static_cast<std::int64_t>(std::min<std::uint64_t>(limit.rlim_cur, kUnlimited));
}

std::int64_t CapacityOfDisk(const std::string& path) {
  std::error_code unknown;
  const std::uint64_t bytes = std::filesystem::space(path, unknown).capacity;
  return static_cast<std::int64_t>(bytes == 0 ? kUnlimited : std::min(bytes, kUnlimited));
}

bool IsDiskFull(const Result<>& result) {
  return !result && result.error().failure == Failure::kDiskFull;
}

}  // namespace

Store::Store(std::string path, File database, std::unique_ptr<ReserveFile> reserve_file, File log,
             Connection connection)
    : path_(std::move(path)),
      database_(std::move(database)),
      reserve_file_(std::move(reserve_file)),
      log_(std::move(log)),
      connection_(std::move(connection)) {
  const std::int64_t capacity = std::min(CapacityOfDisk(path_), LongestFile());
  working_bytes_ = std::min(kMostWorkingBytes, capacity / kWorkingShare);
  reserve_bytes_ = std::min(kMostReserveBytes, capacity / kReserveShare);
  reserve_file_->set_bytes(2 * working_bytes_ + reserve_bytes_);
  std::ignore = connection_.Script(
      fmt::format("PRAGMA wal_autocheckpoint = {}; PRAGMA journal_size_limit = {}",
                  1 + working_bytes_ / kUsualFrameBytes, 4 * working_bytes_));
  connection_.GuardLog(guard_);
  PadLog();
  KeepReserve();
}

Result<> Store::Transact(Room room, const std::function<Result<>()>& work) {
  Result<> done = Attempt(room, work);
  if (!IsDiskFull(done)) return done;
  // Once all of it is in the database, the log starts over.
  constexpr auto kKept = Connection::LogAfter::kKept;
  const Result<> moved = room == Room::kReserve ? Checkpoint(kKept) : connection_.Checkpoint(kKept);
  if (!moved) return done;
  log_end_ = 0;
  return Attempt(room, work);
}

Result<> Store::Attempt(Room room, const std::function<Result<>()>& work) {
  // With the key's page in it, a log shows whose it is.
  const bool log_may_start_over = log_end_ == 0 || log_end_ >= working_bytes_;
  const auto mark_log = [&] {
    if (!log_may_start_over) return Result<>();
    return connection_.Run("INSERT OR REPLACE INTO secrets VALUES ('log mark', randomblob(8))");
  };
  room_ = room;
  Result<> done = connection_.Transact([&] { return work().and_then(mark_log); });
  if (!done) log_end_ = 0;
  KeepReserve();
  return done;
}

bool Store::Admits(std::int64_t end) {
  log_end_ = end;
  if (room_ == Room::kReserve) return true;
  const std::int64_t longest = LongestFile();
  return end <= longest - std::min(reserve_bytes_, longest / kReserveShare) &&
         Allocate(std::min(2 * end + reserve_bytes_, longest));
}

bool Store::Allocate(std::int64_t bytes) {
  while (allocated_ < bytes) {
    const std::int64_t step = std::min(kAllocationStep, LongestFile() - allocated_);
    if (step <= 0 || !log_.Allocate(allocated_, step)) return false;
    allocated_ += step;
  }
  return true;
}

// A sync within the file's length is quicker than one that lengthens it.
void Store::PadLog() {
  std::ignore = connection_.Transact([&] {  // So that nobody else appends meanwhile.
    const std::int64_t length = log_.size();
    return log_.WriteZeros(length, working_bytes_ - length).and_then([&] { return log_.Sync(); });
  });
}

void Store::KeepReserve() {
  // Cutting a file short takes away all its room beyond that point.
  const std::int64_t length = log_.size();
  if (length < std::exchange(log_length_, length)) allocated_ = 0;
  if (allocated_ == 0) std::ignore = Allocate(2 * working_bytes_ + reserve_bytes_);
}

Result<> Store::Checkpoint(Connection::LogAfter log) {
  Result<> moved = connection_.Checkpoint(log);
  if (IsDiskFull(moved) && ReleaseReserve()) moved = connection_.Checkpoint(log);
  if (moved) log_end_ = 0;
  if (moved && log == Connection::LogAfter::kEmptied) {
    allocated_ = 0;
    PadLog();
  }
  KeepReserve();
  return moved;
}

Result<> Store::ReleaseReserve() {
  return connection_.Transact([&]() -> Result<> {  // So that nobody else appends meanwhile.
    const Result<LogScan> used = ScanLog(path_);
    if (!used) return tl::unexpected(used.error());
    const Result<std::int64_t> needed = connection_.Integer(
        "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size");
    if (!needed) return tl::unexpected(needed.error());
    // If it would not be enough, it is better kept for endings.
    if (used->frames == 0 || *needed - database_.size() > allocated_ - used->bytes) {
      return SystemFailure(ENOSPC);
    }
    allocated_ = 0;
    return log_.Truncate(used->bytes);
  });
}

Result<LogbookEntry> NoteInLogbook(Store& store, const LogbookEntry& entry) {
  LogbookEntry noted;
  const auto insert = [&] {
    return InsertEntry(store.connection(), entry).map([&](LogbookEntry stored) {
      noted = std::move(stored);
    });
  };
  return store.Transact(Store::Room::kReserve, insert).map([&] { return std::move(noted); });
}

}  // namespace seinhuis::db
