#pragma once

#include "server/core/railway/event.h"
#include "server/core/railway/state.h"
#include "server/core/railway/track_map.h"

// What drivers decide.
namespace seinhuis::railway {

// No train puts back a neighbour's exit signal. This is the time that its post has to do so before
// the next train takes the signal for its own.
inline constexpr std::chrono::seconds kHeadway{60};

// Sets the train off on its next leg, or has it stand. It must be between two legs.
void Drive(const TrackMap& map, RailwayState& state, Train& train, TrainEvents& events);

// Has every driver decide again: at once, or on the next whole metre.
void AlertDrivers(RailwayState& state);
// Likewise, but only those who stand because of another train.
void AlertFollowers(RailwayState& state);

// The train must be standing.
void ChangeEnds(const TrackMap& map, RailwayState& state, Train& train, TrainEvents& events);

// Starts the trails of a train that has just come, or changed ends, and reports its sections.
void SetDown(const TrackMap& map, RailwayState& state, Train& train, TrainEvents& events);

}  // namespace seinhuis::railway
