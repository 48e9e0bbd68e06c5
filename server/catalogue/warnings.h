#pragma once

#include <string>
#include <vector>

#include "server/base/file_error.h"
#include "server/exercise/scenario.h"

namespace seinhuis {

// What an exercise can run with, but its author is unlikely to have meant. The error is a mistake
// in a station's procedures, with which it cannot start.
[[nodiscard]] Loaded<std::vector<std::string>> WarningsAbout(const Scenario& scenario);

}  // namespace seinhuis
