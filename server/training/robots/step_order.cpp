#include "server/training/robots/step_order.h"

#include <algorithm>
#include <limits>
#include <numeric>

#include "server/training/robots/estimate.h"

namespace seinhuis::robots {
namespace {

// Only the order matters, so any usual length will do.
constexpr Metres kUsualTrainLength = 100;

// How far the train's head must have come for the step. It rises along the train's way.
Metres HeadNeededFor(const Station& station, const Procedure& procedure, const Duty& duty) {
  const Metres sign = Sign(procedure.direction);
  if (duty.part < Part::kRestore) return std::numeric_limits<Metres>::min();
  const Metres signal = sign * station.layout.signals[procedure.signal].places.front().km;
  if (!duty.train) return signal;
  Metres head = sign * KmOf(station.layout, duty.train->landmark);
  if (duty.train->type == Progress::Type::kTail) head += kUsualTrainLength;
  if (duty.train->type == Progress::Type::kNear) head -= kNearBy;
  return std::max(signal, head);
}

// Whether the step waits for something that the other one brings about at another post.
bool WaitsFor(const Logic& logic, const Duty& duty, const Duty& other) {
  if (other.post == duty.post || ThreadOf(other.part) != ThreadOf(duty.part)) return false;
  return other.move && other.move->step &&
         std::ranges::any_of(logic.actions[*other.move->step].effects, [&](const Effect& effect) {
           return Mentions(duty.when, effect.element);
         });
}

}  // namespace

std::vector<std::size_t> StepsInOrder(const Station& station, const Procedure& procedure) {
  const std::vector<Duty>& duties = procedure.duties;
  std::vector<std::size_t> left(duties.size());
  std::iota(left.begin(), left.end(), std::size_t{0});
  std::ranges::stable_sort(left, {}, [&](std::size_t index) {
    return HeadNeededFor(station, procedure, duties[index]);
  });

  const auto is_ready = [&](std::size_t index) {
    return std::ranges::none_of(left, [&](std::size_t other) {
      return duties[index].previous == other ||
             WaitsFor(station.logic, duties[index], duties[other]);
    });
  };
  std::vector<std::size_t> order;
  order.reserve(duties.size());
  while (!left.empty()) {
    auto next = std::ranges::find_if(left, is_ready);
    // Posts seem to wait for each other if one step is taken twice. The file's order then decides.
    if (next == left.end()) next = std::ranges::min_element(left);
    order.push_back(*next);
    left.erase(next);
  }
  return order;
}

}  // namespace seinhuis::robots
