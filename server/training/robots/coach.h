#pragma once

#include <string_view>

#include "server/training/robots/hint.h"
#include "server/training/tracking/lesson_steps.h"
#include "server/training/tracking/tracker.h"

namespace seinhuis::robots {

// The post's first task or else its first wait, for any train if `train` is empty.
[[nodiscard]] Hint HintFor(const advice::StationNow& station_now, const tracking::Tracker& tracker,
                           PostId post, std::string_view train);

[[nodiscard]] Hint HintFor(const advice::StationNow& station_now, const Lesson& lesson,
                           const tracking::LessonMove& asked);

// "Train 12: waiting for POST to ring"; empty if the post has no train in hand.
[[nodiscard]] Text DescribeWait(const advice::StationNow& station_now,
                                const tracking::Tracker& tracker, PostId post);

}  // namespace seinhuis::robots
