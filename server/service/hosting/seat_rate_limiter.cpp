#include "server/service/hosting/seat_rate_limiter.h"

#include <utility>

namespace seinhuis::hosting {

SeatRateLimiter::SeatQueue& SeatRateLimiter::QueueOf(const std::string& seat) {
  if (const auto found = queues_.find(seat); found != queues_.end()) return found->second;
  SeatQueue fresh{.calls = {calls_per_second_, calls_per_second_},
                  .bytes = {calls_per_second_ > 0 ? kBytesPerSecond : 0, kBytesAtOnce}};
  return queues_.emplace(seat, std::move(fresh)).first->second;
}

SeatRateLimiter::Admission SeatRateLimiter::Ask(const std::string& seat, Clock::time_point now) {
  SeatQueue& queue = QueueOf(seat);
  if (queue.waiting.empty() && queue.Take(now)) return Admission::kGo;
  return queue.waiting.size() < kMostWaiting ? Admission::kWait : Admission::kFull;
}

void SeatRateLimiter::Queue(const std::string& seat, runtime::Task task) {
  QueueOf(seat).waiting.push_back(std::move(task));
}

void SeatRateLimiter::Charge(const std::string& seat, std::size_t bytes, Clock::time_point now) {
  QueueOf(seat).bytes.Charge(now, bytes);
}

void SeatRateLimiter::Release(Clock::time_point now) {
  for (auto& [seat, queue] : queues_) {
    while (!queue.waiting.empty() && queue.Take(now)) {
      const runtime::Task task = std::move(queue.waiting.front());
      queue.waiting.pop_front();
      task();
    }
  }
}

void SeatRateLimiter::Reset(const std::string& seat) {
  const auto old = queues_.extract(seat);
  if (!old) return;
  for (const runtime::Task& task : old.mapped().waiting) task();
}

void SeatRateLimiter::ReleaseAll() {
  for (auto& [seat, queue] : queues_) {
    for (const runtime::Task& task : std::exchange(queue.waiting, {})) task();
  }
}

std::optional<SeatRateLimiter::Clock::time_point> SeatRateLimiter::NextRelease() const {
  std::optional<Clock::time_point> next;
  for (const auto& [seat, queue] : queues_) {
    if (!queue.waiting.empty() && (!next || queue.next() < *next)) next = queue.next();
  }
  return next;
}

}  // namespace seinhuis::hosting
