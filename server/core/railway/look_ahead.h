#pragma once

#include <optional>

#include "server/core/railway/state.h"
#include "server/core/railway/track_map.h"

namespace seinhuis::railway {

inline constexpr Metres kLongestLeg = 200;

// How far a driver looks ahead.
[[nodiscard]] Metres SightOn(const Layout& layout);

struct StopAhead {
  StopId stop{};
  Metres distance = 0;
};

// What a driver makes of the way ahead, from where the train's leg starts.
struct DriversView {
  SpeedLimits limits;
  Metres longest_leg = 0;              // Nothing can happen within it.
  Wait wait = Wait::kNothing;          // Why it may go no further than here, if so.
  std::optional<StopAhead> stop;       // The next that applies, if it is near.
  bool cleared = false;                // The train may pass that stop.
  bool queueing = false;               // Another train is between it and that stop.
  const Train* train_ahead = nullptr;  // The first in its way, if that is near.
};

[[nodiscard]] DriversView LookAhead(const TrackMap& map, const RailwayState& state,
                                    const Train& train);

// The next stop that applies to the train now, at any distance.
[[nodiscard]] std::optional<StopAhead> NextStop(const TrackMap& map, const RailwayState& state,
                                                const Train& train);

// Whether `spoor` is the booked one, or lies beside it.
[[nodiscard]] bool Serves(const TrackMap& map, const Spoor& spoor, const Halt& halt);

}  // namespace seinhuis::railway
