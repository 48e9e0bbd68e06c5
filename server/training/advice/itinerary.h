#pragma once

#include <string_view>
#include <vector>

#include "server/core/exercise/journey.h"
#include "server/core/station/procedure.h"

namespace seinhuis::advice {

// The routes that take a train through a station, in running order.
using Itinerary = std::vector<const Procedure*>;

struct TrainPosition {
  Berth berth;
  Direction heading{};
  bool shunted = false;  // It has drawn out onto this line, to come back.
};

// Where a train is when it has run this route.
[[nodiscard]] TrainPosition EndOf(const Procedure& procedure);

// The ways on from there, best first: to where the train is booked to go, by its booked track, on
// tracks that are long enough. A way has the train change ends without being booked to only when
// there is no other.
[[nodiscard]] std::vector<Itinerary> ItinerariesFrom(const Station& station,
                                                     const Procedures& procedures,
                                                     const Journey& journey,
                                                     const TrainPosition& start);

[[nodiscard]] constexpr bool Overlap(const Stretch& one, const Stretch& other) {
  return one.track == other.track && one.from < other.to && other.from < one.to;
}
[[nodiscard]] const Spoor* FindSpoor(const Layout& layout, std::string_view id);
// The longest train that can stand on it.
[[nodiscard]] Metres RoomOn(const Spoor& spoor);
// Whether two tracks lie side by side, so that a train booked to halt on one halts on either.
[[nodiscard]] bool AreBeside(const Layout& layout, std::string_view one, std::string_view other);

}  // namespace seinhuis::advice
