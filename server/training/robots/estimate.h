#pragma once

#include <optional>

#include "server/training/advice/job.h"
#include "server/training/advice/station_now.h"

namespace seinhuis::robots {

[[nodiscard]] Metres KmOf(const Layout& layout, const Railway::Landmark& landmark);

// When the job's train would be there at line speed, after a halt that it makes on the way.
[[nodiscard]] std::optional<ExerciseTime> TimeAt(const advice::StationNow& station_now,
                                                 const advice::Job& job, Metres km);

}  // namespace seinhuis::robots
