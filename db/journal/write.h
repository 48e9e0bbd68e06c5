#pragma once

#include <functional>
#include <vector>

#include "db/journal/record.h"
#include "db/sqlite/error.h"

namespace seinhuis::db {

// One step of one exercise: all of it reaches the disk, or none.
struct Write {
  std::string exercise;              // Its id, which the caller chooses.
  std::optional<Origin> origin;      // In an exercise's first write, and only there.
  std::vector<Record> records;       // Numbered by the caller, on from the last that was written.
  std::optional<Snapshot> snapshot;  // Of the state after the last record so far.
  Revocations revocations;           // The counts that change.
  bool ends = false;                 // Nothing can be written to the exercise after this.

  // Such a write may use the reserve when the disk is full.
  [[nodiscard]] bool is_urgent() const { return ends || !revocations.empty(); }
};

// Told the exercise's new head once a write is on disk, or else why it is not.
using Written = std::function<void(const Result<Head>&)>;

}  // namespace seinhuis::db
