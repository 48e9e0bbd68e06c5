#pragma once

#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "db/journal/rows.h"
#include "db/journal/store.h"
#include "db/journal/write.h"

namespace seinhuis::db {

// Turns batches of writes into transactions. For one thread.
class Writer {
 public:
  explicit Writer(Store& store) : store_(store), connection_(store.connection()) {}

  // Returns each write's result, once the batch is on disk. A write that does not fit its exercise
  // fails alone; when the disk fails, they all do. When it is full, the urgent ones go on.
  [[nodiscard]] std::vector<Result<Head>> Commit(std::span<Write> batch);

 private:
  // The end of an exercise's journal.
  struct Tip {
    ExerciseNumber number = 0;
    Head head;
    bool ended = false;
  };

  // Commits those of the batch that `chosen` has the places of, and sets their results.
  [[nodiscard]] Result<> Attempt(std::span<Write> batch, std::span<const std::size_t> chosen,
                                 Store::Room room, std::span<Result<Head>> results);

  // Null if there is no such exercise.
  [[nodiscard]] Result<Tip*> FindTip(const std::string& exercise);
  [[nodiscard]] Result<> Admit(const Write& write, const Tip* tip) const;
  [[nodiscard]] Result<Tip*> Begin(const Write& write);
  [[nodiscard]] Result<Head> Insert(Write& write, Tip& tip);

  Store& store_;
  Connection& connection_;
  std::unordered_map<std::string, Tip> tips_;    // A cache, of running exercises.
  std::unordered_map<std::string, Error> lost_;  // Why an exercise's latest records are not there.
};

}  // namespace seinhuis::db
