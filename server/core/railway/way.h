#pragma once

#include <optional>
#include <vector>

#include "server/core/railway/state.h"
#include "server/core/railway/track_map.h"

namespace seinhuis::railway {

// The track that a train will run over if nobody does anything more: as the points lie, past each
// stop at which it has authority, up to the first at which it has none or up to another train.
// Distances are from its head.
struct Way {
  struct PassedStop {
    StopId stop{};
    Metres distance = 0;
    bool by_order = false;
  };
  struct MetPoints {
    PointsId points{};
    Metres distance = 0;
    std::optional<Lie> needed;  // Of trailing points.
  };
  struct MetCrossing {
    CrossingId crossing{};
    Metres distance = 0;
  };

  std::vector<Stretch> track;
  std::vector<PassedStop> passed;
  std::vector<MetPoints> points;
  std::vector<MetCrossing> crossings;  // Those that are worked.

  Metres length = 0;
  std::optional<StopId> stop;          // At which it ends,
  const Train* train_ahead = nullptr;  // or else the train.
  bool wary = false;                   // At its end the driver watches for other trains.
  bool overruns = false;               // The train is too fast to stand at that stop.

  [[nodiscard]] bool Passes(StopId id) const;
};

// `inputs` need not be the railway's own, so one can ask what a step would bring about.
[[nodiscard]] Way WayOf(const TrackMap& map, const RailwayState& state, const Train& train,
                        const TrackInputs& inputs);

// All the track ahead of the train as the points lie, whatever the signals show.
[[nodiscard]] std::vector<Stretch> TrackAheadOf(const TrackMap& map, const RailwayState& state,
                                                const Train& train);

}  // namespace seinhuis::railway
