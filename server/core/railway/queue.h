#pragma once

#include <array>
#include <limits>
#include <optional>

#include "server/core/railway/state.h"
#include "server/core/railway/track_map.h"

namespace seinhuis::railway {

// Most of a long queue at the start of a line stands right behind trains that stand too. What those
// drivers would decide is known without looking along the track. It must be exactly what `Drive`
// decides, or stored exercises would come out differently.
//
// It lasts until the next event or change of input.
class StandingQueues {
 public:
  StandingQueues(const TrackMap& map, const RailwayState& state);

  // Does for `train`, which is one of the state's, all that `Drive` would. If the train is not
  // simply waiting in a queue, it does nothing and returns false.
  [[nodiscard]] bool KeepWaiting(Train& train);

 private:
  // Of the trains that head one way.
  struct Heading {
    // The rearmost tail of those that do not queue, measured that way. One that has changed ends
    // may be in the middle of a queue.
    Metres others_from = std::numeric_limits<Metres>::max();
    // The latest that was kept waiting. What holds for its queue holds further back too.
    const Train* last_kept = nullptr;
    Metres its_stop = 0;
  };

  [[nodiscard]] Heading& HeadingOf(const Train& train) {
    return headings_[static_cast<std::size_t>(train.direction)];
  }
  // The kilometre of the stop that the train queues for, if only the train before it holds it up.
  [[nodiscard]] std::optional<Metres> StopQueuedFor(const Train& train, Metres others_from) const;
  [[nodiscard]] const Train* QueuedBefore(const Train& train) const;

  const TrackMap& map_;
  const RailwayState& state_;
  Metres sight_;
  std::array<Heading, 2> headings_;
};

}  // namespace seinhuis::railway
