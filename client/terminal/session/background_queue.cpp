#include "client/terminal/session/background_queue.h"

#include <utility>

namespace seinhuis::terminal {

BackgroundQueue::BackgroundQueue(const Wakeup& wakeup)
    : wakeup_(wakeup), worker_(std::bind_front(&BackgroundQueue::Work, this)) {}

void BackgroundQueue::Add(std::function<Continuation()> task) {
  ++unfinished_;
  const std::lock_guard lock(mutex_);
  waiting_.push_back(std::move(task));
  added_.notify_one();
}

void BackgroundQueue::RunContinuations() {
  std::unique_lock lock(mutex_);
  const std::deque<Continuation> ready = std::exchange(continuations_, {});
  lock.unlock();
  for (const Continuation& continuation : ready) {
    continuation();
    --unfinished_;
  }
}

void BackgroundQueue::Work(const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  while (added_.wait(lock, stop, [this] { return !waiting_.empty(); }) && !stop.stop_requested()) {
    const std::function<Continuation()> task = std::move(waiting_.front());
    waiting_.pop_front();
    lock.unlock();
    Continuation continuation = task();
    lock.lock();
    continuations_.push_back(std::move(continuation));
    wakeup_.Ring();
  }
}

}  // namespace seinhuis::terminal
