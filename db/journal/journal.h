#pragma once

#include <filesystem>
#include <memory>

#include "db/journal/reader.h"
#include "db/journal/write.h"

namespace seinhuis::db {

using CodeKey = std::array<std::uint8_t, 32>;

// The server's database: one SQLite file, written by one thread at a time, which commits everything
// that is waiting with a single sync. Every method may be called from any thread.
class Journal {
 public:
  static constexpr std::chrono::milliseconds kSlowCommit{4};

  // Creates the file (private to this user) and its folder, or brings an older format up to date.
  // Fails, changing nothing, if another Journal has the file or it is newer or damaged, or its
  // write-ahead log is.
  [[nodiscard]] static Result<std::unique_ptr<Journal>> Open(
      const std::filesystem::path& file, std::chrono::milliseconds slow_commit = kSlowCommit);

  // Finishes every write that was handed in, callbacks included.
  ~Journal();

  // Returns at once. `written` (which may be empty) is called exactly once, on the thread that
  // commits and in the order of the writes; it must be quick. The caller bounds the queue, by
  // limiting the writes it has outstanding.
  //
  // When a write fails, the later ones that build on its records fail with the same cause, whenever
  // they arrive. To carry on, go back to the last head that was written and number on from there.
  void Append(Write write, Written written);

  // Append in two steps, for a thread that has the time to commit: waking the journal's own, and
  // being woken by it, can cost more than the commit does. `Gather` wakes nobody. `Flush` commits
  // what is waiting, callbacks included, unless a commit is under way or the latest ones averaged
  // `slow_commit`; then it leaves that to the journal's thread.
  void Gather(Write write, Written written);
  void Flush();

  // Append, and wait. Not from within a Written callback.
  [[nodiscard]] Result<Head> AppendAndWait(Write write);

  // Waits for the disk. Not from within a Written callback.
  [[nodiscard]] Result<> Change(const ClassWrite& write);

  // These three wait for the disk, and may use the reserve. Not from within a Written callback.

  // Adds an entry to the logbook.
  [[nodiscard]] Result<LogbookEntry> Note(const LogbookEntry& entry);
  // Deletes an ended exercise for every reader, and notes that. Its bytes stay until `Erase`.
  [[nodiscard]] Result<LogbookEntry> Delete(const std::string& exercise, const std::string& who);
  // Removes every byte of the deleted exercises and the forgotten trainees from the database and
  // its log, in steps between which commits go on. It reads the whole file, unless there is nothing
  // to do. If a reader holds it up for longer than `patience` it fails with Failure::kInUse; call
  // it again later.
  [[nodiscard]] Result<> Erase(std::chrono::milliseconds patience);

  [[nodiscard]] const Reader& reader() const;

  // What Open found to be lost, though it could go on; empty if nothing was.
  [[nodiscard]] const std::string& loss() const;

  // A random secret, made with the database, from which join codes are derived.
  [[nodiscard]] const CodeKey& code_key() const;

  // Totals since Open.
  struct Counts {
    std::uint64_t records = 0;
    std::uint64_t commits = 0;
    std::uint64_t failed_writes = 0;
    std::chrono::microseconds committing{0};
  };
  [[nodiscard]] Counts counts() const;

 private:
  struct Parts;
  explicit Journal(std::unique_ptr<Parts> parts);

  std::unique_ptr<Parts> parts_;
};

}  // namespace seinhuis::db
