#pragma once

#include <cstdint>

#include "server/core/railway/event.h"
#include "server/core/railway/state.h"
#include "server/core/railway/track_map.h"

namespace seinhuis::railway {

// How a train came into a section or left it. Only a train that rolls works a rail contact.
enum class Movement : std::uint8_t { kRolled, kSetDown, kTakenAway };

// Brings the train's presences up to date with where it is, and reports sections entered before
// sections left.
void UpdateSections(const TrackMap& map, Movement cause, RailwayState& state, Train& train,
                    TrainEvents& events);

}  // namespace seinhuis::railway
