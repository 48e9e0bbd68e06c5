#pragma once

#include "server/training/advice/grant.h"
#include "server/training/advice/safety.h"
#include "server/training/advice/station_now.h"

// The decisions that the regulations leave to a dispatcher: when, and whether there is room. They
// rest on the timetable, on the tracks that he can see, and on which trains have been offered and
// sent, which the posts of a station report to each other.
namespace seinhuis::advice {

[[nodiscard]] Grants Dispatch(const StationNow& station_now, const Safety& safety, Jobs jobs);

// Whether the time has come for a duty's part.
[[nodiscard]] bool IsOpen(const Station& station, Jobs jobs, const Job& job, const Grant& grant,
                          const Duty& duty);

// The job of the train that comes to the same signal first, if any.
[[nodiscard]] const Job* AheadOf(const StationNow& station_now, Jobs jobs, const Job& job);

}  // namespace seinhuis::advice
