#pragma once

#include <chrono>
#include <optional>

namespace seinhuis::terminal {

// Lets the thread that waits for standard input be woken by other threads and by signals.
class Wakeup {
 public:
  Wakeup();
  Wakeup(const Wakeup&) = delete;
  Wakeup& operator=(const Wakeup&) = delete;
  ~Wakeup();

  // Safe from any thread, and from a signal handler.
  void Ring() const;

  // Waits for a ring, for input or its end, or for `longest`. Says whether input can be read.
  [[nodiscard]] bool AwaitInput(std::optional<std::chrono::milliseconds> longest = {}) const;

 private:
  int event_;
};

}  // namespace seinhuis::terminal
