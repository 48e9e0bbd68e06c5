#include "db/sqlite/mended_copy.h"

#include <fcntl.h>

#include <vector>

#include "db/sqlite/database_file.h"
#include "db/sqlite/log_file.h"

namespace seinhuis::db {
namespace {

// The header's count of pages. If it is zero, SQLite goes by the file's length.
constexpr std::int64_t kPageCountOffset = 28;
constexpr std::int64_t kPageCountBytes = 4;

}  // namespace

Result<Connection> OpenMendedCopy(const std::string& path, const File& database,
                                  const std::string& scratch) {
  const Result<FileHeader> header = ReadFileHeader(database);
  if (!header) return tl::unexpected(header.error());
  if (!header->uses_log) return Fail(Failure::kDamaged, "the log is another database's");
  const Result<LogScan> scan = ScanLog(path);
  if (!scan) return tl::unexpected(scan.error());
  if (scan->sound_pages == scan->pages) return Fail(Failure::kDamaged, "no later frame is sound");
  const Result<File> log = File::Open(path + "-wal", O_RDONLY);
  if (!log) return tl::unexpected(log.error());
  const Result<File> copy = File::Open(scratch, O_WRONLY);
  if (!copy) return tl::unexpected(copy.error());

  std::vector<std::uint8_t> page(scan->page_bytes);
  const auto copy_page = [&](const File& from, std::int64_t from_offset, std::int64_t to_offset) {
    return from.Read(from_offset, page).and_then([&](std::size_t count) {
      return copy->Write(to_offset, std::span(page).first(count));
    });
  };
  Result<> done;
  for (std::int64_t at = 0, end = database.size(); done && at < end; at += std::ssize(page)) {
    done = copy_page(database, at, at);
  }
  for (const auto& [number, offset] : scan->sound_pages) {
    if (done) done = copy_page(*log, offset, (std::int64_t{number} - 1) * std::ssize(page));
  }
  return done.and_then([&] { return copy->WriteZeros(kPageCountOffset, kPageCountBytes); })
      .and_then([&] { return Connection::Open(scratch, Connection::Access::kReadWithoutLog); });
}

}  // namespace seinhuis::db
