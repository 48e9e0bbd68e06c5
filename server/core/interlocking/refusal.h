#pragma once

#include <optional>
#include <vector>

#include "server/core/interlocking/logic.h"

namespace seinhuis {

// An element that stands in the way.
struct Cause {
  ElementId element{};
  StateIndex is = 0;
  StateSet wanted = 0;
  bool operator==(const Cause&) const = default;
};

struct Refusal {
  Obstacle obstacle{};
  std::vector<ElementId> subjects;  // What the operator tried to work.
  std::optional<LockId> lock;
  // Alternatives: mending any one would get past this lock. Only things that a person can look
  // at, so there may be none.
  std::vector<Cause> causes;
  bool operator==(const Refusal&) const = default;
};

// Why `condition`, which does not hold, does not.
[[nodiscard]] std::vector<Cause> CausesOf(const Logic& logic, const State& state,
                                          const Condition& condition);

// "handel 1 is held by krukje 20 (route onto track I, art. 4)"
[[nodiscard]] Text Explain(const Logic& logic, const Refusal& refusal);

// "held", "needs", "not-free", ...
[[nodiscard]] std::string_view NameOf(Obstacle obstacle);

}  // namespace seinhuis
