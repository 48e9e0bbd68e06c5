#pragma once

#include <string>
#include <vector>

#include "server/core/exercise/scenario.h"

namespace seinhuis::check {

// What an exercise can run with, but its author is unlikely to have meant.
[[nodiscard]] std::vector<std::string> WarningsAbout(const Scenario& scenario);

}  // namespace seinhuis::check
