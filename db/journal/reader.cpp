#include "db/journal/reader.h"

#include <algorithm>

#include "db/journal/chain.h"
#include "db/journal/format.h"
#include "db/journal/rows.h"
#include "db/sqlite/pool.h"

namespace seinhuis::db {
namespace {

constexpr Seq kMostScannedPerPage = 4096;
constexpr std::size_t kMostRecordsPerPage = 256;
constexpr std::size_t kMostPayloadPerPage = 1 << 20;

// Calls `use` with a connection and the exercise as it stands.
template <typename Use>
auto WithExercise(ConnectionPool& pool, std::string_view id, Use use) {
  return pool.With([&](Connection& connection) {
    return FindExercise(connection, id).and_then([&](const StoredExercise& exercise) {
      return use(connection, exercise);
    });
  });
}

// How many records lie before `time`, or also at it. Bisecting spares every write an index by time.
enum class Bound : std::uint8_t { kBefore, kThrough };
Result<Seq> Bisect(Connection& connection, const StoredExercise& exercise,
                   std::chrono::milliseconds time, Bound bound) {
  Seq low = 0;
  Seq high = exercise.summary.head.seq;
  while (low < high) {
    const Seq middle = high - (high - low) / 2;
    const Result<std::int64_t> at = connection.Integer(
        "SELECT exercise_time FROM records WHERE exercise = ? AND seq >= ? ORDER BY seq LIMIT 1",
        {exercise.number, ToColumn(middle)});
    if (!at) return tl::unexpected(at.error());
    if (*at < time.count() || (bound == Bound::kThrough && *at == time.count())) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  return low;
}

// Turns the query's times into record numbers, and leaves out what is not written yet.
Result<Query> Narrow(Connection& connection, const StoredExercise& exercise, Query query) {
  query.through = std::min(query.through, exercise.summary.head.seq);
  if (const auto from = std::exchange(query.from, std::nullopt)) {
    const Result<Seq> before = Bisect(connection, exercise, *from, Bound::kBefore);
    if (!before) return tl::unexpected(before.error());
    query.after = std::max(query.after, std::min(*before, query.through));
  }
  if (const auto until = std::exchange(query.until, std::nullopt)) {
    const Result<Seq> through = Bisect(connection, exercise, *until, Bound::kThrough);
    if (!through) return tl::unexpected(through.error());
    query.through = std::min(query.through, *through);
  }
  return query;
}

Value OrNull(const std::optional<std::string>& text) { return text ? Value(*text) : Value(); }

// `query` has been narrowed.
Result<Page> ReadPage(Connection& connection, const StoredExercise& exercise, const Query& query) {
  if (query.after >= query.through) return Page{.read_through = query.after, .last = true};
  // Counting from the next record there is steps over any gap that tampering has left.
  const Result<std::int64_t> next =
      connection.Integer("SELECT min(seq) FROM records WHERE exercise = ? AND seq > ?",
                         {exercise.number, ToColumn(query.after)});
  if (!next) return tl::unexpected(next.error());
  const Seq start = std::max(query.after, static_cast<Seq>(*next));

  Page page{.read_through = std::min(query.through, start + kMostScannedPerPage)};
  std::size_t payload = 0;
  const auto add = [&](const Row& row) {
    const Record& record = page.records.emplace_back(RecordAt(row));
    payload += record.payload.size();
    if (page.records.size() < kMostRecordsPerPage && payload < kMostPayloadPerPage) return true;
    page.read_through = record.seq;
    return false;
  };
  const Result<> done = connection.Each(
      "SELECT * FROM records WHERE exercise = ?1 AND seq > ?2 AND seq <= ?3 "
      "  AND (?4 IS NULL OR post = ?4 COLLATE NOCASE) "
      "  AND (?5 IS NULL OR operator = ?5 COLLATE NOCASE) "
      "  AND (?6 IS NULL OR outcome = ?6) "
      "  AND (NOT ?7 OR operator != '') "
      "ORDER BY seq",
      {exercise.number, ToColumn(query.after), ToColumn(page.read_through), OrNull(query.post),
       OrNull(query.operator_name), query.outcome ? Value(OutcomeWord(*query.outcome)) : Value(),
       std::int64_t{query.has_operator ? 1 : 0}},
      add);
  page.last = page.read_through == query.through;
  // If the exercise has been deleted meanwhile, the page may lack records.
  return done.and_then([&] { return FindExercise(connection, exercise.summary.id); })
      .map([&](const StoredExercise&) { return std::move(page); });
}

}  // namespace

Result<Reader> Reader::Open(const std::filesystem::path& file) {
  std::error_code error;
  Reader reader(std::filesystem::absolute(file, error));
  if (error) return SystemFailure(error.value());
  const Result<Format> format = reader.pool_->With(Inspect);
  if (!format) return tl::unexpected(format.error());
  if (*format < CurrentFormat()) {
    return Fail(Failure::kDamaged, "the database is empty, or older: start the server on it first");
  }
  return reader;
}

Reader::Reader(const std::filesystem::path& file) : pool_(std::make_unique<ConnectionPool>(file)) {}
Reader::Reader(Reader&&) noexcept = default;
Reader& Reader::operator=(Reader&&) noexcept = default;
Reader::~Reader() = default;

Result<std::vector<ExerciseSummary>> Reader::Exercises() const {
  return pool_->With([](Connection& connection) -> Result<std::vector<ExerciseSummary>> {
    std::vector<ExerciseSummary> summaries;
    Result<StoredExercise> exercise;
    const Result<> listed = connection.Each(
        "SELECT id FROM exercises WHERE id NOT IN "
        "  (SELECT exercise FROM logbook WHERE kind = 'deletion') ORDER BY number",
        {}, [&](const Row& row) {
          exercise = FindExercise(connection, row.Bytes(0));
          if (exercise) summaries.push_back(exercise->summary);
          return exercise.has_value();
        });
    if (!exercise) return tl::unexpected(exercise.error());
    return listed.map([&] { return std::move(summaries); });
  });
}

Result<std::vector<std::string>> Reader::EndedBy(WallTime time) const {
  return pool_->With([&](Connection& connection) {
    std::vector<std::string> ids;
    const auto add = [&](const Row& row) {
      ids.emplace_back(row.Bytes(0));
      return true;
    };
    return connection
        .Each(
            "SELECT id FROM exercises e WHERE last_seq IS NOT NULL "
            "  AND id NOT IN (SELECT exercise FROM logbook WHERE kind = 'deletion') "
            "  AND ifnull((SELECT wall_time FROM records WHERE exercise = e.number "
            "              ORDER BY seq DESC LIMIT 1), started) <= ? "
            "ORDER BY number",
            {time.time_since_epoch().count()}, add)
        .map([&] { return std::move(ids); });
  });
}

Result<ExerciseSummary> Reader::Summary(std::string_view exercise) const {
  return WithExercise(*pool_, exercise, [](Connection&, const StoredExercise& stored) {
    return Result<ExerciseSummary>(stored.summary);
  });
}

Result<Origin> Reader::OriginOf(std::string_view exercise) const {
  return WithExercise(*pool_, exercise, [](Connection& connection, const StoredExercise& stored) {
    return FindOrigin(connection, stored.number);
  });
}

Result<Revocations> Reader::RevocationsOf(std::string_view exercise) const {
  return WithExercise(*pool_, exercise, [](Connection& connection, const StoredExercise& stored) {
    Revocations revocations;
    const auto add = [&](const Row& row) {
      revocations.emplace(row.Bytes(0), static_cast<std::uint32_t>(row.Integer(1)));
      return true;
    };
    return connection
        .Each("SELECT seat, count FROM revocations WHERE exercise = ?", {stored.number}, add)
        .map([&] { return std::move(revocations); });
  });
}

Result<std::optional<Snapshot>> Reader::LatestSnapshot(std::string_view exercise,
                                                       Seq through) const {
  return WithExercise(*pool_, exercise, [&](Connection& connection, const StoredExercise& stored) {
    return connection.First(
        "SELECT seq, state FROM snapshots WHERE exercise = ? AND seq <= ? "
        "ORDER BY seq DESC LIMIT 1",
        {stored.number, ToColumn(std::min(through, stored.summary.head.seq))}, [](const Row& row) {
          return Snapshot{static_cast<Seq>(row.Integer(0)), std::string(row.Bytes(1))};
        });
  });
}

Result<Seq> Reader::SeqAt(std::string_view exercise, std::chrono::milliseconds time) const {
  return WithExercise(*pool_, exercise, [&](Connection& connection, const StoredExercise& stored) {
    return Bisect(connection, stored, time, Bound::kThrough);
  });
}

Result<Page> Reader::Read(std::string_view exercise, const Query& query) const {
  return WithExercise(*pool_, exercise, [&](Connection& connection, const StoredExercise& stored) {
    return Narrow(connection, stored, query).and_then([&](const Query& narrowed) {
      return ReadPage(connection, stored, narrowed);
    });
  });
}

Result<std::optional<Record>> Reader::ReadOne(std::string_view exercise, Seq seq) const {
  const Query query{.after = seq == 0 ? 0 : seq - 1, .through = seq};
  return Read(exercise, query).map([](Page page) {
    return page.records.empty() ? std::nullopt : std::optional(std::move(page.records.front()));
  });
}

// No transaction is open between pages, so a slow visitor does not make the log grow.
Result<> Reader::ForEach(std::string_view exercise, Query query,
                         const std::function<bool(const Record&)>& visit) const {
  const auto walk = [&](Connection& connection, const StoredExercise& stored) -> Result<> {
    Result<Query> rest = Narrow(connection, stored, std::move(query));
    if (!rest) return tl::unexpected(rest.error());
    while (true) {
      const Result<Page> page = ReadPage(connection, stored, *rest);
      if (!page) return tl::unexpected(page.error());
      if (!std::ranges::all_of(page->records, std::cref(visit)) || page->last) return {};
      rest->after = page->read_through;
    }
  };
  return WithExercise(*pool_, exercise, walk);
}

}  // namespace seinhuis::db
