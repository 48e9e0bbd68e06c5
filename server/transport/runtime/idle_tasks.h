#pragma once

#include <vector>

#include "server/transport/runtime/runtime.h"

namespace seinhuis::runtime {

// What a thread has put off until it has nothing else to do, because it is cheaper in bulk. It
// belongs to the thread that made it, which must call `Run` before it goes to sleep.
class IdleTasks {
 public:
  IdleTasks();
  ~IdleTasks();  // Runs what is left.
  IdleTasks(const IdleTasks&) = delete;
  IdleTasks& operator=(const IdleTasks&) = delete;

  // Null on a thread that has none.
  [[nodiscard]] static IdleTasks* OfThisThread();

  void Defer(Task task);
  [[nodiscard]] bool is_awaited() const { return !tasks_.empty(); }
  // Whether a thread that is never out of work should now make time.
  [[nodiscard]] bool IsOverdue() const;

  // Runs what has been deferred so far.
  void Run();

 private:
  std::vector<Task> tasks_;
  Clock::time_point due_;
};

}  // namespace seinhuis::runtime
