#pragma once

#include <map>
#include <set>
#include <vector>

#include "server/core/interlocking/logic.h"

// What an action's guards come to, in terms of the parts that a person can look at.
namespace seinhuis::explain {

// For each part, the states that will do.
using Positions = std::map<ElementId, StateSet>;

struct Needs {
  Positions always;                // Each of these parts must be right,
  std::vector<Positions> choices;  // and one in each of these.

  // Parts that matter only while others stand in some way, such as the points of one route of many.
  std::set<ElementId> sometimes;
  Condition sometimes_met;

  // Locks on what only the apparatus remembers, such as that a release has been used.
  std::map<LockId, Condition> remembered;
};

// It leaves out what is in the nature of the part, such as a notch. It takes a motor to stand where
// its control is, and all parts to be sound.
[[nodiscard]] Needs NeedsOf(const Logic& logic, ActionId id);
[[nodiscard]] Needs NeedsOf(const Logic& logic, const Condition& condition);
// For a knob's outer notch, without what the inner one has needed already.
[[nodiscard]] Needs FurtherNeedsOf(const Logic& logic, ActionId id);

// Whether the action is one that comes next: its control stands beside that position, or its
// windows are free.
[[nodiscard]] bool IsAtHand(const Logic& logic, const State& state, ActionId id);

[[nodiscard]] inline StateSet EveryState(const Element& part) {
  return static_cast<StateSet>((1U << part.states.size()) - 1);
}

}  // namespace seinhuis::explain
