// The layout is that of https://www.sqlite.org/fileformat2.html. No length in it is trusted.

#include "db/sqlite/stray_rows.h"

#include <fcntl.h>
#include <sqlite3.h>

#include <algorithm>
#include <array>
#include <vector>

#include "db/sqlite/file.h"
#include "db/sqlite/log_file.h"

namespace seinhuis::db {
namespace {

using Buffer = std::vector<std::uint8_t>;

constexpr std::uint8_t kTableLeaf = 13;
constexpr std::size_t kLeafHeaderBytes = 8;

// Each page in its latest version, from the log or else from the database.
class PageSource {
 public:
  explicit PageSource(Connection& connection)
      : page_bytes_(connection.Integer("PRAGMA page_size").value_or(0)),
        count_(connection.Integer("PRAGMA page_count").value_or(0)),
        path_(sqlite3_db_filename(connection.handle(), "main")),
        log_(File::Open(path_ + "-wal", O_RDONLY)) {
    // Opening and closing the database a second time would drop SQLite's locks.
    sqlite3_file_control(connection.handle(), "main", SQLITE_FCNTL_FILE_POINTER, &database_);
    sqlite3_file* log_in_use = nullptr;
    sqlite3_file_control(connection.handle(), "main", SQLITE_FCNTL_JOURNAL_POINTER, &log_in_use);
    if (log_ && log_in_use != nullptr && log_in_use->pMethods != nullptr) {
      in_log_ = ScanLog(path_).value_or(LogScan{}).pages;
    }
  }

  [[nodiscard]] std::int64_t count() const { return count_; }

  // Empty if it cannot be read.
  [[nodiscard]] Buffer Read(std::uint32_t number) const {
    if (number < 1 || number > count_) return {};
    Buffer page(page_bytes_);
    const auto logged = in_log_.find(number);
    const bool is_read =
        logged != in_log_.end()
            ? log_->Read(logged->second, page) == page.size()
            : database_->pMethods->xRead(database_, page.data(), static_cast<int>(page_bytes_),
                                         (number - 1) * page_bytes_) == SQLITE_OK;
    return is_read ? page : Buffer();
  }

 private:
  const std::int64_t page_bytes_;
  const std::int64_t count_;
  const std::string path_;
  const Result<File> log_;
  sqlite3_file* database_ = nullptr;
  std::map<std::uint32_t, std::int64_t> in_log_;
};

// Takes a number of variable length from the front of `bytes`.
std::optional<std::uint64_t> TakeVarint(Blob& bytes) {
  std::uint64_t number = 0;
  for (int length = 1; !bytes.empty(); ++length) {
    const std::uint8_t byte = bytes.front();
    bytes = bytes.subspan(1);
    if (length == 9) return number << 8 | byte;
    number = number << 7 | (byte & 0x7F);
    if (byte < 0x80) return number;
  }
  return std::nullopt;
}

// A row's bytes: those in its cell, and those on its overflow pages.
std::optional<Buffer> PayloadOf(Blob cell, std::size_t page_bytes, const PageSource& pages) {
  const std::optional<std::uint64_t> length = TakeVarint(cell);
  if (!length || !TakeVarint(cell) || *length > page_bytes * pages.count()) return std::nullopt;
  const std::size_t most_local = page_bytes - 35;
  const std::size_t least_local = (page_bytes - 12) * 32 / 255 - 23;
  std::size_t local = *length;
  if (local > most_local) local = least_local + (*length - least_local) % (page_bytes - 4);
  if (local > most_local) local = least_local;
  if (local + (local < *length ? 4 : 0) > cell.size()) return std::nullopt;

  const Blob start = cell.first(local);
  Buffer payload(start.begin(), start.end());
  std::uint32_t next = local < *length ? BigEndian(cell.subspan(local, 4)) : 0;
  while (payload.size() < *length) {
    const Buffer page = pages.Read(next);
    if (page.empty()) return std::nullopt;
    next = BigEndian(Blob(page).first(4));
    const Blob more = Blob(page).subspan(4, std::min(page_bytes - 4, *length - payload.size()));
    payload.insert(payload.end(), more.begin(), more.end());
  }
  return payload;
}

// Nothing if it is no row, or has a kind of value that the journal never stores.
std::optional<std::vector<Value>> ValuesIn(Blob payload) {
  static constexpr std::array<std::size_t, 10> kFixedLengths = {0, 1, 2, 3, 4, 6, 8, 8, 0, 0};
  Blob types = payload;
  const std::optional<std::uint64_t> header = TakeVarint(types);
  const std::size_t taken = payload.size() - types.size();
  if (!header || *header < taken || *header > payload.size()) return std::nullopt;
  types = types.first(*header - taken);
  Blob body = payload.subspan(*header);

  std::vector<Value> values;
  while (!types.empty()) {
    const std::uint64_t type = TakeVarint(types).value_or(0);
    if (type == 0 || type == 7 || type == 10 || type == 11) return std::nullopt;
    const std::size_t length = type < 10 ? kFixedLengths.at(type) : (type - 12) / 2;
    if (length > body.size()) return std::nullopt;
    const Blob bytes = body.first(length);
    body = body.subspan(length);
    if (type < 10) {
      std::uint64_t number = type == 9 ? 1 : 0;
      if (!bytes.empty() && bytes.front() >= 0x80) number = ~number;
      for (const std::uint8_t byte : bytes) number = number << 8 | byte;
      values.emplace_back(static_cast<std::int64_t>(number));
    } else if (type % 2 == 0) {
      values.emplace_back(bytes);
    } else {
      values.emplace_back(std::string_view(reinterpret_cast<const char*>(bytes.data()), length));
    }
  }
  return values;
}

}  // namespace

void ForEachRowInFile(Connection& connection,
                      const std::function<void(std::span<const Value>)>& visit) {
  const PageSource pages(connection);
  for (std::uint32_t number = 2; number <= pages.count(); ++number) {
    const Buffer buffer = pages.Read(number);
    const Blob page = buffer;
    if (page.empty() || page.front() != kTableLeaf) continue;
    const std::size_t end = kLeafHeaderBytes + std::size_t{2} * BigEndian(page.subspan(3, 2));
    for (std::size_t pointer = kLeafHeaderBytes; pointer < std::min(end, page.size());
         pointer += 2) {
      const std::size_t cell = BigEndian(page.subspan(pointer, 2));
      if (cell < end || cell >= page.size()) continue;
      const std::optional<Buffer> payload = PayloadOf(page.subspan(cell), page.size(), pages);
      if (const auto values = payload ? ValuesIn(*payload) : std::nullopt) visit(*values);
    }
  }
}

}  // namespace seinhuis::db
