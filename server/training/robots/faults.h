#pragma once

#include <functional>

#include "server/training/tracking/station_now.h"

namespace seinhuis::robots {

// The failed part, if any, whose repair is all that it would take to make `wanted` true.
[[nodiscard]] const Element* FaultAgainst(const tracking::StationNow& station_now,
                                          const std::function<bool(const State&)>& wanted);

}  // namespace seinhuis::robots
