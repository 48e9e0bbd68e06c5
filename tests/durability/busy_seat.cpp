#include "tests/durability/busy_seat.h"

#include <fmt/format.h>

namespace seinhuis::durability {

BusySeat::BusySeat(std::unique_ptr<support::PipedSeat> seat, Work work)
    : seat_(std::move(seat)),
      work_(std::move(work)),
      thread_([this](const std::stop_token& stop) { Run(stop); }) {}

void BusySeat::Run(const std::stop_token& stop) {
  bool at_home = true;
  for (int call = 1; !stop.stop_requested() && !testing::Test::HasFailure(); ++call) {
    if (Try(fmt::format("set {} {}", work_.control, at_home ? work_.away : work_.home))) {
      at_home = !at_home;
    }
    Try(fmt::format("phone {} call {}", work_.neighbour, call));
  }
}

bool BusySeat::Try(const std::string& action) {
  const std::string answer = seat_->Say(action);
  if (!answer.starts_with("ok")) {
    EXPECT_THAT(answer, testing::ContainsRegex("^refused: .*stale"))
        << work_.post << ": " << action;
    return false;
  }
  const std::scoped_lock lock(mutex_);
  acknowledged_.push_back(action);
  progressed_.notify_all();
  return true;
}

bool BusySeat::GetsOn() const {
  std::unique_lock lock(mutex_);
  // One answer may have been on its way already.
  const std::size_t enough = acknowledged_.size() + 2;
  return progressed_.wait_for(lock, support::kPatience,
                              [&] { return acknowledged_.size() >= enough; });
}

std::size_t BusySeat::Stop() {
  thread_ = {};
  return acknowledged_.size();
}

void BusySeat::ExpectAgreesWith(const std::vector<AuditLine>& audit) const {
  SCOPED_TRACE(work_.post);
  std::size_t next = 0;
  for (const AuditLine& line : audit) {
    if (line.post != work_.post || line.outcome != "accepted") continue;
    ASSERT_LT(next, acknowledged_.size()) << "never acknowledged: " << line.action;
    ASSERT_EQ(line.action, acknowledged_[next]) << "action " << next;
    ASSERT_TRUE(line.changes > 0 || !line.action.starts_with("set")) << "action " << next;
    ++next;
  }
  EXPECT_EQ(next, acknowledged_.size());
}

}  // namespace seinhuis::durability
