#pragma once

#include <optional>

#include "server/training/tracking/scene.h"
#include "server/training/tracking/tracker.h"
#include "server/training/robots/hold_up.h"

// The decisions that the regulations leave to a dispatcher: when, and whether there is room. They
// rest on the timetable, on the tracks that he can see, and on which trains have been offered and
// sent, which the posts of a station report to each other.
namespace seinhuis {

// What speaks against beginning this part of the job, or going on with it.
[[nodiscard]] std::optional<HoldUp> Deliberate(const Scene& scene, const Tracker& tracker,
                                               const Job& job, Part part);

// Whether the train waits where the job starts, but heading the other way.
[[nodiscard]] bool FacesAway(const Scene& scene, const Job& job);

// Another way for a train that has no track or no room, once that is worth while.
[[nodiscard]] std::optional<Way> BetterWay(const Scene& scene, const Tracker& tracker,
                                           const Job& job);

}  // namespace seinhuis
