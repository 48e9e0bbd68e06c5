#pragma once

#include "seinhuis/v1/view.pb.h"
#include "server/core/exercise/exercise.h"
#include "server/service/views/presenter.h"

namespace seinhuis::views {

// Adds the trains that are between two layouts, as far as they are known from this viewpoint.
void AddLinkTrains(const Viewpoint& viewpoint, const Exercise& exercise, v1::View::Trains& out);

}  // namespace seinhuis::views
