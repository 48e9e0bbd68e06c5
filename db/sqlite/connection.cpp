#include "db/sqlite/connection.h"

#include <fmt/format.h>
#include <sqlite3.h>

#include <cerrno>
#include <system_error>

namespace seinhuis::db {
namespace {

constexpr int kBusyTimeoutMs = 2000;
constexpr int kCheckpointTimeoutMs = 30;  // Every exercise waits with it.

std::string UriOf(std::string_view file) {
  std::string uri = "file:";
  for (const unsigned char letter : file) uri += fmt::format("%{:02X}", letter);
  return uri;
}

// SQLite takes a null pointer for NULL, and an empty view may have one.
struct Binder {
  sqlite3_stmt* statement;
  int index;

  int operator()(std::monostate) const { return sqlite3_bind_null(statement, index); }
  int operator()(std::int64_t number) const { return sqlite3_bind_int64(statement, index, number); }
  int operator()(std::string_view text) const {
    return sqlite3_bind_text64(statement, index, text.empty() ? "" : text.data(), text.size(),
                               SQLITE_STATIC, SQLITE_UTF8);
  }
  int operator()(Blob blob) const {
    return blob.empty()
               ? sqlite3_bind_zeroblob(statement, index, 0)
               : sqlite3_bind_blob64(statement, index, blob.data(), blob.size(), SQLITE_STATIC);
  }
};

bool Bind(sqlite3_stmt* statement, Values values) {
  int index = 0;
  for (const Value& value : values) {
    if (std::visit(Binder{statement, ++index}, value) != SQLITE_OK) return false;
  }
  return true;
}

}  // namespace

bool Row::IsNull(int column) const {
  return sqlite3_column_type(statement_, column) == SQLITE_NULL;
}

std::int64_t Row::Integer(int column) const { return sqlite3_column_int64(statement_, column); }

std::string_view Row::Bytes(int column) const {
  const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement_, column));
  return {bytes, static_cast<std::size_t>(sqlite3_column_bytes(statement_, column))};
}

void Connection::Close::operator()(sqlite3* database) const { sqlite3_close_v2(database); }
void Connection::Close::operator()(sqlite3_stmt* statement) const { sqlite3_finalize(statement); }

Result<Connection> Connection::Open(const std::string& file, Access access) {
  const bool writes = access == Access::kWrite;
  const bool without_log = access == Access::kReadWithoutLog;
  const bool alone = access == Access::kReadAlone;
  const int mode = (writes ? SQLITE_OPEN_READWRITE : SQLITE_OPEN_READONLY) | SQLITE_OPEN_NOMUTEX |
                   (without_log ? SQLITE_OPEN_URI : 0);
  const std::string name = without_log ? UriOf(file) + "?immutable=1" : file;
  const char* const reading_vfs = alone ? "unix-none" : nullptr;
  sqlite3* database = nullptr;
  const int status =
      sqlite3_open_v2(name.c_str(), &database, mode, writes ? BufferedLogVfs() : reading_vfs);
  Connection connection(database);
  if (status != SQLITE_OK) return connection.LastError();
  sqlite3_busy_timeout(database, kBusyTimeoutMs);
  if (!alone) return connection;
  connection.CheckpointOnClose(false);
  // The log's index is then kept in memory, and the `-shm` file stays as it is.
  return connection.Script("PRAGMA locking_mode = EXCLUSIVE").map([&] {
    return std::move(connection);
  });
}

Result<Connection> Connection::InMemory() {
  Result<Connection> connection = Open(":memory:", Access::kWrite);
  constexpr unsigned kOwned = SQLITE_DESERIALIZE_FREEONCLOSE | SQLITE_DESERIALIZE_RESIZEABLE;
  if (connection &&
      sqlite3_deserialize(connection->handle(), "main", nullptr, 0, 0, kOwned) != SQLITE_OK) {
    return connection->LastError();
  }
  return connection;
}

Blob Connection::Image() {
  sqlite3_int64 size = 0;
  const std::uint8_t* bytes = sqlite3_serialize(handle(), "main", &size, SQLITE_SERIALIZE_NOCOPY);
  return bytes == nullptr ? Blob() : Blob(bytes, static_cast<std::size_t>(size));
}

Result<> Connection::Script(const std::string& statements) {
  errno = 0;
  if (sqlite3_exec(database_.get(), statements.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK) {
    return LastError();
  }
  return {};
}

Result<> Connection::RunFirstStatement(const std::string& statements) {
  sqlite3_stmt* first = nullptr;
  errno = 0;
  sqlite3_prepare_v2(handle(), statements.c_str(), -1, &first, nullptr);
  const std::unique_ptr<sqlite3_stmt, Close> owned(first);
  if (first == nullptr || sqlite3_step(first) != SQLITE_DONE) return LastError();
  return {};
}

Result<> Connection::Run(Sql sql, Values values) {
  return Each(sql, values, [](const Row&) { return true; });
}

Result<> Connection::Each(Sql sql, Values values, const std::function<bool(const Row&)>& visit) {
  errno = 0;
  const Result<sqlite3_stmt*> statement = Prepared(sql);
  if (!statement) return tl::unexpected(statement.error());
  // A statement that is not reset would keep its transaction open.
  const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> reset(*statement, sqlite3_reset);
  if (!Bind(*statement, values)) return LastError();
  while (true) {
    const int status = sqlite3_step(*statement);
    if (status == SQLITE_DONE) return {};
    if (status != SQLITE_ROW) return LastError();
    if (!visit(Row(*statement))) return {};
  }
}

Result<std::int64_t> Connection::Integer(Sql sql, Values values) {
  return First(sql, values, [](const Row& row) { return row.Integer(0); })
      .map([](std::optional<std::int64_t> number) { return number.value_or(0); });
}

Result<> Connection::Transact(const std::function<Result<>()>& work) {
  Result<> done = Run("BEGIN IMMEDIATE").and_then(work).and_then([&] { return Run("COMMIT"); });
  // After some failures SQLite has rolled back by itself.
  if (!done && sqlite3_get_autocommit(database_.get()) == 0) std::ignore = Run("ROLLBACK");
  return done;
}

Result<> Connection::Checkpoint(LogAfter log) {
  const int mode = log == LogAfter::kKept ? SQLITE_CHECKPOINT_FULL : SQLITE_CHECKPOINT_TRUNCATE;
  sqlite3_busy_timeout(handle(), kCheckpointTimeoutMs);
  errno = 0;
  const int status = sqlite3_wal_checkpoint_v2(handle(), "main", mode, nullptr, nullptr);
  Result<> done = status == SQLITE_OK ? Result<>() : LastError();
  sqlite3_busy_timeout(handle(), kBusyTimeoutMs);
  if (status != SQLITE_BUSY) return done;
  return Fail(Failure::kInUse, "a backup or another program is still reading the database");
}

void Connection::GuardLog(const LogGuard& guard) {
  sqlite3_file* log = nullptr;
  sqlite3_file_control(handle(), "main", SQLITE_FCNTL_JOURNAL_POINTER, &log);
  SetLogGuard(log, &guard);
}

void Connection::DropCache() { sqlite3_db_release_memory(handle()); }

void Connection::CheckpointOnClose(bool checkpoint) {
  sqlite3_db_config(database_.get(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, checkpoint ? 0 : 1, nullptr);
}

Result<sqlite3_stmt*> Connection::Prepared(Sql sql) {
  auto& kept = statements_[sql.text];
  if (!kept) {
    sqlite3_stmt* statement = nullptr;
    if (sqlite3_prepare_v3(database_.get(), sql.text, -1, SQLITE_PREPARE_PERSISTENT, &statement,
                           nullptr) != SQLITE_OK) {
      return LastError();
    }
    kept.reset(statement);
  }
  return kept.get();
}

tl::unexpected<Error> Connection::LastError() const {
  // sqlite3_system_errno is not set when it is a commit that fails.
  const int error_number = errno;
  const std::string message = sqlite3_errmsg(database_.get());
  switch (sqlite3_errcode(database_.get())) {
    case SQLITE_FULL:
      return SystemFailure(ENOSPC);
    case SQLITE_CANTOPEN:
      return SystemFailure(error_number == 0 ? EIO : error_number);
    case SQLITE_IOERR:
      return SystemFailure(
          error_number == EDQUOT || error_number == EFBIG || error_number == ENOSPC ? ENOSPC : EIO);
    case SQLITE_BUSY:
      return Fail(Failure::kInUse, "another program is writing to the database");
    case SQLITE_NOTADB:
      return Fail(Failure::kDamaged, "the file is damaged, or is not a Seinhuis database");
    case SQLITE_CORRUPT:
    case SQLITE_ERROR:  // The statements are fixed, so it is the tables that are wrong.
      return Fail(Failure::kDamaged, "the database is damaged: " + message);
    default:
      return Fail(Failure::kDisk, "the database failed: " + message);
  }
}

tl::unexpected<Error> SystemFailure(int error_number) {
  switch (error_number) {
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
      return Fail(Failure::kDiskFull, "the disk is full");
    case EEXIST:
      return Fail(Failure::kExists, "a file of that name exists");
    case ENOENT:
      return Fail(Failure::kNotFound, "there is no such file or folder");
    default:
      return Fail(Failure::kDisk,
                  "the disk cannot be used: " + std::generic_category().message(error_number));
  }
}

}  // namespace seinhuis::db
