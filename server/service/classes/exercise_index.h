#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <shared_mutex>
#include <string>

#include "db/journal/class_rows.h"

namespace seinhuis::classes {

// Which class each exercise was opened for, if any. Thread-safe.
class ExerciseIndex {
 public:
  [[nodiscard]] std::optional<db::ClassExerciseRow> Find(const std::string& exercise) const {
    const std::shared_lock lock(mutex_);
    const auto found = rows_.find(exercise);
    return found == rows_.end() ? std::nullopt : std::optional(found->second);
  }

  void Add(const db::ClassExerciseRow& row) {
    const std::scoped_lock lock(mutex_);
    rows_[row.exercise] = row;
  }

  void RemoveClass(const std::string& class_id) {
    const std::scoped_lock lock(mutex_);
    std::erase_if(rows_, [&](const auto& entry) { return entry.second.class_id == class_id; });
  }

 private:
  mutable std::shared_mutex mutex_;
  std::map<std::string, db::ClassExerciseRow> rows_;
};

}  // namespace seinhuis::classes
