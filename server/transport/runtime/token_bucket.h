#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>

namespace seinhuis::runtime {

// Allows `per_second` on average and `burst` at once. A rate of 0 allows everything.
class TokenBucket {
 public:
  using Clock = std::chrono::steady_clock;

  TokenBucket(int per_second, int burst)
      : interval_(per_second > 0 ? Clock::duration(std::chrono::seconds(1)) / per_second
                                 : Clock::duration::zero()),
        slack_(interval_ * (burst - 1)) {}

  // When the next one is allowed.
  [[nodiscard]] Clock::time_point next() const { return full_at_ - slack_; }
  [[nodiscard]] bool IsFull(Clock::time_point now) const { return full_at_ <= now; }

  [[nodiscard]] bool Take(Clock::time_point now) {
    if (now < next()) return false;
    full_at_ = std::max(full_at_, now) + interval_;
    return true;
  }

  // Takes them even if they are not there, for a cost that is only known afterwards.
  void Charge(Clock::time_point now, std::size_t tokens) {
    full_at_ = std::max(full_at_, now) + interval_ * static_cast<Clock::rep>(tokens);
  }

 private:
  Clock::duration interval_;
  Clock::duration slack_;
  Clock::time_point full_at_;
};

}  // namespace seinhuis::runtime
