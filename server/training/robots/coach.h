#pragma once

#include <string_view>

#include "server/training/robots/agenda.h"
#include "server/training/robots/hint.h"
#include "server/training/tracking/station_now.h"
#include "server/training/tracking/tracker.h"

namespace seinhuis::robots {

// The first thing on the post's agenda, for any train if `train` is empty.
[[nodiscard]] Hint HintFor(const tracking::StationNow& station_now,
                           const tracking::Tracker& tracker, PostId post, std::string_view train);

// "Train 12: waiting for POST to ring". Requires a task that waits.
[[nodiscard]] Text DescribeWait(const tracking::StationNow& station_now, const Task& task);

}  // namespace seinhuis::robots
