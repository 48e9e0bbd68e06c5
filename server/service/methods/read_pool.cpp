#include "server/service/methods/read_pool.h"

#include <fmt/core.h>

#include <utility>

namespace seinhuis::methods {

ReadPool::ReadPool(const runtime::FairQueue::Pool& pool, std::size_t threads,
                   std::size_t most_waiting)
    : pool_(pool), most_waiting_(most_waiting), codes_(pool, threads - 1, most_waiting) {}

void ReadPool::Add(const access::Caller& caller, const rpc::CallPtr& call, runtime::Task task) {
  const rpc::Status too_many{rpc::Code::kResourceExhausted, "too many of your calls are waiting"};
  if (caller.is_instructor()) {
    if (instructors_calls_ >= most_waiting_) return call->Finish(too_many);
    ++instructors_calls_;
    return pool_([this, task = std::move(task)] {
      task();
      --instructors_calls_;
    });
  }
  const auto is_abandoned = [call] {
    if (!call->is_abandoned()) return false;
    call->Finish(kBrokenOff);  // The transport lets go of a call only once it is finished.
    return true;
  };
  const std::string code =
      fmt::format("{} {} {} {}", caller.exercise, caller.seat, caller.trainee, caller.revocations);
  if (!codes_.Add(code, {std::move(task), is_abandoned})) call->Finish(too_many);
}

}  // namespace seinhuis::methods
