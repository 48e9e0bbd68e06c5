#pragma once

#include <vector>

#include "server/core/interlocking/condition.h"
#include "server/core/station/station.h"

namespace seinhuis::proof {

// Where a train would run from some place as far as the next stop that applies to it, for every lie
// of the points at once. Each part has the condition on which the train gets there. Points that lie
// wrong behind their blades do not end the way: the train would run through them.
struct Reach {
  struct Rails {
    Stretch stretch;
    Condition when;
  };
  struct Turnout {
    PointsId points{};
    StateSet right = 0;  // The lies that let the train over: either when facing, one when trailing.
    Condition when;
  };
  struct Road {
    CrossingId crossing{};
    Condition when;
  };
  struct StopReached {
    StopId stop{};
    Condition when;
  };
  struct End {  // Of a track: a buffer stop, or the far end of a line.
    Place place;
    Condition when;
  };

  std::vector<Rails> rails;
  std::vector<Turnout> turnouts;
  std::vector<Road> roads;
  std::vector<StopReached> met;    // Every stop that faces the train, whether or not it applies.
  std::vector<StopReached> halts;  // Those that do.
  std::vector<End> ends;
};

// The way of a train that passes `stop` while it is open.
[[nodiscard]] Reach ReachFrom(const Station& station, StopId stop);

// The way of a train that passes the signal at `place` while `when` holds.
[[nodiscard]] Reach ReachFrom(const Station& station, Place place, Direction going,
                              const Condition& when);

// That `stop` lets a train or a shunt go on, or that a signal for this track alone seems to.
[[nodiscard]] Condition IsOpen(const Station& station, StopId stop);

}  // namespace seinhuis::proof
