#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "server/training/robots/agenda.h"

namespace seinhuis::robots {

// If this duty has cleared a signal that has since failed or been overrun: the written order that
// lets its train go on, or the wait until one can be given.
[[nodiscard]] std::optional<Task> DealWithSignal(const tracking::StationNow& station_now,
                                                 const tracking::Job& job, std::size_t index);

// The dispatcher's orders for trains that are stranded at signals which no procedure works.
[[nodiscard]] std::vector<Task> DealWithAutomaticSignals(const tracking::StationNow& station_now,
                                                         const Procedures& procedures);

}  // namespace seinhuis::robots
