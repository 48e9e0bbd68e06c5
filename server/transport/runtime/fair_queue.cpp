#include "server/transport/runtime/fair_queue.h"

#include <utility>

namespace seinhuis::runtime {

bool FairQueue::Add(const std::string& owner, Item item) {
  const std::scoped_lock lock(mutex_);
  const auto [entry, is_new] = owners_.try_emplace(owner);
  std::deque<Item>& waiting = entry->second;
  if (waiting.size() >= most_waiting_) {
    std::erase_if(waiting, [](const Item& one) { return one.is_abandoned(); });
    if (waiting.size() >= most_waiting_) return false;
  }
  waiting.push_back(std::move(item));
  if (is_new) turns_.push_back(owner);
  StartNext();
  return true;
}

void FairQueue::StartNext() {
  if (idle_threads_ == 0 || turns_.empty()) return;
  --idle_threads_;
  std::deque<Item>& waiting = owners_.at(turns_.front());
  pool_([this, owner = std::move(turns_.front()), task = std::move(waiting.front().task)] {
    task();
    Finished(owner);
  });
  waiting.pop_front();
  turns_.pop_front();
}

void FairQueue::Finished(const std::string& owner) {
  const std::scoped_lock lock(mutex_);
  ++idle_threads_;
  if (owners_.at(owner).empty()) {
    owners_.erase(owner);
  } else {
    turns_.push_back(owner);
  }
  StartNext();
}

}  // namespace seinhuis::runtime
