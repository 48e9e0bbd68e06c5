#pragma once

#include <optional>
#include <string>
#include <vector>

#include "server/training/advice/grant.h"
#include "server/training/advice/itinerary.h"
#include "server/training/advice/station_now.h"

// Whether the station has room for a train, given what the other trains have been granted.
namespace seinhuis::advice {

// A train other than `train` that is on this track, or has a route to it.
[[nodiscard]] std::optional<std::string> TakerOf(const StationNow& station_now, Jobs jobs,
                                                 const Grants& grants, const Berth& track,
                                                 const std::string& train);

// Whether all could still leave if the train were given `ahead` as its course.
[[nodiscard]] bool LeavesRoom(const Layout& layout, Jobs jobs, const Grants& grants,
                              const std::string& train, std::vector<const Berth*> ahead);

// Another way for a train that has no track or no room, once that is worth while.
[[nodiscard]] std::optional<Itinerary> BetterWay(const StationNow& station_now, Jobs jobs,
                                                 const Grants& grants, const Job& job);

}  // namespace seinhuis::advice
