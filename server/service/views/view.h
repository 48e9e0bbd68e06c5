#pragma once

#include "seinhuis/v1/view.pb.h"
#include "server/core/exercise/exercise.h"
#include "server/service/views/presenter.h"

// The parts of a v1::View that the exercise itself decides.
namespace seinhuis::views {

void AddState(const Presenter& presenter, ElementRef element, StateIndex state, v1::View& view);
void AddAllStates(const Presenter& presenter, const Viewpoint& viewpoint, const Exercise& exercise,
                  v1::View& view);

// The latest messages, oldest first.
void AddLatestMessages(const Viewpoint& viewpoint, const Exercise& exercise, v1::View& view);

// Without their `time_ms`, so that two lists are equal when no train has moved.
[[nodiscard]] v1::View::Trains TrainsIn(const Viewpoint& viewpoint, const Exercise& exercise);
[[nodiscard]] v1::View::NextTrains NextTrainsIn(const Viewpoint& viewpoint,
                                                const Exercise& exercise);

}  // namespace seinhuis::views
