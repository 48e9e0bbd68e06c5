#pragma once

#include "server/core/station/station.h"

// Where a station ends and its lines begin.
namespace seinhuis::proof {

// The track of a single or reversible line, from its far end to the station's first signal or
// points.
[[nodiscard]] Stretch OpenLineOf(const Station& station, const Line& line);

// Whether `end` is where trains leave the layout by some line.
[[nodiscard]] bool IsWayOut(const Layout& layout, Place end);

// Whether `stop` is a neighbour's entry signal, at whose joint a single line becomes two tracks.
[[nodiscard]] bool LeadsOffTheLine(const Layout& layout, const Stop& stop);

}  // namespace seinhuis::proof
