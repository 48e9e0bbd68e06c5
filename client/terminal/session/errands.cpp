#include "client/terminal/session/errands.h"

#include <utility>

namespace seinhuis::terminal {

Errands::Errands(const Wakeup& wakeup)
    : wakeup_(wakeup), worker_(std::bind_front(&Errands::Work, this)) {}

void Errands::Add(std::function<Sequel()> errand) {
  ++unfinished_;
  const std::lock_guard lock(mutex_);
  waiting_.push_back(std::move(errand));
  added_.notify_one();
}

void Errands::RunSequels() {
  std::unique_lock lock(mutex_);
  const std::deque<Sequel> ready = std::exchange(sequels_, {});
  lock.unlock();
  for (const Sequel& sequel : ready) {
    sequel();
    --unfinished_;
  }
}

void Errands::Work(const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  while (added_.wait(lock, stop, [this] { return !waiting_.empty(); }) && !stop.stop_requested()) {
    const std::function<Sequel()> errand = std::move(waiting_.front());
    waiting_.pop_front();
    lock.unlock();
    Sequel sequel = errand();
    lock.lock();
    sequels_.push_back(std::move(sequel));
    wakeup_.Ring();
  }
}

}  // namespace seinhuis::terminal
