#pragma once

#include <optional>

#include "server/training/robots/hold_up.h"
#include "server/training/tracking/station_now.h"
#include "server/training/tracking/tracker.h"

// The decisions that the regulations leave to a dispatcher: when, and whether there is room. They
// rest on the timetable, on the tracks that he can see, and on which trains have been offered and
// sent, which the posts of a station report to each other.
namespace seinhuis::robots {

// The reason, if any, not to begin this part of the job or go on with it.
[[nodiscard]] std::optional<HoldUp> Deliberate(const tracking::StationNow& station_now,
                                               const tracking::Tracker& tracker,
                                               const tracking::Job& job, Part part);

// Whether the train waits where the job starts, but heading the other way.
[[nodiscard]] bool FacesAway(const tracking::StationNow& station_now, const tracking::Job& job);

// Another way for a train that has no track or no room, once that is worth while.
[[nodiscard]] std::optional<tracking::Itinerary> BetterWay(const tracking::StationNow& station_now,
                                                           const tracking::Tracker& tracker,
                                                           const tracking::Job& job);

}  // namespace seinhuis::robots
