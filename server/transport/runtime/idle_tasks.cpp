#include "server/transport/runtime/idle_tasks.h"

#include <utility>

namespace seinhuis::runtime {
namespace {

constexpr std::chrono::milliseconds kLongestDeferral{2};

thread_local IdleTasks* this_threads_tasks = nullptr;

}  // namespace

IdleTasks::IdleTasks() { this_threads_tasks = this; }

IdleTasks::~IdleTasks() {
  this_threads_tasks = nullptr;
  Run();
}

IdleTasks* IdleTasks::OfThisThread() { return this_threads_tasks; }

void IdleTasks::Defer(Task task) {
  if (tasks_.empty()) due_ = Clock::now() + kLongestDeferral;
  tasks_.push_back(std::move(task));
}

bool IdleTasks::IsOverdue() const { return is_awaited() && Clock::now() >= due_; }

void IdleTasks::Run() {
  for (const Task& task : std::exchange(tasks_, {})) task();
}

}  // namespace seinhuis::runtime
