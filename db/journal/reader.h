#pragma once

#include <filesystem>
#include <functional>
#include <limits>
#include <memory>
#include <vector>

#include "db/journal/backup.h"
#include "db/journal/class_rows.h"
#include "db/journal/logbook.h"
#include "db/journal/record.h"
#include "db/sqlite/error.h"

namespace seinhuis::db {

inline constexpr Seq kLastSeq = std::numeric_limits<std::int64_t>::max();

// Which records to read; all that is set must hold. Names match without regard to letter case.
struct Query {
  Seq after = 0;
  Seq through = kLastSeq;
  std::optional<std::string> post;
  std::optional<std::string> operator_name;
  bool has_operator = false;  // Leaves out what nobody did.
  std::optional<Outcome> outcome;
  std::optional<std::chrono::milliseconds> from;   // Exercise time, inclusive.
  std::optional<std::chrono::milliseconds> until;  // Likewise.
};

// A page costs bounded time and memory, so a narrow query may give an empty one that is not `last`.
struct Page {
  std::vector<Record> records;  // In order.
  Seq read_through = 0;         // The next page's Query::after.
  bool last = false;
};

struct Verification {
  Head head;          // As far as the chain is sound.
  std::string fault;  // The first thing wrong, such as "record 7 is missing"; empty if nothing is.
  std::string fault_nl;
  std::map<Seq, Hash> snapshots;  // The plain hash of each one's state.

  [[nodiscard]] bool sound() const { return fault.empty(); }
};

class ConnectionPool;

// Reads what is on disk. Any number of threads may call at once: each call blocks, on a connection
// of its own, and never holds up the writer. Unless it says otherwise, a call takes the same time
// however long the journal is. An unknown exercise is Failure::kNotFound, or kDeleted.
class Reader {
 public:
  // For a database that another process may be serving. Within the server, use Journal::reader().
  [[nodiscard]] static Result<Reader> Open(const std::filesystem::path& file);

  Reader(Reader&&) noexcept;
  Reader& operator=(Reader&&) noexcept;
  ~Reader();

  // Oldest first.
  [[nodiscard]] Result<std::vector<ExerciseSummary>> Exercises() const;
  // Those that have ended, and whose last record is no later than `time`.
  [[nodiscard]] Result<std::vector<std::string>> EndedBy(WallTime time) const;
  [[nodiscard]] Result<ExerciseSummary> Summary(std::string_view exercise) const;
  [[nodiscard]] Result<Origin> OriginOf(std::string_view exercise) const;
  [[nodiscard]] Result<Revocations> RevocationsOf(std::string_view exercise) const;

  // The latest snapshot that is not later than record `through`, if there is one.
  [[nodiscard]] Result<std::optional<Snapshot>> LatestSnapshot(std::string_view exercise,
                                                               Seq through = kLastSeq) const;

  // The last record at or before that exercise time, or 0. Relies on time never running back.
  [[nodiscard]] Result<Seq> SeqAt(std::string_view exercise, std::chrono::milliseconds time) const;

  [[nodiscard]] Result<Page> Read(std::string_view exercise, const Query& query) const;

  // Nothing if there is no record with that number.
  [[nodiscard]] Result<std::optional<Record>> ReadOne(std::string_view exercise, Seq seq) const;

  // Reads page after page, until `visit` returns false or the records that were there at the call
  // run out. Linear time, constant memory.
  [[nodiscard]] Result<> ForEach(std::string_view exercise, Query query,
                                 const std::function<bool(const Record&)>& visit) const;

  // Recomputes the chain from the origin's files on, and checks the snapshots against it. `known`
  // is a head noted earlier, which the chain must pass through. Linear time, constant memory.
  // `visit` is shown each record that is sound; by returning false it ends the check there.
  [[nodiscard]] Result<Verification> Verify(
      std::string_view exercise, const std::optional<Hash>& known = std::nullopt,
      const std::function<bool(const Record&)>& visit = nullptr) const;

  // The latest entries before number `before`, and whether the whole logbook is sound. Linear time.
  [[nodiscard]] Result<LogbookPage> Logbook(Seq before = kLastSeq) const;

  // These two take linear time. The attempts are oldest first.
  [[nodiscard]] Result<StoredClasses> Classes() const;
  [[nodiscard]] Result<std::vector<AttemptRow>> AttemptsOf(std::string_view class_id) const;

  // Copies all that can be read of the database as it is at one instant, to a new file that appears
  // complete or not at all. Linear time.
  [[nodiscard]] Result<BackupReport> Backup(const std::filesystem::path& copy) const;
  // Likewise, for sending elsewhere. It needs no room on the database's disk.
  [[nodiscard]] Result<std::unique_ptr<BackupImage>> Backup() const;

 private:
  friend class Journal;
  explicit Reader(const std::filesystem::path& file);

  std::unique_ptr<ConnectionPool> pool_;
};

}  // namespace seinhuis::db
