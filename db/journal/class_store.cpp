#include "db/journal/class_store.h"

#include "db/journal/reader.h"
#include "db/sqlite/pool.h"

namespace seinhuis::db {
namespace {

// Stops at the first that fails.
template <typename Item, typename Work>
Result<> ForAll(const std::vector<Item>& items, Work work) {
  for (const Item& item : items) {
    if (Result<> done = work(item); !done) return done;
  }
  return {};
}

// `read` makes an item of each row.
template <typename Read, typename Item = std::invoke_result_t<Read, const Row&>>
Result<std::vector<Item>> AllRows(Connection& connection, Sql sql, Values values, Read read) {
  std::vector<Item> items;
  const auto add = [&](const Row& row) {
    items.push_back(read(row));
    return true;
  };
  return connection.Each(sql, values, add).map([&] { return std::move(items); });
}

std::string TextAt(const Row& row, int column) { return std::string(row.Bytes(column)); }

}  // namespace

Result<> WriteClass(Store& store, const ClassWrite& write) {
  Connection& connection = store.connection();
  const std::string& id = write.row.id;
  const auto put_class = [&] {
    if (write.deletes) {
      return connection.Run("DELETE FROM classes WHERE id = ?", {id}).and_then([&] {
        return connection.Run("DELETE FROM class_exercises WHERE class = ?", {id});
      });
    }
    return connection.Run(
        "INSERT INTO classes VALUES (?, ?) ON CONFLICT DO UPDATE SET state = excluded.state",
        {id, write.row.state});
  };
  const auto put_name = [&](const NameRow& row) {
    return connection.Run("INSERT OR REPLACE INTO names VALUES (?, ?, ?, ?)",
                          {row.pseudonym, row.salt, row.enrolled_as, row.name});
  };
  const auto put_attempt = [&](const AttemptRow& row) {
    return connection.Run(
        "INSERT INTO attempts VALUES (?, ?, ?, ?) "
        "ON CONFLICT DO UPDATE SET result = excluded.result",
        {id, row.trainee, row.exercise, row.result});
  };
  const auto put_exercise = [&](const ClassExerciseRow& row) {
    return connection.Run("INSERT OR REPLACE INTO class_exercises VALUES (?, ?, ?)",
                          {row.exercise, row.class_id, std::int64_t{row.examination ? 1 : 0}});
  };
  const auto forget = [&](const ClassWrite::Forgotten& one) {
    return connection.Run("DELETE FROM attempts WHERE class = ? AND trainee = ?", {id, one.trainee})
        .and_then([&] {
          return connection.Run("DELETE FROM names WHERE pseudonym = ?", {one.pseudonym});
        })
        .and_then([&] {
          return connection.Run("INSERT OR IGNORE INTO erasures VALUES (?)", {one.pseudonym});
        });
  };
  const bool frees_room = write.deletes || !write.forgotten.empty();
  return store.Transact(frees_room ? Store::Room::kReserve : Store::Room::kOrdinary, [&] {
    return put_class()
        .and_then([&] { return ForAll(write.names, put_name); })
        .and_then([&] { return ForAll(write.attempts, put_attempt); })
        .and_then([&] { return ForAll(write.exercises, put_exercise); })
        .and_then([&] { return ForAll(write.forgotten, forget); });
  });
}

Result<StoredClasses> Reader::Classes() const {
  return pool_->With([](Connection& connection) -> Result<StoredClasses> {
    auto classes =
        AllRows(connection, "SELECT id, state FROM classes ORDER BY rowid", {}, [](const Row& row) {
          return ClassRow{TextAt(row, 0), TextAt(row, 1)};
        });
    if (!classes) return tl::unexpected(classes.error());
    auto names = AllRows(
        connection, "SELECT pseudonym, salt, enrolled_as, name FROM names", {}, [](const Row& row) {
          return NameRow{TextAt(row, 0), TextAt(row, 1), TextAt(row, 2), TextAt(row, 3)};
        });
    if (!names) return tl::unexpected(names.error());
    auto exercises =
        AllRows(connection, "SELECT exercise, class, examination FROM class_exercises", {},
                [](const Row& row) {
                  return ClassExerciseRow{TextAt(row, 0), TextAt(row, 1), row.Integer(2) != 0};
                });
    if (!exercises) return tl::unexpected(exercises.error());
    return StoredClasses{std::move(*classes), std::move(*names), std::move(*exercises)};
  });
}

Result<std::vector<AttemptRow>> Reader::AttemptsOf(std::string_view class_id) const {
  return pool_->With([&](Connection& connection) {
    return AllRows(connection,
                   "SELECT trainee, exercise, result FROM attempts WHERE class = ? ORDER BY rowid",
                   {class_id}, [](const Row& row) {
                     return AttemptRow{TextAt(row, 0), TextAt(row, 1), TextAt(row, 2)};
                   });
  });
}

}  // namespace seinhuis::db
