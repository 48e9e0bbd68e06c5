#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>

#include "server/transport/runtime/runtime.h"
#include "server/transport/runtime/token_bucket.h"

namespace seinhuis::hosting {

// Slows down a seat that is too fast, keeping its calls in order. Not thread-safe.
class SeatRateLimiter {
 public:
  using Clock = runtime::Clock;
  static constexpr std::size_t kMostWaiting = 4096;  // For each seat.

  enum class Turn : std::uint8_t { kGo, kWait, kFull };

  // A second's worth may come at once. A rate of 0 slows nobody.
  explicit SeatRateLimiter(int per_second) : per_second_(per_second) {}

  // After kWait, hand the call to `Queue`.
  [[nodiscard]] Turn Ask(const std::string& seat, Clock::time_point now);
  void Queue(const std::string& seat, runtime::Task task);

  // Runs the tasks whose turn has come.
  void Release(Clock::time_point now);
  void ReleaseAll();
  [[nodiscard]] std::optional<Clock::time_point> NextRelease() const;

 private:
  struct SeatQueue {
    runtime::TokenBucket bucket;
    std::deque<runtime::Task> waiting;
  };

  const int per_second_;
  std::map<std::string, SeatQueue> queues_;
};

}  // namespace seinhuis::hosting
