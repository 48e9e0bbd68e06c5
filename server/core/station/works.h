#pragma once

#include <vector>

#include "server/core/station/station.h"

namespace seinhuis {

// For each control, the signals, points and crossings that it works or bolts. For each repeater and
// lamp, those that it shows. It is all read from the logic.
using Works = Table<ElementId, std::vector<ElementId>>;
[[nodiscard]] Works WorksOf(const Station& station);

}  // namespace seinhuis
