#include "server/robots/orders.h"

#include <algorithm>
#include <cstdlib>

namespace seinhuis {
namespace {

// How long a signal may stay at stop before it counts as failed.
constexpr std::chrono::seconds kOrderAfter{45};
// No train overruns a signal by more than this.
constexpr Metres kLongestOverrun = 1000;

Task OrderPast(const Scene& scene, const Job& job, std::size_t index, const Signal& signal) {
  language::Order order{job.train, signal.id};
  for (const Stop& stop : scene.station.layout.stops) {
    if (stop.name == signal.id && stop.order) order.speed_kmh = stop.order->kmh;
  }
  return {Task::Type::kOrder, &job, index, {.action = std::move(order)}};
}

// An order is paper, so whoever gives it has to look at what the signal would have proved.
bool IsWayClear(const Scene& scene, const Job& job, const Duty& duty) {
  if (duty.part != Part::kSet) return true;
  const auto is_moving = [&](const Drive& drive) { return scene.state[drive.element] == kMoving; };
  return scene.IsSet(*job.procedure->route) && !scene.OccupantOf(job.procedure->to, job.train) &&
         std::ranges::none_of(scene.station.logic.drives, is_moving);
}

bool HasFailed(const Scene& scene, SignalId signal) {
  const auto fault = scene.station.logic.elements[scene.station.wiring.signals[signal]].fault;
  return fault && scene.state[*fault] == kOn;
}

bool HasOverrun(const Scene& scene, const Job& job, const Signal& signal) {
  const auto train = job.standing_since ? scene.railway.Find(job.train) : std::nullopt;
  return train && train->wait == Wait::kOverrun &&
         std::abs(train->head.km - signal.places.front().km) <= kLongestOverrun;
}

bool StandsAt(const Scene& scene, const Job& job, const Signal& signal) {
  const auto train = scene.railway.Find(job.train);
  return train && train->wait == Wait::kAuthority && train->next_stop &&
         scene.station.layout.stops[*train->next_stop].name == signal.id;
}

}  // namespace

std::optional<Task> DealWithSignal(const Scene& scene, const Job& job, std::size_t index) {
  const Duty& duty = job.duty(index);
  const Mark& mark = job.marks[index];
  if (!duty.clears || !mark.done || mark.ordered) return std::nullopt;
  const Signal& signal = scene.station.layout.signals[*duty.clears];
  if (HasOverrun(scene, job, signal) && IsWayClear(scene, job, duty)) {
    return OrderPast(scene, job, index, signal);
  }
  if (mark.closed || !HasFailed(scene, *duty.clears)) return std::nullopt;
  if (!job.IsEngagedIn(duty.part) || !job.IsUnhindered(index)) return std::nullopt;

  if (scene.now - mark.since.value_or(scene.now) >= kOrderAfter && StandsAt(scene, job, signal) &&
      IsWayClear(scene, job, duty)) {
    return OrderPast(scene, job, index, signal);
  }
  return Task{.job = &job, .index = index, .hold_up = {HoldUp::Cause::kFailedSignal}};
}

}  // namespace seinhuis
