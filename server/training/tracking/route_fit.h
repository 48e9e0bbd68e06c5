#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "server/training/advice/job.h"
#include "server/training/advice/station_now.h"

// Which train a route could be for, and how well it would serve it.
namespace seinhuis::tracking {

// How well a route that starts where the job does would serve the job's train.
enum class Fit : std::uint8_t { kWrongLine, kAwkward, kSound };
[[nodiscard]] Fit FitOf(const advice::StationNow& station_now, advice::Jobs jobs,
                        const advice::Job& job, const Procedure& procedure);

// The routes that waiting trains could take in place of their next, by the index of its job. Those
// that serve their train best come first.
[[nodiscard]] std::vector<std::pair<std::size_t, const Procedure*>> OtherRoutes(
    const advice::StationNow& station_now, advice::Jobs jobs);

// The job of the train that would be the first to come to this route, if any.
[[nodiscard]] const advice::Job* FirstTaker(const advice::StationNow& station_now,
                                            advice::Jobs jobs, const Procedure& procedure);

}  // namespace seinhuis::tracking
