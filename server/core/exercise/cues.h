#pragma once

#include <optional>

#include "server/core/exercise/world.h"

// What the scenario does in the instructor's place: its script, and its faults and their repairs.
namespace seinhuis {

void DrawFirstFaults(World& world);
[[nodiscard]] std::optional<ExerciseTime> NextCueDue(const World& world);
void PlayCues(World& world, History& history);

}  // namespace seinhuis
