#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "server/base/table.h"
#include "server/training/tracking/tracked_exercise.h"

namespace seinhuis::debrief {

// What a post could be doing at one moment, by the same agenda as the coach's.
struct Workload {
  bool has_step = false;            // For a train, or to open the road.
  std::set<PostId> owes_answer_to;  // The posts whose rings it can answer.
  std::set<std::string> holds_up;   // The trains that wait for one of its steps.
};

[[nodiscard]] Table<PostId, Workload> WorkloadsAt(const tracking::TrackedExercise& tracked,
                                                  StationId station);

// Whether `train` waits because `stray`, which may be the same, has left the way that was planned
// for it, or may do so by an order.
[[nodiscard]] bool IsInTheWayOf(const tracking::TrackedExercise& tracked, StationId station,
                                std::string_view stray, std::string_view train);

// The train that this one waits for, if any.
[[nodiscard]] const std::string* AwaitedBy(const tracking::Tracker& tracker,
                                           std::string_view train);

}  // namespace seinhuis::debrief
