#pragma once

#include <memory>

#include "server/core/station/procedure.h"
#include "server/core/station/station.h"

namespace seinhuis::catalogue {

// A station with its procedures, which point into it. So it stays where it was made.
struct CompiledStation {
  Station station;
  Procedures procedures;
};

using CompiledStationPtr = std::shared_ptr<const CompiledStation>;

}  // namespace seinhuis::catalogue
