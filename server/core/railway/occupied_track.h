#pragma once

#include <chrono>
#include <optional>
#include <vector>

#include "server/core/railway/railway.h"
#include "server/core/railway/state.h"
#include "server/core/railway/track_map.h"

// The track that trains take up.
namespace seinhuis::railway {

// What a driver leaves between the train and the one ahead.
inline constexpr Metres kTrainGap = 10;

[[nodiscard]] Metres HeadAt(const Train& train, std::chrono::milliseconds time);
[[nodiscard]] bool IsStanding(const Train& train, std::chrono::milliseconds time);

// The pieces of `path` from `back` to `front`, in running order. The last may have no length.
[[nodiscard]] std::vector<Stretch> StretchesOf(const Path& path, Metres back, Metres front);
[[nodiscard]] Stretch StretchOf(const Path& path, std::size_t piece, Metres back, Metres front);
[[nodiscard]] std::vector<Stretch> BodyAt(const Train& train, std::chrono::milliseconds time);

// Whether the head has reached `place` and the tail has not.
[[nodiscard]] bool IsOver(const Train& train, Place place, std::chrono::milliseconds time);

// Whether that axle has passed the landmark since the train came or last reversed.
[[nodiscard]] bool HasPassed(const Train& train, Axle axle, const Railway::Landmark& landmark,
                             std::chrono::milliseconds time);

// The same track from the other end. `front` is where `path` ended.
[[nodiscard]] Path TurnedRound(const Path& path, Metres front);
// Drops the pieces that the tail has left.
void TrimPath(Train& train);
// Takes the head over any points that it is at.
void FollowPoints(const TrackMap& map, const TrackInputs& inputs, Train& train);

// What `other` takes up for a train that heads in `direction`.
[[nodiscard]] std::vector<Stretch> InTheWay(const TrackMap& map, const Train& other,
                                            Direction direction, std::chrono::milliseconds time);

struct TrainAhead {
  std::size_t train = 0;  // In `RailwayState::trains`.
  Metres gap = 0;
};
// The first other train on the way ahead of `train`.
[[nodiscard]] std::optional<TrainAhead> FirstTrainAhead(const TrackMap& map,
                                                        const RailwayState& state,
                                                        const Train& train, const TrackAhead& way);

}  // namespace seinhuis::railway
