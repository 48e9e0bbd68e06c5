#include "server/service/hosting/lanes.h"

#include <utility>

namespace seinhuis::hosting {

Lanes::Verdict Lanes::Ask(const std::string& seat, Clock::time_point now) {
  auto found = lanes_.find(seat);
  if (found == lanes_.end()) found = lanes_.emplace(seat, Lane{{per_second_, per_second_}}).first;
  Lane& lane = found->second;
  if (lane.waiting.empty() && lane.bucket.Take(now)) return Verdict::kGo;
  return lane.waiting.size() < kMostWaiting ? Verdict::kWait : Verdict::kFull;
}

void Lanes::Queue(const std::string& seat, runtime::Task task) {
  lanes_.at(seat).waiting.push_back(std::move(task));
}

void Lanes::Release(Clock::time_point now) {
  for (auto& [seat, lane] : lanes_) {
    while (!lane.waiting.empty() && lane.bucket.Take(now)) {
      const runtime::Task task = std::move(lane.waiting.front());
      lane.waiting.pop_front();
      task();
    }
  }
}

void Lanes::ReleaseAll() {
  for (auto& [seat, lane] : lanes_) {
    for (const runtime::Task& task : std::exchange(lane.waiting, {})) task();
  }
}

std::optional<Lanes::Clock::time_point> Lanes::NextRelease() const {
  std::optional<Clock::time_point> next;
  for (const auto& [seat, lane] : lanes_) {
    if (!lane.waiting.empty() && (!next || lane.bucket.next() < *next)) next = lane.bucket.next();
  }
  return next;
}

}  // namespace seinhuis::hosting
