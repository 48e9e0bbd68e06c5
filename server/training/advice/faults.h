#pragma once

#include <optional>

#include "server/core/station/station.h"

namespace seinhuis::advice {

// The failed part, if any, whose repair is all that it would take to make `wanted` true.
[[nodiscard]] std::optional<ElementId> FaultAgainst(const Logic& logic, const State& state,
                                                    const Condition& wanted);

// Whether an order can stand in for what that part would allow. Failed points and barriers hold a
// signal at stop too, but no order makes those safe.
[[nodiscard]] bool IsOnlyAFaultAgainst(const Logic& logic, const State& state,
                                       const Condition& wanted);

}  // namespace seinhuis::advice
