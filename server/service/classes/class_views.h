#pragma once

#include "seinhuis/v1/class.pb.h"
#include "server/service/classes/live_class.h"

// A class in the protocol's messages.
namespace seinhuis::classes {

[[nodiscard]] v1::Class ClassOf(const LiveClass& live);
[[nodiscard]] v1::Trainee TraineeOf(const LiveClass& live, const Trainee& trainee);

// Sends the room, the wall and the desks to those who watch them, where they have changed.
void Publish(LiveClass& live);

}  // namespace seinhuis::classes
