#pragma once

#include "server/core/station/station.h"

namespace seinhuis::methods {

// A sentence for the panel, with each part named as the operator language does: "venster 17" for
// "window 17". Typists need those names, and programs have known them since release 1.0.0.
[[nodiscard]] Text WithTypistsNames(const Station& station, Text sentence);

}  // namespace seinhuis::methods
