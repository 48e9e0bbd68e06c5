#pragma once

#include <filesystem>
#include <memory>

#include "db/journal/reader.h"
#include "db/journal/write.h"

namespace seinhuis::db {

using CodeKey = std::array<std::uint8_t, 32>;

// The server's database: one SQLite file, written by one thread that commits everything that is
// waiting with a single sync. Every method may be called from any thread.
class Journal {
 public:
  // Creates the file (private to this user) and its folder, or brings an older format up to date.
  // Fails, changing nothing, if another Journal has the file or it is newer or damaged.
  [[nodiscard]] static Result<std::unique_ptr<Journal>> Open(const std::filesystem::path& file);

  // Finishes every write that was handed in, callbacks included.
  ~Journal();

  // Returns at once. `written` (which may be empty) is called exactly once, on the writer's thread
  // and in the order of the calls to Append; it should hand its work to another thread. The caller
  // bounds the queue, by limiting the writes it has outstanding.
  //
  // When a write fails, the later ones that build on its records fail with the same cause, whenever
  // they arrive. To carry on, go back to the last head that was written and number on from there.
  void Append(Write write, Written written);

  // Append, and wait. Not from within a Written callback.
  [[nodiscard]] Result<Head> AppendAndWait(Write write);

  [[nodiscard]] const Reader& reader() const;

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
