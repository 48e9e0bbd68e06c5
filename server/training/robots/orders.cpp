#include "server/training/robots/orders.h"

#include <algorithm>
#include <cstdlib>

#include "server/training/robots/faults.h"

namespace seinhuis::robots {
namespace {

// How long a signal may stay at stop before it counts as failed.
constexpr std::chrono::seconds kOrderAfter{45};
// No train overruns a signal by more than this.
constexpr Metres kLongestOverrun = 1000;

Move OrderPast(const tracking::StationNow& station_now, const std::string& train, SignalId signal) {
  const Layout& layout = station_now.station.layout;
  const OrderClause* clause = layout.OrderClauseAt(signal);
  return {.action = language::Order{train, layout.signals[signal].id,
                                    clause != nullptr ? clause->kmh : std::nullopt}};
}

// The apparatus does not check an order, so whoever gives one must check what the signal would
// have.
bool IsWayClear(const tracking::StationNow& station_now, const tracking::Job& job,
                const Duty& duty) {
  if (duty.clears != job.procedure->signal) return true;
  const auto is_moving = [&](const Drive& drive) {
    return station_now.state[drive.element] == kMoving;
  };
  return station_now.IsSet(*job.procedure->route) &&
         !station_now.OccupantOf(job.procedure->to, job.train) &&
         std::ranges::none_of(station_now.station.logic.drives, is_moving);
}

// Failed points and barriers hold a signal at stop too, but no order makes those safe.
bool IsHeldByFault(const tracking::StationNow& station_now, SignalId signal) {
  if (station_now.AspectOf(signal) != kAspectStop) return false;
  const ElementId aspect = station_now.station.wiring.signals[signal];
  const Element* part =
      FaultAgainst(station_now, [&](const State& state) { return state[aspect] != kAspectStop; });
  return part != nullptr && part->kind != Kind::kWissel && part->kind != Kind::kOverweg;
}

bool IsWorked(const Procedures& procedures, SignalId signal) {
  return std::ranges::any_of(procedures.all, [&](const Procedure& procedure) {
    return std::ranges::count(procedure.duties, signal, &Duty::clears) > 0;
  });
}

// The signal that the train has overrun, or that a fault holds at stop in front of it.
std::optional<SignalId> SignalThatStrands(const tracking::StationNow& station_now,
                                          const railway::Train& train) {
  const auto& stops = station_now.station.layout.stops;
  if (train.wait == Wait::kOverrun && train.overran) return stops[*train.overran].signal;
  if (train.wait != Wait::kAuthority || !train.stood_at) return std::nullopt;
  const std::optional<SignalId> signal = stops[*train.stood_at].signal;
  return signal && IsHeldByFault(station_now, *signal) ? signal : std::nullopt;
}

bool HasOverrun(const tracking::StationNow& station_now, const tracking::Job& job,
                const Signal& signal) {
  const auto train = job.standing_since ? station_now.railway.Find(job.train) : std::nullopt;
  return train && train->wait == Wait::kOverrun &&
         std::abs(train->head.km - signal.places.front().km) <= kLongestOverrun;
}

// Where the train stands for want of the failed signal: at that one, or at another that it may pass
// only once that one is clear.
std::optional<SignalId> SignalInTheWay(const tracking::StationNow& station_now,
                                       const tracking::Job& job, SignalId failed) {
  const auto train = station_now.railway.Find(job.train);
  if (!train || train->wait != Wait::kAuthority || !train->next_stop) return std::nullopt;
  const Station& station = station_now.station;
  if (station.layout.IsStopOf(failed, *train->next_stop)) return failed;
  const ElementId authority = station.wiring.stops[*train->next_stop];
  const Element* cause = FaultAgainst(station_now, [&](const State& state) {
    return state[authority] != station_now.state[authority];
  });
  if (cause != &station.logic.elements[station.wiring.signals[failed]]) return std::nullopt;
  return station.layout.stops[*train->next_stop].signal;
}

}  // namespace

std::optional<Task> DealWithSignal(const tracking::StationNow& station_now,
                                   const tracking::Job& job, std::size_t index) {
  const Duty& duty = job.duty(index);
  const tracking::Mark& mark = job.marks[index];
  if (!duty.clears || !mark.done || mark.ordered) return std::nullopt;
  const Signal& signal = station_now.station.layout.signals[*duty.clears];
  if (HasOverrun(station_now, job, signal) && IsWayClear(station_now, job, duty)) {
    return Task{Task::Type::kOrder, &job, index, OrderPast(station_now, job.train, *duty.clears)};
  }
  const bool failed = station_now.HasFailed(station_now.station.wiring.signals[*duty.clears]) ||
                      (job.standing_since && IsHeldByFault(station_now, *duty.clears));
  if (mark.closed || !failed) return std::nullopt;
  if (!job.IsEngagedIn(duty.part) || !job.IsUnhindered(index)) return std::nullopt;

  if (station_now.now - mark.since.value_or(station_now.now) >= kOrderAfter &&
      IsWayClear(station_now, job, duty)) {
    if (const std::optional<SignalId> in_the_way = SignalInTheWay(station_now, job, *duty.clears)) {
      return Task{Task::Type::kOrder, &job, index, OrderPast(station_now, job.train, *in_the_way)};
    }
  }
  return Task{.job = &job, .index = index, .hold_up = {HoldUp::Cause::kFailedSignal}};
}

std::vector<Task> DealWithAutomaticSignals(const tracking::StationNow& station_now,
                                           const Procedures& procedures) {
  std::vector<Task> orders;
  if (procedures.all.empty()) return orders;
  for (const railway::Train& train : station_now.railway.state().trains) {
    const std::optional<SignalId> signal = SignalThatStrands(station_now, train);
    if (!signal || IsWorked(procedures, *signal)) continue;
    if (std::ranges::count(train.orders, *signal, &railway::WrittenOrder::signal) > 0) continue;
    orders.push_back(
        {.type = Task::Type::kOrder, .move = OrderPast(station_now, train.number, *signal)});
  }
  return orders;
}

}  // namespace seinhuis::robots
