#include "server/transport/rpc/grpc_queue.h"

#include "server/transport/runtime/idle_tasks.h"

namespace seinhuis::rpc {
namespace {

// A poll reads from one connection, so one that finds no call says little of the others.
constexpr int kEmptyPollsWhenIdle = 8;

}  // namespace

void Queue::Post(Completion* step) {
  // Held to the end: once `step` has completed, the queue may be shut down.
  const std::scoped_lock lock(mutex_);
  posted_.push_back(step);
  if (thread_ == std::this_thread::get_id() || std::exchange(alarm_is_set_, true)) return;
  alarm_.Set(queue_.get(), gpr_inf_past(GPR_CLOCK_MONOTONIC), static_cast<Completion*>(this));
}

void Queue::Serve() {
  thread_ = std::this_thread::get_id();
  runtime::IdleTasks idle_tasks;
  for (int empty_polls = 0;;) {
    const gpr_timespec deadline = idle_tasks.is_awaited() ? gpr_inf_past(GPR_CLOCK_MONOTONIC)
                                                          : gpr_inf_future(GPR_CLOCK_MONOTONIC);
    void* tag = nullptr;
    bool ok = false;
    const auto found = queue_->AsyncNext(&tag, &ok, deadline);
    if (found == grpc::CompletionQueue::SHUTDOWN) return;
    if (found == grpc::CompletionQueue::GOT_EVENT) static_cast<Completion*>(tag)->Completed(ok);
    empty_polls = found == grpc::CompletionQueue::TIMEOUT ? empty_polls + 1 : 0;
    if (empty_polls >= kEmptyPollsWhenIdle || idle_tasks.IsOverdue()) idle_tasks.Run();
    CompletePosted();
  }
}

void Queue::Completed(bool) {
  const std::scoped_lock lock(mutex_);
  alarm_is_set_ = false;
}

void Queue::CompletePosted() {
  while (true) {
    std::unique_lock lock(mutex_);
    const std::vector<Completion*> steps = std::exchange(posted_, {});
    lock.unlock();
    if (steps.empty()) return;
    for (Completion* step : steps) step->Completed(true);
  }
}

}  // namespace seinhuis::rpc
