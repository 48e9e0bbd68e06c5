#pragma once

#include <cstdint>
#include <optional>

#include "server/core/exercise/scenario.h"

namespace seinhuis::robots {

// A robot's own state. The progress of the work is in the station's `Tracker`, which follows people
// too, so a person and a robot can take over from each other at any moment.
struct Robot {
  bool relieved = false;                // A person has the seat.
  std::optional<ExerciseTime> acts_at;  // It has seen something to do, and will have reacted then.
  ExerciseTime last_acted{0};
  std::optional<PostId> caller;  // Who has rung or telephoned, and awaits a reply.
  std::uint64_t reactions = 0;   // How many so far. It numbers the random draws.
};

}  // namespace seinhuis::robots
