#pragma once

#include <optional>

#include "server/core/railway/event.h"
#include "server/core/railway/state.h"
#include "server/core/railway/track_map.h"

namespace seinhuis::railway {

// Moves the train to the end of its leg, and reports what its head and tail meet there. Returns the
// line that it has left by, if it has.
[[nodiscard]] std::optional<LineId> FinishLeg(const TrackMap& map, RailwayState& state,
                                              Train& train, TrainEvents& events);

}  // namespace seinhuis::railway
