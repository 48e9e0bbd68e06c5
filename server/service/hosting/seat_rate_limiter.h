#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>

#include "server/transport/runtime/runtime.h"
#include "server/transport/runtime/token_bucket.h"

namespace seinhuis::hosting {

// Slows down a seat that calls too fast or has written too much, keeping its calls in order. Not
// thread-safe.
class SeatRateLimiter {
 public:
  using Clock = runtime::Clock;
  static constexpr std::size_t kMostWaiting = 4096;  // For each seat.
  // A signaller at a busy post writes a few hundred bytes a second.
  static constexpr int kBytesPerSecond = 20'000;
  static constexpr int kBytesAtOnce = 4'000'000;

  enum class Admission : std::uint8_t { kGo, kWait, kFull };

  // A second's worth of calls may come at once. A rate of 0 slows nobody, for any reason.
  explicit SeatRateLimiter(int calls_per_second) : calls_per_second_(calls_per_second) {}

  // After kWait, hand the call to `Queue`.
  [[nodiscard]] Admission Ask(const std::string& seat, Clock::time_point now);
  void Queue(const std::string& seat, runtime::Task task);
  // The seat's call has added this much to the journal.
  void Charge(const std::string& seat, std::size_t bytes, Clock::time_point now);

  // Runs the tasks whose turn has come.
  void Release(Clock::time_point now);
  // Runs the seat's tasks at once, and gives it a fresh share.
  void Reset(const std::string& seat);
  void ReleaseAll();
  [[nodiscard]] std::optional<Clock::time_point> NextRelease() const;

 private:
  struct SeatQueue {
    [[nodiscard]] Clock::time_point next() const { return std::max(calls.next(), bytes.next()); }
    [[nodiscard]] bool Take(Clock::time_point now) { return now >= next() && calls.Take(now); }

    runtime::TokenBucket calls;
    runtime::TokenBucket bytes;
    std::deque<runtime::Task> waiting;
  };

  [[nodiscard]] SeatQueue& QueueOf(const std::string& seat);

  const int calls_per_second_;
  std::map<std::string, SeatQueue> queues_;
};

}  // namespace seinhuis::hosting
