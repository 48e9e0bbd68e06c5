#pragma once

#include <functional>

#include "server/training/tracking/scene.h"

namespace seinhuis {

// The failed part, if any, whose repair is all that it would take to make `wanted` true.
[[nodiscard]] const Element* FaultAgainst(const Scene& scene,
                                          const std::function<bool(const State&)>& wanted);

}  // namespace seinhuis
