#include "server/service/hosting/seat_rate_limiter.h"

#include <utility>

namespace seinhuis::hosting {

SeatRateLimiter::Turn SeatRateLimiter::Ask(const std::string& seat, Clock::time_point now) {
  auto found = queues_.find(seat);
  if (found == queues_.end())
    found = queues_.emplace(seat, SeatQueue{{per_second_, per_second_}}).first;
  SeatQueue& queue = found->second;
  if (queue.waiting.empty() && queue.bucket.Take(now)) return Turn::kGo;
  return queue.waiting.size() < kMostWaiting ? Turn::kWait : Turn::kFull;
}

void SeatRateLimiter::Queue(const std::string& seat, runtime::Task task) {
  queues_.at(seat).waiting.push_back(std::move(task));
}

void SeatRateLimiter::Release(Clock::time_point now) {
  for (auto& [seat, queue] : queues_) {
    while (!queue.waiting.empty() && queue.bucket.Take(now)) {
      const runtime::Task task = std::move(queue.waiting.front());
      queue.waiting.pop_front();
      task();
    }
  }
}

void SeatRateLimiter::ReleaseAll() {
  for (auto& [seat, queue] : queues_) {
    for (const runtime::Task& task : std::exchange(queue.waiting, {})) task();
  }
}

std::optional<SeatRateLimiter::Clock::time_point> SeatRateLimiter::NextRelease() const {
  std::optional<Clock::time_point> next;
  for (const auto& [seat, queue] : queues_) {
    if (!queue.waiting.empty() && (!next || queue.bucket.next() < *next))
      next = queue.bucket.next();
  }
  return next;
}

}  // namespace seinhuis::hosting
