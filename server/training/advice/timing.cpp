#include "server/training/advice/timing.h"

#include "server/core/railway/track_map.h"
#include "server/training/advice/itinerary.h"

namespace seinhuis::advice {
namespace {

// How long before a train's departure its line is asked for, and its route set.
constexpr std::chrono::seconds kAskAhead{120};
constexpr std::chrono::seconds kSetAhead{75};
// A line is asked for this much further ahead of a train than its signal is cleared.
constexpr Metres kAskFurther = 1500;

constexpr std::chrono::minutes kExpectedWithin{5};

const Halt* HaltBefore(const Layout& layout, const Job& job, const railway::Train& train) {
  const bool halts =
      !train.halts.empty() && AreBeside(layout, train.halts.front().spoor, job.procedure->from.id);
  return halts ? &train.halts.front() : nullptr;
}

}  // namespace

bool WillTurn(const Layout& layout, const Job& job, const railway::Train& train) {
  const Halt* halt = HaltBefore(layout, job, train);
  return halt != nullptr && halt->then == Halt::Then::kReverse && !train.ready_at;
}

std::optional<HoldUp> IsEarly(const StationNow& station_now, const Job& job,
                              const railway::Train& train, Part part) {
  const Layout& layout = station_now.station.layout;
  if (!job.entered) return HoldUp{HoldUp::Cause::kTrain};
  if (train.held) return HoldUp{HoldUp::Cause::kHeld};
  const Halt* halt = HaltBefore(layout, job, train);
  if (halt != nullptr &&
      station_now.now < halt->until - (part == Part::kAsk ? kAskAhead : kSetAhead)) {
    return HoldUp{.cause = HoldUp::Cause::kDeparture, .time = halt->until};
  }
  const Metres signal = layout.signals[job.procedure->signal].places.front().km;
  const Metres near = kNearBy + (part == Part::kAsk ? kAskFurther : 0);
  if (railway::Ahead(job.procedure->direction, station_now.HeadOf(train), signal) > near) {
    return HoldUp{HoldUp::Cause::kTrain};
  }
  return std::nullopt;
}

std::vector<const Procedure*> RoutesExpected(const StationNow& station_now) {
  std::vector<const Procedure*> routes;
  const auto add = [&](const Visit& visit) {
    for (const Procedure& procedure : station_now.procedures.all) {
      const bool arrives = procedure.from.id == visit.from &&
                           (procedure.to.id == visit.track || procedure.to.id == visit.to);
      const bool leaves = procedure.from.id == visit.track && procedure.to.id == visit.to;
      if (visit.station == station_now.station.name && (visit.from.empty() ? leaves : arrives))
        routes.push_back(&procedure);
    }
  };
  for (const AwaitedTrain& train : station_now.exercise.awaited()) {
    // The posts are not told of a delay in advance, so they go by the timetable.
    if (train.booking->enters + train.day - station_now.now <= kExpectedWithin)
      add(train.booking->visits.front());
  }
  for (const Journey& journey : station_now.exercise.journeys()) {
    if (journey.on_link() && journey.visit() != nullptr) add(*journey.visit());
  }
  return routes;
}

}  // namespace seinhuis::advice
