#pragma once

#include <string_view>

#include "server/training/tracking/scene.h"
#include "server/training/tracking/tracker.h"
#include "server/training/robots/agenda.h"
#include "server/training/robots/hint.h"

namespace seinhuis {

// The first thing on the post's agenda, for any train if `train` is empty.
[[nodiscard]] Hint HintFor(const Scene& scene, const Tracker& tracker, PostId post,
                           std::string_view train);

// "Train 12: waiting for POST to ring". Requires a task that waits.
[[nodiscard]] Text DescribeWait(const Scene& scene, const Task& task);

}  // namespace seinhuis
