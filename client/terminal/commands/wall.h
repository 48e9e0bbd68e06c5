#pragma once

#include "client/terminal/display/styled_text.h"
#include "client/terminal/display/viewing.h"
#include "seinhuis/v1/class.pb.h"

// A class's wall as tables.
namespace seinhuis::terminal {

// A row for each trainee, whoever needs help most first; and then the crews.
[[nodiscard]] Lines DrawWall(const v1::Wall& wall, const Speech& say, int width);

// A row for each exercise, with who has which post.
[[nodiscard]] Lines DrawCrews(const v1::Wall& wall, const Speech& say, int width);

// Null for a trainee without a place.
[[nodiscard]] const v1::Crew::Member* PlaceOf(const v1::Tile& tile, const v1::Wall& wall);

}  // namespace seinhuis::terminal
