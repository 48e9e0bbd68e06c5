#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

#include "client/terminal/session/wakeup.h"

namespace seinhuis::terminal {

// Runs what waits for the server on a thread of its own, one thing at a time and in order, so that
// the screen stays alive meanwhile. Tasks not yet begun when this is destroyed are dropped.
class BackgroundQueue {
 public:
  using Continuation = std::function<void()>;

  // Rings `wakeup` when a continuation is ready.
  explicit BackgroundQueue(const Wakeup& wakeup);

  void Add(std::function<Continuation()> task);
  // Runs the continuations of the tasks that are done, on the caller's thread.
  void RunContinuations();
  // Whether a task or its continuation has yet to run.
  [[nodiscard]] bool busy() const { return unfinished_ > 0; }

 private:
  void Work(const std::stop_token& stop);

  const Wakeup& wakeup_;
  int unfinished_ = 0;  // The caller's thread only.
  std::mutex mutex_;
  std::condition_variable_any added_;
  std::deque<std::function<Continuation()>> waiting_;
  std::deque<Continuation> continuations_;
  std::jthread worker_;
};

}  // namespace seinhuis::terminal
