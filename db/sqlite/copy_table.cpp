#include "db/sqlite/copy_table.h"

#include <fmt/format.h>
#include <sqlite3.h>

#include <algorithm>
#include <cerrno>
#include <vector>

namespace seinhuis::db {
namespace {

using Statement = std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)>;

constexpr std::int64_t kHighestKey = std::int64_t{1} << 62;
// Each try beyond a damaged page goes one key further, and this share of the way so far.
constexpr std::int64_t kStepShare = 512;

std::string Quoted(std::string_view name) {
  std::string quoted = "\"";
  for (const char letter : name) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

// Null if it does not fit the database, and then it fails at each step.
Statement Compile(Connection& connection, const std::string& sql) {
  sqlite3_stmt* statement = nullptr;
  sqlite3_prepare_v2(connection.handle(), sql.c_str(), -1, &statement, nullptr);
  return {statement, sqlite3_finalize};
}

// Rows are found by the key that orders them on disk, so no index is needed.
class TableCopy {
 public:
  TableCopy(Connection& from, Connection& to, const std::string& table, const std::string& key,
            const std::vector<std::string>& columns)
      : from_(from),
        to_(to),
        select_(
            fmt::format("SELECT {}, {} FROM {} NOT INDEXED", fmt::join(columns, ", "), key, table)),
        all_(Compile(from, select_)),
        forwards_(Compile(from, fmt::format("{0} WHERE {1} >= ?1 ORDER BY {1}", select_, key))),
        backwards_(Compile(
            from, fmt::format("{0} WHERE {1} < ?1 AND {1} >= ?2 ORDER BY {1} DESC", select_, key))),
        insert_(Compile(to, fmt::format("INSERT OR FAIL INTO {} VALUES ({})", table,
                                        fmt::join(std::vector(columns.size(), '?'), ", ")))) {}

  Result<bool> Run() {
    const Scan first = Copy(all_);
    if (!first.finished) GoRoundDamage(first.last_key.value_or(0));
    return written_.map([&] { return first.finished && !refused_; });
  }

 private:
  struct Scan {
    bool finished = false;
    std::optional<std::int64_t> last_key;
  };

  void GoRoundDamage(std::int64_t last_read) {
    for (std::int64_t key = last_read; written_ && key < kHighestKey;) {
      key += 1 + (key - last_read) / kStepShare;
      const Scan beyond = Copy(forwards_, {key});
      if (!beyond.finished && !beyond.last_key) continue;
      Copy(backwards_, {key, last_read});
      if (beyond.finished) return;
      key = last_read = std::max(key, *beyond.last_key);
    }
  }

  Scan Copy(const Statement& select, std::initializer_list<std::int64_t> bounds = {}) {
    Scan scan;
    if (!select) return scan;
    int index = 0;
    for (const std::int64_t bound : bounds) sqlite3_bind_int64(select.get(), ++index, bound);
    const int key_column = sqlite3_column_count(select.get()) - 1;
    int status = SQLITE_OK;
    while (written_ && (status = sqlite3_step(select.get())) == SQLITE_ROW) {
      Insert(select.get(), key_column);
      scan.last_key =
          std::clamp<std::int64_t>(sqlite3_column_int64(select.get(), key_column), 0, kHighestKey);
    }
    sqlite3_reset(select.get());
    // A page that the disk cannot give ends the transaction.
    if (sqlite3_get_autocommit(from_.handle()) != 0) std::ignore = from_.Run("BEGIN");
    scan.finished = status == SQLITE_DONE;
    return scan;
  }

  void Insert(sqlite3_stmt* row, int columns) {
    errno = 0;
    for (int column = 0; column < columns; ++column) {
      sqlite3_bind_value(insert_.get(), column + 1, sqlite3_column_value(row, column));
    }
    const int status = sqlite3_step(insert_.get());
    if (status == SQLITE_CONSTRAINT || status == SQLITE_MISMATCH) {
      refused_ = true;
    } else if (status != SQLITE_DONE) {
      written_ = to_.LastError();
    }
    sqlite3_reset(insert_.get());
  }

  Connection& from_;
  Connection& to_;
  const std::string select_;
  const Statement all_;
  const Statement forwards_;
  const Statement backwards_;
  const Statement insert_;
  Result<> written_;
  bool refused_ = false;  // A row was read, but was nonsense.
};

}  // namespace

Result<bool> CopyTable(Connection& from, Connection& to, const std::string& table) {
  std::vector<std::string> columns;
  std::string key = "rowid";
  const Result<> described = to.Each(
      "SELECT c.name, t.wr AND c.pk = 1 FROM pragma_table_list(?1) t, pragma_table_info(?1) c "
      "ORDER BY c.cid",
      {table}, [&](const Row& row) {
        // Without its table's name, a column that is gone would be read as a string.
        columns.push_back(Quoted(table) + '.' + Quoted(row.Bytes(0)));
        if (row.Integer(1) != 0) key = columns.back();
        return true;
      });
  return described.and_then([&] { return TableCopy(from, to, Quoted(table), key, columns).Run(); });
}

}  // namespace seinhuis::db
