#include "db/journal/rows.h"

#include <fmt/chrono.h>
#include <fmt/format.h>

#include <algorithm>

#include "db/journal/chain.h"

namespace seinhuis::db {
namespace {

using std::chrono::milliseconds;

Blob AsBlob(std::string_view bytes) {
  return {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
}

std::optional<Outcome> OutcomeNamed(std::string_view word) {
  for (const Outcome outcome : {Outcome::kAccepted, Outcome::kEvent, Outcome::kRefused}) {
    if (word == OutcomeWord(outcome)) return outcome;
  }
  return std::nullopt;
}

Result<> InsertFile(Connection& connection, ExerciseNumber exercise, std::string_view path,
                    std::string_view bytes) {
  const Hash hash = HashOfBytes(bytes);
  // A kept copy that has been altered must not spoil the new exercise too.
  return connection
      .Run(
          "INSERT INTO contents VALUES (?1, ?2) "
          "ON CONFLICT DO UPDATE SET bytes = ?2 WHERE bytes != ?2",
          {hash, AsBlob(bytes)})
      .and_then([&] {
        return connection.Run("INSERT INTO files VALUES (?, ?, ?)", {exercise, path, hash});
      });
}

tl::unexpected<Error> Deleted(const LogbookEntry& deletion) {
  const std::time_t time =
      std::chrono::floor<std::chrono::seconds>(deletion.wall_time).time_since_epoch().count();
  std::tm date{};
  ::gmtime_r(&time, &date);
  return Fail(
      Failure::kDeleted,
      fmt::format("exercise {} was deleted on {:%F %R} UTC; it had {} records, and its "
                  "head was {}",
                  deletion.exercise, date, deletion.record.seq, ToHex(deletion.record.hash)));
}

}  // namespace

std::int64_t ToColumn(Seq seq) {
  return static_cast<std::int64_t>(std::min<Seq>(seq, std::numeric_limits<std::int64_t>::max()));
}

Hash HashAt(const Row& row, int column) {
  Hash hash{};
  const std::string_view bytes = row.Bytes(column);
  if (bytes.size() == hash.size()) std::ranges::copy(bytes, hash.begin());
  return hash;
}

Record RecordAt(const Row& row) {
  const std::optional<Outcome> outcome = OutcomeNamed(row.Bytes(7));
  return {.seq = static_cast<Seq>(row.Integer(1)),
          .wall_time = WallTime(milliseconds(row.Integer(2))),
          .exercise_time = milliseconds(row.Integer(3)),
          .operator_name = std::string(row.Bytes(4)),
          .post = std::string(row.Bytes(5)),
          .action = std::string(row.Bytes(6)),
          .outcome = outcome.value_or(Outcome::kEvent),
          .reason = std::string(row.Bytes(8)),
          .command_id = std::string(row.Bytes(9)),
          .payload = std::string(row.Bytes(10)),
          // With an outcome that the journal never writes, it can be read but does not verify.
          .hash = outcome ? HashAt(row, 11) : Hash{}};
}

Result<StoredExercise> FindExercise(Connection& connection, std::string_view id) {
  const auto deletion = FindDeletion(connection, id);
  if (!deletion) return tl::unexpected(deletion.error());
  if (*deletion) return Deleted(**deletion);
  auto found = connection.First(
      "SELECT e.number, e.name, e.started, e.hash, e.last_seq, r.seq, ifnull(r.hash, e.hash) "
      "FROM exercises e LEFT JOIN records r ON r.exercise = e.number "
      "  AND r.seq = (SELECT max(seq) FROM records WHERE exercise = e.number AND seq > 0) "
      "WHERE e.id = ?",
      {id}, [&](const Row& row) {
        return StoredExercise{
            .number = row.Integer(0),
            .summary = {.id = std::string(id),
                        .name = std::string(row.Bytes(1)),
                        .started = WallTime(milliseconds(row.Integer(2))),
                        .ended = !row.IsNull(4),
                        .head = {static_cast<Seq>(row.Integer(5)), HashAt(row, 6)}},
            .origin_hash = HashAt(row, 3),
            .last_seq = static_cast<Seq>(row.Integer(4))};
      });
  if (!found) return tl::unexpected(found.error());
  if (!*found) return Fail(Failure::kNotFound, fmt::format("there is no exercise {}", id));
  return std::move(**found);
}

Result<Origin> FindOrigin(Connection& connection, ExerciseNumber exercise) {
  Origin origin;
  const auto read_start = [&](const Row& row) {
    origin.name = row.Bytes(0);
    origin.started = WallTime(milliseconds(row.Integer(1)));
    origin.setup = row.Bytes(2);
    return false;
  };
  const auto read_file = [&](const Row& row) {
    origin.files.emplace(row.Bytes(0), row.Bytes(1));
    return true;
  };
  return connection
      .Each("SELECT name, started, setup FROM exercises WHERE number = ?", {exercise}, read_start)
      .and_then([&] {
        return connection.Each(
            "SELECT path, bytes FROM files JOIN contents ON hash = content WHERE exercise = ?",
            {exercise}, read_file);
      })
      .map([&] { return std::move(origin); });
}

Result<StoredExercise> InsertExercise(Connection& connection, const std::string& id,
                                      const Origin& origin) {
  const Hash hash = HashOfOrigin(id, origin);
  Result<StoredExercise> stored =
      connection
          .Run("INSERT INTO exercises (id, name, started, setup, hash) VALUES (?, ?, ?, ?, ?)",
               {id, origin.name, origin.started.time_since_epoch().count(), origin.setup, hash})
          .and_then([&] { return FindExercise(connection, id); });
  if (!stored) return stored;
  for (const auto& [path, bytes] : origin.files) {
    const Result<> done = InsertFile(connection, stored->number, path, bytes);
    if (!done) return tl::unexpected(done.error());
  }
  return stored;
}

Result<> InsertRecord(Connection& connection, ExerciseNumber exercise, const Record& record) {
  return connection.Run(
      "INSERT INTO records VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
      {exercise, ToColumn(record.seq), record.wall_time.time_since_epoch().count(),
       record.exercise_time.count(), record.operator_name, record.post, record.action,
       OutcomeWord(record.outcome), record.reason, record.command_id, record.payload, record.hash});
}

Result<> InsertSnapshot(Connection& connection, ExerciseNumber exercise, const Head& head,
                        std::string_view state) {
  const Hash hash = HashOfSnapshot(head.hash, state);
  return connection.Run("INSERT OR REPLACE INTO snapshots VALUES (?, ?, ?, ?)",
                        {exercise, ToColumn(head.seq), hash, AsBlob(state)});
}

}  // namespace seinhuis::db
