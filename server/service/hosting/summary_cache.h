#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "server/service/hosting/attendance.h"
#include "server/service/hosting/scenario_cache.h"

namespace seinhuis::hosting {

// The little that a list tells of each exercise, which takes loading its files and reading its
// whole journal to find out. That is done once, and then only new records are read. Thread-safe.
class SummaryCache {
 public:
  // What an exercise's files say.
  struct Outline {
    Text title;
    std::vector<std::string> posts;  // Those that have a code.
  };

  SummaryCache(const db::Reader& reader, ScenarioCache& scenarios)
      : reader_(reader), scenarios_(scenarios) {}

  // Nothing if the files cannot be loaded.
  [[nodiscard]] std::optional<Outline> OutlineOf(const std::string& exercise);
  [[nodiscard]] db::Result<Attendance> AttendanceOf(const db::ExerciseSummary& exercise);
  // The time of its last record, for an exercise whose clock will not run again.
  [[nodiscard]] std::optional<ExerciseTime> LastTimeOf(const db::ExerciseSummary& exercise);

  // So that no name from a deleted exercise stays in memory.
  void Forget(const std::string& exercise);

 private:
  template <typename Value>
  using ByExercise = std::map<std::string, Value>;

  template <typename Value>
  std::optional<Value> Find(const ByExercise<Value>& known, const std::string& exercise);
  template <typename Value>
  Value Keep(ByExercise<Value>& known, const std::string& exercise, Value value);

  const db::Reader& reader_;
  ScenarioCache& scenarios_;
  std::mutex mutex_;  // It is never held while the disk is read.
  ByExercise<std::optional<Outline>> outlines_;
  ByExercise<Attendance> attendances_;
  ByExercise<ExerciseTime> last_times_;
};

}  // namespace seinhuis::hosting
