#include "server/transport/runtime/lull.h"

#include <utility>

namespace seinhuis::runtime {
namespace {

constexpr std::chrono::milliseconds kLongestDeferral{2};

thread_local Lull* this_threads_lull = nullptr;

}  // namespace

Lull::Lull() { this_threads_lull = this; }

Lull::~Lull() {
  this_threads_lull = nullptr;
  Run();
}

Lull* Lull::OfThisThread() { return this_threads_lull; }

void Lull::Defer(Task task) {
  if (tasks_.empty()) due_ = Clock::now() + kLongestDeferral;
  tasks_.push_back(std::move(task));
}

bool Lull::IsOverdue() const { return is_awaited() && Clock::now() >= due_; }

void Lull::Run() {
  for (const Task& task : std::exchange(tasks_, {})) task();
}

}  // namespace seinhuis::runtime
