#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "server/training/robots/hold_up.h"
#include "server/training/tracking/station_now.h"
#include "server/training/tracking/tracker.h"

namespace seinhuis::robots {

// A post's next task in one thread of one job. It points into the tracker.
struct Task {
  enum class Type : std::uint8_t {
    kWait,         // `hold_up` says why.
    kStep,         // `move` is the duty's, or holds the button for it.
    kDetour,       // `move` is a way round the duty, which has not become possible.
    kOrder,        // `move` orders a train past a signal. No duty, if that is an automatic one.
    kTidy,         // `move` puts back a control that is in the way, or that nothing needs. No duty.
    kReroute,      // The train is to take `itinerary`.
    kCancelRoute,  // The route is of no use to its train, for the reason in `hold_up`.
    kTurn,         // The train has to change ends.
  };

  Type type{};
  const tracking::Job* job = nullptr;
  std::size_t index = 0;  // Of the duty.
  Move move;
  tracking::Itinerary itinerary;
  HoldUp hold_up;

  [[nodiscard]] const Duty& duty() const { return job->duty(index); }
  [[nodiscard]] bool HasMove() const { return type >= Type::kStep && type <= Type::kTidy; }
};

// A post's tasks, the most pressing first. Those that can be done now come before those that must
// wait. The robots and the coach both use this list.
[[nodiscard]] std::vector<Task> AgendaOf(const tracking::StationNow& station_now,
                                         const tracking::Tracker& tracker, PostId post);

}  // namespace seinhuis::robots
