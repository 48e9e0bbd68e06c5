#pragma once

#include <cstdint>
#include <string>

#include "server/service/hosting/recoverable_state.h"
#include "server/service/views/presenter.h"

// How an exercise stands, as a watcher is shown it.
namespace seinhuis::hosting {

// The server's own clock, in milliseconds since 1970.
[[nodiscard]] std::int64_t ServerTimeMs();

// An update that has its numbers, and no body yet.
[[nodiscard]] v1::Update Stamped(db::Seq seq, ExerciseTime time);
[[nodiscard]] v1::Update Stamped(const RecoverableState& state);

[[nodiscard]] v1::Clock ClockOf(const RecoverableState& state);
[[nodiscard]] v1::View::Seats SeatsIn(const views::Viewpoint& viewpoint,
                                      const RecoverableState& state);
void SetTrains(v1::View::Trains trains, const RecoverableState& state, v1::View& view);

// Adds the clock and the lists that are sent whole.
void AddLists(const views::Viewpoint& viewpoint, const RecoverableState& state, v1::View& view);

[[nodiscard]] bool Concerns(const views::Viewpoint& viewpoint, const v1::Incident& incident);

[[nodiscard]] v1::Update SnapshotOf(const std::string& exercise, const views::Presenter& presenter,
                                    const views::Viewpoint& viewpoint,
                                    const RecoverableState& state);

}  // namespace seinhuis::hosting
