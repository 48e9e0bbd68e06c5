#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <variant>

#include "db/sqlite/buffered_log.h"
#include "db/sqlite/error.h"

struct sqlite3;
struct sqlite3_stmt;

namespace seinhuis::db {

// SQL that is fixed at compile time: nothing that a user typed can become part of a statement.
struct Sql {
  consteval Sql(const char* literal) : text(literal) {}
  const char* text;
};

using Blob = std::span<const std::uint8_t>;
using Value = std::variant<std::monostate, std::int64_t, std::string_view, Blob>;
using Values = std::initializer_list<Value>;

// Valid only during the call that is given it.
class Row {
 public:
  explicit Row(sqlite3_stmt* statement) : statement_(statement) {}

  [[nodiscard]] bool IsNull(int column) const;
  [[nodiscard]] std::int64_t Integer(int column) const;
  [[nodiscard]] std::string_view Bytes(int column) const;  // Of text or a blob.

 private:
  sqlite3_stmt* statement_;
};

// A SQLite connection that keeps its prepared statements. For one thread at a time.
class Connection {
 public:
  enum class Access : std::uint8_t {
    kRead,
    kWrite,
    // These two take no locks and change no file, so nobody else may be writing.
    kReadAlone,       // The database with its log, which must exist.
    kReadWithoutLog,  // The database as it was at its last checkpoint.
  };

  // The file must exist. Before writing, set the pragmas that `BufferedLogVfs` needs.
  [[nodiscard]] static Result<Connection> Open(const std::string& file, Access access);

  // An empty database of up to 1 GB, which `Image` gives as a file would hold it.
  [[nodiscard]] static Result<Connection> InMemory();
  [[nodiscard]] Blob Image();

  // Runs any number of statements.
  [[nodiscard]] Result<> Script(const std::string& statements);
  // Ignores whatever follows the first, for SQL that comes from a database's own schema.
  [[nodiscard]] Result<> RunFirstStatement(const std::string& statements);

  [[nodiscard]] Result<> Run(Sql sql, Values values = {});

  // Visits rows until `visit` returns false.
  [[nodiscard]] Result<> Each(Sql sql, Values values, const std::function<bool(const Row&)>& visit);

  // What `read` makes of the first row, if there is one.
  template <typename Read, typename T = std::invoke_result_t<Read, const Row&>>
  [[nodiscard]] Result<std::optional<T>> First(Sql sql, Values values, Read read) {
    std::optional<T> first;
    const Result<> done = Each(sql, values, [&](const Row& row) {
      first = read(row);
      return false;
    });
    return done.map([&] { return std::move(first); });
  }

  // The first column of the first row, or 0.
  [[nodiscard]] Result<std::int64_t> Integer(Sql sql, Values values = {});

  // Commits what `work` does, or none of it if either fails.
  [[nodiscard]] Result<> Transact(const std::function<Result<>()>& work);

  // Moves the whole write-ahead log into the file. It waits only a moment for readers that still
  // need the log, and then fails with Failure::kInUse.
  enum class LogAfter : std::uint8_t { kKept, kEmptied };
  [[nodiscard]] Result<> Checkpoint(LogAfter log);

  // The log must be open, and `guard` must outlast every write.
  void GuardLog(const LogGuard& guard);

  // Forgets the pages that it has read.
  void DropCache();

  // Whether closing moves the write-ahead log into the file, as it does by default.
  void CheckpointOnClose(bool checkpoint);

  // For what works on SQLite's own interface.
  [[nodiscard]] sqlite3* handle() const { return database_.get(); }
  [[nodiscard]] tl::unexpected<Error> LastError() const;

 private:
  struct Close {
    void operator()(sqlite3* database) const;
    void operator()(sqlite3_stmt* statement) const;
  };

  explicit Connection(sqlite3* database) : database_(database) {}

  [[nodiscard]] Result<sqlite3_stmt*> Prepared(Sql sql);

  std::unique_ptr<sqlite3, Close> database_;
  std::unordered_map<const char*, std::unique_ptr<sqlite3_stmt, Close>> statements_;
};

// An errno as an Error.
[[nodiscard]] tl::unexpected<Error> SystemFailure(int error_number);

}  // namespace seinhuis::db
