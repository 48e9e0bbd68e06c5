#include "db/journal/log_check.h"

#include <fmt/format.h>

#include <filesystem>

#include "db/sqlite/connection.h"
#include "db/sqlite/database_file.h"
#include "db/sqlite/log_file.h"

namespace seinhuis::db {
namespace {

using Kind = LogFinding::Kind;

constexpr std::int64_t kLockByte = 1 << 30;  // SQLite never writes the page that has it.
// After a power cut the index may be this many starts of the log behind.
constexpr std::uint32_t kMostStartsBehind = 1 << 16;

// Empty if it cannot be read.
std::string KeyIn(const std::string& path, Connection::Access access) {
  Result<Connection> connection = Connection::Open(path, access);
  if (!connection) return "";
  const auto key = connection->First("SELECT value FROM secrets WHERE name = 'code key'", {},
                                     [](const Row& row) { return std::string(row.Bytes(0)); });
  return key ? key->value_or("") : "";
}

// Whether the log's commits can have been made to this file.
bool BelongTogether(const std::string& path, const FileHeader& file, const LogScan& log) {
  if (!file.uses_log) return false;
  for (std::int64_t page = file.pages + 1; page <= log.database_pages; ++page) {
    const bool is_lock_page = page == 1 + kLockByte / file.page_bytes;
    if (!is_lock_page && !log.pages.contains(static_cast<std::uint32_t>(page))) return false;
  }
  // A database shrinks only by being written anew.
  if (file.pages > log.database_pages && log.pages.size() < log.database_pages) return false;
  const std::string without_log = KeyIn(path, Connection::Access::kReadWithoutLog);
  const std::string with_log = KeyIn(path, Connection::Access::kReadAlone);
  return without_log.empty() || with_log.empty() || without_log == with_log;
}

LogFinding CompareWithIndex(const std::string& name, const LogScan& log, const LogIndex& index) {
  const bool was_all_copied = index.frames_in_database >= index.frames;
  if (log.frames == 0 && was_all_copied) return {};
  if (log.header == LogScan::Header::kNone) {
    return {Kind::kDamaged,
            fmt::format("its log, {}, is missing or blank, but held acknowledged records; put it "
                        "back if you have it, or move the -shm file away if you replaced the "
                        "database on purpose",
                        name)};
  }
  if (log.salts != index.salts) {
    if (was_all_copied || log.salts[0] - index.salts[0] < kMostStartsBehind) return {};
    return {Kind::kForeign, fmt::format("{} is not the log that the server last wrote", name)};
  }
  if (log.frames >= index.frames) return {};
  return {index.frames_in_database > log.frames ? Kind::kDamaged : Kind::kCutShort,
          fmt::format("the end of its log, {}, is damaged or cut off: the latest acknowledged "
                      "records are lost",
                      name)};
}

// A crash can tear a write within the padding, but it cannot make the file shorter.
LogFinding CompareWithPadding(const std::string& name, const LogScan& log) {
  if (!log.cut_at || *log.cut_at >= kPaddedLogBytes) return {};
  return {Kind::kCutShort,
          fmt::format("its log, {}, is cut off at byte {}: the acknowledged records beyond that "
                      "are lost",
                      name, *log.cut_at)};
}

}  // namespace

Result<> CheckLogHasDatabase(const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code no_log;
  std::error_code no_database;
  const std::uintmax_t log_bytes = fs::file_size(path + "-wal", no_log);
  const std::uintmax_t bytes = fs::file_size(path, no_database);
  const bool is_missing = no_database == std::errc::no_such_file_or_directory;
  if (no_log || (is_missing ? log_bytes == 0 : bytes != 0)) return {};
  return Fail(Failure::kDamaged,
              fmt::format("the database is {}, but its log, {}-wal, is still there, so records "
                          "have been lost. Nothing was changed. Put the database back; or move the "
                          "-wal and -shm files away, and then restore a backup or start afresh",
                          is_missing ? "missing" : "empty", fs::path(path).filename().string()));
}

Result<LogFinding> CheckLog(const std::string& path, const File& database) {
  if (database.size() == 0) return LogFinding{};
  const Result<FileHeader> file = ReadFileHeader(database);
  if (!file) return tl::unexpected(file.error());
  const Result<LogScan> log = ScanLog(path);
  if (!log) return tl::unexpected(log.error());
  const std::string name = std::filesystem::path(path).filename().string() + "-wal";

  if (log->header == LogScan::Header::kDamaged) {
    return LogFinding{Kind::kDamaged,
                      fmt::format("the start of its log, {}, is damaged: the acknowledged records "
                                  "in it are lost",
                                  name)};
  }
  if (log->dropped_commits > 0) {
    return LogFinding{Kind::kDamaged,
                      fmt::format("its log, {}, is damaged after byte {}: the acknowledged records "
                                  "of {} or more commits are lost",
                                  name, log->bytes, log->dropped_commits)};
  }
  // A backup that has been put in place never had a log, so an index beside it is another's.
  const std::optional<LogIndex> index = file->uses_log ? ReadLogIndex(path) : std::nullopt;
  LogFinding finding =
      index ? CompareWithIndex(name, *log, *index) : CompareWithPadding(name, *log);
  if (finding.kind == Kind::kDamaged || log->frames == 0 || BelongTogether(path, *file, *log)) {
    return finding;
  }
  return LogFinding{Kind::kForeign,
                    fmt::format("the log beside it, {}, belongs to another database, or to an "
                                "earlier or later copy of this one",
                                name)};
}

}  // namespace seinhuis::db
