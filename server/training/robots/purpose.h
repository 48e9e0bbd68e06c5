#pragma once

#include "server/training/advice/station_now.h"
#include "server/training/advice/task.h"

namespace seinhuis::robots {

// What a task achieves, as an instruction: "Put the signal back". Empty for an order.
[[nodiscard]] Text PurposeOfTask(const advice::StationNow& station_now, const advice::Task& task);

// The parts that the post lays its hands on for the move.
[[nodiscard]] std::vector<ElementId> ThingsToWork(const Logic& logic, PostId post,
                                                  const Move& move);

}  // namespace seinhuis::robots
