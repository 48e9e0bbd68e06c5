#include "server/training/advice/detours.h"

#include <algorithm>

namespace seinhuis::advice {

bool Detour::Revise(const Logic& logic, const State& state, const Goal& goal,
                    const SearchRules& rules) {
  const auto is_needed = [&](Gesture step) { return !logic.actions[step.step].idle.Holds(state); };
  steps.erase(steps.begin(), std::ranges::find_if(steps, is_needed));
  if (steps.empty()) return false;
  State end = WithPartsArrived(logic, state);
  if (!Follow(logic, end, steps, rules) || goal(end)) steps.clear();
  return !steps.empty();
}

void NoteTaken(Gesture gesture, Detours& detours) {
  for (auto& [purpose, detour] : detours) {
    std::vector<Gesture>& steps = detour.steps;
    if (!steps.empty() && steps.front() == gesture) steps.erase(steps.begin());
  }
}

bool IsAmong(Gesture gesture, const Detours& detours) {
  return std::ranges::any_of(detours, [&](const auto& entry) {
    return std::ranges::count(entry.second.steps, gesture) > 0;
  });
}

}  // namespace seinhuis::advice
