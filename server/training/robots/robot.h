#pragma once

#include <cstdint>
#include <optional>

#include "server/core/exercise/scenario.h"

namespace seinhuis::robots {

// All that a robot has of its own. What it knows of the work is in the station's `Tracker`, which
// follows people just as well: that is why either can take over from the other at any moment.
struct Robot {
  bool relieved = false;                // A person has the seat.
  std::optional<ExerciseTime> acts_at;  // It has seen something to do, and will have reacted then.
  ExerciseTime last_acted{0};
  std::optional<PostId> caller;  // Who has rung or telephoned, and is owed a word.
  std::uint64_t reactions = 0;   // So far; it numbers the draws.
};

}  // namespace seinhuis::robots
