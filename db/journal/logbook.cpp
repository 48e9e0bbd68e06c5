#include "db/journal/logbook.h"

#include <fmt/format.h>

#include <deque>

#include "db/journal/chain.h"
#include "db/journal/reader.h"
#include "db/journal/rows.h"
#include "db/sqlite/pool.h"

namespace seinhuis::db {
namespace {

constexpr std::size_t kMostEntriesPerPage = 500;

// From a row of `SELECT * FROM logbook`.
LogbookEntry EntryAt(const Row& row) {
  return {.seq = static_cast<Seq>(row.Integer(0)),
          .wall_time = WallTime(std::chrono::milliseconds(row.Integer(1))),
          .operator_name = std::string(row.Bytes(2)),
          .kind = std::string(row.Bytes(3)),
          .exercise = std::string(row.Bytes(4)),
          .record = {static_cast<Seq>(row.Integer(5)), HashAt(row, 6)},
          .detail = std::string(row.Bytes(7)),
          .hash = HashAt(row, 8)};
}

void CheckEntry(const LogbookEntry& entry, LogbookPage& page) {
  if (entry.seq != page.head.seq + 1) {
    page.fault = fmt::format("entry {} is missing", page.head.seq + 1);
  } else if (HashOfEntry(page.head.hash, entry) != entry.hash) {
    page.fault = fmt::format("entry {} has been altered", entry.seq);
  } else {
    page.head = {entry.seq, entry.hash};
  }
}

}  // namespace

Result<LogbookEntry> InsertEntry(Connection& connection, LogbookEntry entry) {
  const auto last =
      connection.First("SELECT * FROM logbook ORDER BY seq DESC LIMIT 1", {}, EntryAt);
  if (!last) return tl::unexpected(last.error());
  const LogbookEntry previous = last->value_or(LogbookEntry{});
  if (entry.wall_time == WallTime{}) {
    entry.wall_time = std::chrono::floor<WallTime::duration>(std::chrono::system_clock::now());
  }
  entry.seq = previous.seq + 1;
  entry.hash = HashOfEntry(previous.hash, entry);
  return connection
      .Run("INSERT INTO logbook VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
           {ToColumn(entry.seq), entry.wall_time.time_since_epoch().count(), entry.operator_name,
            entry.kind, entry.exercise, ToColumn(entry.record.seq), entry.record.hash, entry.detail,
            entry.hash})
      .map([&] { return std::move(entry); });
}

Result<std::optional<LogbookEntry>> FindDeletion(Connection& connection,
                                                 std::string_view exercise) {
  return connection.First("SELECT * FROM logbook WHERE kind = 'deletion' AND exercise = ?",
                          {exercise}, EntryAt);
}

Result<LogbookPage> Reader::Logbook(Seq before) const {
  return pool_->With([&](Connection& connection) {
    LogbookPage page;
    std::deque<LogbookEntry> latest;
    const auto take = [&](const Row& row) {
      LogbookEntry entry = EntryAt(row);
      if (page.fault.empty()) CheckEntry(entry, page);
      if (entry.seq < before) latest.push_back(std::move(entry));
      if (latest.size() > kMostEntriesPerPage) latest.pop_front();
      return true;
    };
    return connection.Each("SELECT * FROM logbook ORDER BY seq", {}, take).map([&] {
      page.entries.assign(latest.begin(), latest.end());
      return std::move(page);
    });
  });
}

}  // namespace seinhuis::db
