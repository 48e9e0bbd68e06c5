#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <map>
#include <mutex>
#include <string>

#include "server/transport/runtime/runtime.h"

namespace seinhuis::runtime {

// Shares some threads of a pool among owners. Each owner has one task running at most, and owners
// take turns, so however many tasks one hands in, another waits for only one of them. Thread-safe.
class FairQueue {
 public:
  using Pool = std::function<void(Task)>;

  struct Item {
    Task task;
    // An abandoned item is dropped when its owner needs the room.
    std::function<bool()> is_abandoned;
  };

  // It must outlive the tasks that `pool` runs.
  FairQueue(Pool pool, std::size_t threads, std::size_t most_waiting)
      : pool_(std::move(pool)), idle_threads_(threads), most_waiting_(most_waiting) {}

  // False if the owner already has `most_waiting` items waiting.
  [[nodiscard]] bool Add(const std::string& owner, Item item);

 private:
  // With the mutex held.
  void StartNext();
  void Finished(const std::string& owner);

  const Pool pool_;
  std::mutex mutex_;
  std::size_t idle_threads_;
  const std::size_t most_waiting_;
  std::map<std::string, std::deque<Item>> owners_;  // Those with a task running or waiting.
  std::deque<std::string> turns_;                   // Those of them with none running.
};

}  // namespace seinhuis::runtime
