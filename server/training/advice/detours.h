#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "server/core/exercise/scenario.h"
#include "server/core/interlocking/search.h"

namespace seinhuis::advice {

// What a search found. It is kept while it still leads to its goal, so that advice does not waver.
struct Detour {
  std::vector<Gesture> steps;  // Those that are left.
  ExerciseTime since{0};       // When it was first needed.
  // A fingerprint of the situation in which no way was found. That search is not repeated.
  std::uint64_t failed_in = 0;
  ExerciseTime rests_until{0};  // After a long search in vain, none is made for a while.

  // Drops the steps at its head that somebody has taken, and all of them if they no longer reach
  // the goal. Returns whether any are left.
  bool Revise(const Logic& logic, const State& state, const Goal& goal, const SearchRules& rules);
};

using Detours = std::map<std::string, Detour>;  // By what each is for.

void NoteTaken(Gesture gesture, Detours& detours);
[[nodiscard]] bool IsAmong(Gesture gesture, const Detours& detours);

}  // namespace seinhuis::advice
