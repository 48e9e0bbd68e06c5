#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "db/journal/rows.h"
#include "db/journal/store.h"

namespace seinhuis::db {

// Notes in the logbook that an ended exercise is deleted, and leaves its rows to the Eraser.
[[nodiscard]] Result<LogbookEntry> NoteDeletion(Store& store, const std::string& exercise,
                                                const std::string& who);

// Removes every byte of the exercises that have been deleted so far, and of the trainees who have
// been forgotten. Each step is short and needs little room, and others may commit between steps.
// After a crash, a new one finishes the work.
class Eraser {
 public:
  explicit Eraser(Store& store) : store_(store) {}

  // A step that fails can be tried again.
  [[nodiscard]] Result<> Step();
  [[nodiscard]] bool finished() const { return phase_ == Phase::kFinished; }

 private:
  enum class Phase : std::uint8_t { kListing, kRows, kFreePages, kUnusedSpace, kLog, kFinished };

  [[nodiscard]] Result<> List();
  [[nodiscard]] Result<> DeleteRows();
  // Returns whether the exercise has more.
  [[nodiscard]] Result<bool> DeleteSomeRowsOf(const std::string& exercise);
  [[nodiscard]] Result<> ChangeFile(const std::function<Result<>()>& change);
  [[nodiscard]] Result<> EmptyLog();

  Store& store_;
  Phase phase_ = Phase::kListing;
  std::vector<std::string> exercises_;
  std::size_t next_exercise_ = 0;
  std::int64_t rows_per_step_ = 2048;
  std::int64_t next_page_ = 1;
};

}  // namespace seinhuis::db
