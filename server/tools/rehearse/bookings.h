#pragma once

#include <vector>

#include "server/core/station/procedure.h"
#include "server/core/timetable/timetable.h"
#include "server/training/advice/itinerary.h"

namespace seinhuis::rehearse {

// A train as a timetable could book it, still without a number or times.
struct Booking {
  BookedTrain train;
  advice::Itinerary itinerary;  // The routes that it then takes; at least one.
};

// The journeys that the station's procedures allow, the most ordinary first: from line to line
// before those that start or end on a track, straight on before changing ends, and short before
// long.
[[nodiscard]] std::vector<Booking> BookingsAt(const Station& station, const Procedures& procedures);

}  // namespace seinhuis::rehearse
