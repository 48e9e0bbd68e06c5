#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "server/core/interlocking/helpful.h"

// Finds the gestures that bring an interlocking to a wanted state. Moving parts arrive at once, and
// trains stand still.
namespace seinhuis {

// What a state lacks, if anything. It may try steps on the state, and leaves it where it got stuck.
using Goal = std::function<std::optional<Lack>(State&)>;

struct SearchRules {
  std::function<bool(ActionId)> usable;
  // Whether a step may be taken that has led to this state.
  std::function<bool(const Step&, const State&)> lawful;
  // It gives up after this many states, so that its answer does not depend on the machine.
  std::size_t most_states = 3000;
};

// The shortest way, where a seal or an emergency button counts for several steps.
[[nodiscard]] std::optional<std::vector<Gesture>> Search(const Logic& logic, const State& start,
                                                         const Goal& goal,
                                                         const SearchRules& rules);

// Takes the gestures in turn. Returns whether each was possible and within the rules.
[[nodiscard]] bool Follow(const Logic& logic, State& state, std::span<const Gesture> way,
                          const SearchRules& rules);

}  // namespace seinhuis
