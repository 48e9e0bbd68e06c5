#pragma once

#include "server/core/exercise/world.h"

// How a train gets from one visit to the next.
namespace seinhuis {

// The train has run off the far end of `line`. Puts it on the link there, or turns it, and returns
// true; or returns false, because it leaves the exercise.
[[nodiscard]] bool SendOnward(World& world, Journey& journey, LineId line);

// The train has stopped. If it is a shunt that has got as far as the line on which it is booked to
// turn, it changes ends and begins its next visit.
void TurnOnLineIfBooked(World& world, Journey& journey, History& history);

}  // namespace seinhuis
