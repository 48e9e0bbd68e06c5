#include "db/journal/salvage.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "db/journal/format.h"
#include "db/journal/open.h"
#include "db/journal/rows.h"
#include "db/sqlite/copy_table.h"
#include "db/sqlite/stray_rows.h"

namespace seinhuis::db {
namespace {

constexpr Format kFirstWithLogbook = 2;

// By name, the statement that makes each table.
using Tables = std::map<std::string, std::string>;

Result<Tables> TablesOf(Connection& connection) {
  Tables tables;
  const auto add = [&](const Row& row) {
    tables.emplace(row.Bytes(0), row.Bytes(1));
    return true;
  };
  return connection
      .Each(
          "SELECT name, sql FROM sqlite_schema "
          "WHERE type = 'table' AND name NOT LIKE 'sqlite%' AND sql LIKE 'CREATE TABLE %'",
          {}, add)
      .map([&] { return std::move(tables); });
}

// Tables that somebody has added to the database are theirs, and are kept too.
void AddOtherTables(Connection& source, Connection& copy) {
  const auto ours = TablesOf(copy);
  const auto all = TablesOf(source);
  if (!ours || !all) return;
  for (const auto& [name, statement] : *all) {
    if (!ours->contains(name)) std::ignore = copy.RunFirstStatement(statement);
  }
}

// Has `copy` ignore the rows of exercises that are deleted but not yet erased. Removing them
// afterwards would leave their bytes in it.
Result<> IgnoreDeleted(Connection& source, Connection& copy) {
  std::vector<std::string> numbers;
  // Format 1 has no such tables. What damage hides here is erased when the copy is served.
  std::ignore = source.Each(
      "SELECT number FROM exercises WHERE id IN (SELECT exercise FROM erasures) "
      "  AND id IN (SELECT exercise FROM logbook WHERE kind = 'deletion')",
      {}, [&](const Row& row) {
        numbers.push_back(std::to_string(row.Integer(0)));
        return true;
      });
  if (numbers.empty()) return {};

  std::set<std::string> contents;
  std::set<std::string> still_used;
  const Result<> listed =
      source.Each("SELECT exercise, hex(content) FROM files", {}, [&](const Row& row) {
        const bool deleted = std::ranges::count(numbers, std::to_string(row.Integer(0))) > 0;
        (deleted ? contents : still_used).insert(fmt::format("x'{}'", row.Bytes(1)));
        return true;
      });
  std::erase_if(contents, [&](const auto& hash) { return !listed || still_used.contains(hash); });

  const auto ignore = [](std::string_view table, std::string_view column, const auto& values) {
    return fmt::format(
        "CREATE TEMP TRIGGER ignore_{0} BEFORE INSERT ON main.{0} WHEN NEW.{1} IN ({2}) "
        "BEGIN SELECT RAISE(IGNORE); END;",
        table, column, fmt::join(values, ", "));
  };
  std::string triggers =
      ignore("exercises", "number", numbers) + ignore("contents", "hash", contents);
  for (const char* table : {"files", "records", "revocations", "snapshots"}) {
    triggers += ignore(table, "exercise", numbers);
  }
  return copy.Script(triggers);
}

Result<DamagedTables> CopyTables(Connection& source, Connection& copy) {
  const auto tables = TablesOf(copy);
  if (!tables) return tl::unexpected(tables.error());
  DamagedTables damaged;
  for (const auto& [table, statement] : *tables) {
    const Result<bool> whole = CopyTable(source, copy, table);
    if (!whole) return tl::unexpected(whole.error());
    if (!*whole) damaged.insert(table);
  }
  return damaged;
}

// Whether the row's values are of these kinds: 'i' for an integer, 't' for text, 'b' for a blob.
bool HasShape(std::span<const Value> row, std::string_view shape) {
  return std::ranges::equal(row, shape, {}, [](const Value& value) {
    return std::string_view("-itb").at(value.index());
  });
}

// These rows never change and are under a hash, so it does not matter on which page they are found.
Result<> AddStrayRows(Connection& source, Connection& copy) {
  Result<> done;
  ForEachRowInFile(source, [&](std::span<const Value> row) {
    if (!done) return;
    if (HasShape(row, "iiiitttttttb")) {
      done = copy.Run("INSERT OR IGNORE INTO records VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                      {row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7], row[8],
                       row[9], row[10], row[11]});
    } else if (HasShape(row, "iibb")) {
      done = copy.Run("INSERT OR IGNORE INTO snapshots VALUES (?, ?, ?, ?)",
                      {row[0], row[1], row[2], row[3]});
    } else if (HasShape(row, "bb")) {
      done = copy.Run("INSERT OR IGNORE INTO contents VALUES (?, ?)", {row[0], row[1]});
    }
  });
  return done;
}

// Each of `tables` has a key, so a row that the copy has already stays as it is.
Result<> AddEarlierRows(Connection& earlier, Connection& copy, const Tables& tables) {
  for (const auto& [table, statement] : tables) {
    const Result<bool> whole = CopyTable(earlier, copy, table);
    if (!whole) return tl::unexpected(whole.error());
  }
  return {};
}

// An exercise whose own row is lost gets a bare one, as ended, so that its records can be read.
Result<> AdoptOrphans(Connection& source, Connection& copy) {
  std::map<ExerciseNumber, std::string> ids;
  Result<> done = copy.Each(
      "SELECT DISTINCT exercise FROM records WHERE exercise NOT IN (SELECT number FROM exercises)",
      {}, [&](const Row& row) {
        ids.emplace(row.Integer(0), fmt::format("unknown-{}", row.Integer(0)));
        return true;
      });
  // This reads only the index of ids.
  std::ignore =
      source.Each("SELECT number, id FROM exercises ORDER BY id", {}, [&](const Row& row) {
        if (ids.contains(row.Integer(0))) ids[row.Integer(0)] = row.Bytes(1);
        return true;
      });
  for (const auto& [number, id] : ids) {
    if (!done) break;
    done = copy.Run(
        "INSERT OR IGNORE INTO exercises SELECT ?1, ?2, ?2, min(wall_time), '', x'', max(seq) "
        "FROM records WHERE exercise = ?1",
        {number, id});
  }
  // A later exercise with the same number would take these for its own.
  return done.and_then([&] {
    return copy.Script(
        "DELETE FROM files WHERE exercise NOT IN (SELECT number FROM exercises); "
        "DELETE FROM snapshots WHERE exercise NOT IN (SELECT number FROM exercises); "
        "DELETE FROM revocations WHERE exercise NOT IN (SELECT number FROM exercises)");
  });
}

Result<> MendKey(Connection& copy, std::vector<std::string>& losses) {
  if (FindCodeKey(copy)) return {};
  losses.emplace_back("the key of the join codes is lost: every seat has a new code");
  return MakeCodeKey(copy);
}

void NameDamagedTables(const DamagedTables& damaged, std::vector<std::string>& losses) {
  // What is lost of these is known exactly, and has been named.
  static const DamagedTables accounted_for = {"contents", "files", "records", "secrets",
                                              "snapshots"};
  for (const std::string& table : damaged) {
    if (!accounted_for.contains(table)) {
      losses.push_back(fmt::format("part of the table '{}' cannot be read", table));
    }
  }
}

Result<> Fill(Connection& source, Connection* before_damage, Connection& copy, Format format,
              BackupReport& report) {
  if (Result<> made = Migrate(copy, 0, format); !made) return made;
  const auto own_tables = TablesOf(copy);
  if (!own_tables) return tl::unexpected(own_tables.error());
  AddOtherTables(source, copy);
  if (Result<> set = IgnoreDeleted(source, copy); !set) return set;
  const Result<DamagedTables> damaged = CopyTables(source, copy);
  if (!damaged) return tl::unexpected(damaged.error());
  report.found_damage =
      !damaged->empty() ||
      source.Integer("SELECT quick_check = 'ok' FROM pragma_quick_check LIMIT 1") != 1;

  Result<> added;
  if (before_damage != nullptr) added = AddEarlierRows(*before_damage, copy, *own_tables);
  if (added && (before_damage != nullptr || !damaged->empty())) added = AddStrayRows(source, copy);
  auto losses = added.and_then([&] { return AdoptOrphans(source, copy); }).and_then([&] {
    return LossesOfExercises(source, copy, *damaged);
  });
  if (!losses) return tl::unexpected(losses.error());
  if (Result<> mended = MendKey(copy, *losses); !mended) return mended;
  NameDamagedTables(*damaged, *losses);
  report.losses.insert(report.losses.end(), losses->begin(), losses->end());

  if (report.losses.empty() || format < kFirstWithLogbook) return {};
  return InsertEntry(copy, {.operator_name = "server",
                            .kind = LogbookEntry::kLoss,
                            .detail = fmt::format("{}", fmt::join(report.losses, "; "))})
      .map([](const LogbookEntry&) {});
}

}  // namespace

Result<BackupReport> Salvage(Connection& source, Connection& copy, std::vector<std::string> losses,
                             Connection* before_damage) {
  // With `writable_schema`, SQLite reads on in a file that has been cut short.
  const Result<Format> format = source
                                    .Script(
                                        "PRAGMA writable_schema = ON; PRAGMA cell_size_check = ON; "
                                        "PRAGMA temp_store = MEMORY; BEGIN")
                                    .and_then([&] { return FormatOf(source); });
  if (!format) return tl::unexpected(format.error());
  if (*format == 0) return Fail(Failure::kDamaged, "the database is empty");

  BackupReport report{.losses = std::move(losses)};
  return copy
      .Script("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA temp_store = MEMORY")
      .and_then([&] {
        return copy.Transact([&] { return Fill(source, before_damage, copy, *format, report); });
      })
      .map([&] { return std::move(report); });
}

}  // namespace seinhuis::db
