#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "server/training/tracking/tracker.h"

namespace seinhuis::robots {

// What a post waits for before its next step for a train. It names only what that post can see.
struct Waiting {
  const advice::Job* job = nullptr;
  const Duty* duty = nullptr;
  Text words;                         // "waiting for POST to ring"
  std::vector<ElementId> to_watch;    // At that post.
  std::optional<ExerciseTime> until;  // Roughly, where the timetable or a train's run tells.
};

// The wait that is likely to end first; for that train, if one is named.
[[nodiscard]] std::optional<Waiting> WaitingAt(const advice::StationNow& station_now,
                                               const tracking::Tracker& tracker, PostId post,
                                               std::string_view train);

}  // namespace seinhuis::robots
