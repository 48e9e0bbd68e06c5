#pragma once

#include <string>
#include <vector>

#include "server/core/interlocking/condition.h"

namespace seinhuis::proof {

// Something that may or may not be able to happen: a state, or a step out of one.
struct Goal {
  std::string what;  // "sein 2 shows proceed while wissel 3A does not lie for it"
  Condition now;
  Condition next = Always();     // Of the state one action later.
  std::vector<ElementId> shown;  // What to look at to see that it has happened.

  [[nodiscard]] bool IsStep() const { return !next.IsAlways(); }
  // By an action that led from `before` to `after`.
  [[nodiscard]] bool IsMet(const State& before, const State& after) const {
    return IsStep() ? now.Holds(before) && next.Holds(after) : now.Holds(after);
  }
};

}  // namespace seinhuis::proof
