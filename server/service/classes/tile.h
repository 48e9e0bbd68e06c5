#pragma once

#include <span>
#include <string_view>

#include "seinhuis/v1/class.pb.h"
#include "server/training/debrief/debrief.h"

// Who needs the instructor most. The thresholds are ours.
namespace seinhuis::classes {

// Counts that trainee's findings so far, and sets the tile's need. The rest of the tile must have
// been filled in.
void AddFindingsAndNeed(std::span<const debrief::Operator> operators, std::string_view pseudonym,
                        ExerciseTime now, bool trains_through, v1::Tile& tile);

// Numbers the tiles that have a need.
void Rank(v1::Wall& wall);

}  // namespace seinhuis::classes
