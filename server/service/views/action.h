#pragma once

#include "proto/language/command.h"
#include "seinhuis/v1/seat.pb.h"

namespace seinhuis::views {

// An operator's action as the data that SeatService.Act takes.
[[nodiscard]] v1::Action ToWire(const language::Action& action);

}  // namespace seinhuis::views
