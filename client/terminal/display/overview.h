#pragma once

#include <string_view>

#include "client/terminal/display/styled_text.h"
#include "client/terminal/display/viewing.h"

namespace seinhuis::terminal {

// The bar at the top: where, who, and the clock. A lost link takes the place of the first two.
[[nodiscard]] StyledText DrawHeading(const Viewing& viewing, std::int64_t time_ms,
                                     std::string_view who, bool link_up);

// Who works each post, and what each robot waits for.
[[nodiscard]] Lines DrawSeats(const Viewing& viewing);

// "Anna", "robot", "free".
[[nodiscard]] std::string DescribeHolder(const v1::Seat& seat, const Speech& say);

// The standing picture, in at most `rows`: a post's track, frame and trains; or, without a post,
// the seats, faults and trains of the whole exercise.
[[nodiscard]] Lines DrawOverview(const Viewing& viewing, int rows);

}  // namespace seinhuis::terminal
