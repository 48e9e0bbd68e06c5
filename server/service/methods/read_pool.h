#pragma once

#include <atomic>
#include <functional>

#include "server/service/access/caller.h"
#include "server/transport/rpc/call.h"
#include "server/transport/runtime/fair_queue.h"

namespace seinhuis::methods {

inline const rpc::Status kBrokenOff{rpc::Code::kUnavailable, "the call was broken off"};

// Threads that read the journal for callers. Codes take turns on all of them but one, so the
// instructor never waits behind a code. Thread-safe.
class ReadPool {
 public:
  // The instructor and each code may have `most_waiting` calls waiting.
  ReadPool(const runtime::FairQueue::Pool& pool, std::size_t threads, std::size_t most_waiting);

  // Runs `task`, or else finishes `call`.
  void Add(const access::Caller& caller, const rpc::CallPtr& call, runtime::Task task);

 private:
  const runtime::FairQueue::Pool pool_;
  const std::size_t most_waiting_;
  runtime::FairQueue codes_;
  std::atomic<std::size_t> instructors_calls_ = 0;
};

}  // namespace seinhuis::methods
