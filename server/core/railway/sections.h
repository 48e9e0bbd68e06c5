#pragma once

#include <cstdint>

#include "server/core/railway/event.h"
#include "server/core/railway/state.h"
#include "server/core/railway/track_map.h"

namespace seinhuis::railway {

// Only axles that roll work a contact.
enum class Movement : std::uint8_t { kRolled, kSetDown, kTakenAway };

// Brings the train's presences up to date with where it is, and reports sections entered before
// sections left.
void UpdateSections(const TrackMap& map, Movement cause, State& state, Train& train,
                    TrainEvents& events);

}  // namespace seinhuis::railway
