#include "db/journal/format.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace seinhuis::db {
namespace {

constexpr std::int64_t kApplicationId = 0x5345494E;  // "SEIN".

constexpr const char* kMigrations[] = {
#include "migrations.inc"
};

// Reading every page would make the time to start grow with the journal. In a larger file only the
// list of exercises is checked; damage elsewhere fails the read that meets it.
constexpr std::int64_t kMostBytesCheckedInFull = 16 << 20;

using ColumnNames = std::set<std::string>;

Result<ColumnNames> ColumnsOf(Connection& connection) {
  ColumnNames columns;
  return connection
      .Each(
          "SELECT t.name || '.' || c.name FROM sqlite_schema t, pragma_table_info(t.name) c "
          "WHERE t.type = 'table'",
          {},
          [&](const Row& row) {
            columns.emplace(row.Bytes(0));
            return true;
          })
      .map([&] { return std::move(columns); });
}

Result<ColumnNames> ColumnsOf(Format format) {
  Result<Connection> model = Connection::Open(":memory:", Connection::Access::kWrite);
  if (!model) return tl::unexpected(model.error());
  return Migrate(*model, 0, format).and_then([&] { return ColumnsOf(*model); });
}

Result<> CheckColumns(Connection& connection, Format format) {
  const Result<ColumnNames> wanted = ColumnsOf(format);
  if (!wanted) return tl::unexpected(wanted.error());
  const Result<ColumnNames> found = ColumnsOf(connection);
  if (!found) return tl::unexpected(found.error());
  for (const std::string& column : *wanted) {
    if (!found->contains(column)) {
      return Fail(Failure::kDamaged, fmt::format("the database is damaged: {} is gone", column));
    }
  }
  return {};
}

Result<> CheckPages(Connection& connection) {
  const Result<std::int64_t> bytes =
      connection.Integer("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size");
  if (!bytes) return tl::unexpected(bytes.error());
  const Sql check = *bytes <= kMostBytesCheckedInFull ? Sql("PRAGMA integrity_check(1)")
                                                      : Sql("PRAGMA integrity_check(exercises)");
  auto finding =
      connection.First(check, {}, [](const Row& row) { return std::string(row.Bytes(0)); });
  if (!finding) return tl::unexpected(finding.error());
  std::string text = finding->value_or("");
  if (text == "ok") return {};
  std::ranges::replace(text, '\n', ' ');
  return Fail(Failure::kDamaged, "the database is damaged: " + text);
}

}  // namespace

Format CurrentFormat() { return std::ssize(kMigrations); }

Result<Format> FormatOf(Connection& connection) {
  const Result<std::int64_t> application = connection.Integer("PRAGMA application_id");
  if (!application) return tl::unexpected(application.error());
  const Result<std::int64_t> version = connection.Integer("PRAGMA user_version");
  if (!version) return tl::unexpected(version.error());
  const Format format = *version;
  if (*application == 0 && format == 0 &&
      connection.Integer("SELECT count(*) FROM sqlite_schema") == 0) {
    return 0;
  }
  if (*application != kApplicationId || format < 1) {
    return Fail(Failure::kDamaged, "the file is not a Seinhuis database");
  }
  if (format > CurrentFormat()) {
    return Fail(Failure::kNewer,
                fmt::format("the database has format {}, from a newer version of Seinhuis; this "
                            "version reads up to format {}",
                            format, CurrentFormat()));
  }
  return format;
}

Result<Format> Inspect(Connection& connection) {
  Result<Format> format = FormatOf(connection);
  if (!format || *format == 0) return format;
  Result<> sound =
      CheckColumns(connection, *format).and_then([&] { return CheckPages(connection); });
  if (sound) return format;
  if (sound.error().failure == Failure::kDamaged) sound.error().cause += kHowToSalvage;
  return tl::unexpected(sound.error());
}

Result<> Migrate(Connection& connection, Format from, Format to) {
  for (Format format = from; format < to; ++format) {
    if (Result<> done = connection.Script(kMigrations[format]); !done) return done;
  }
  return connection.Script(
      fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}", kApplicationId, to));
}

}  // namespace seinhuis::db
