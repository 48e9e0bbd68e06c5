#pragma once

#include <string>
#include <vector>

#include "server/core/exercise/scenario.h"

namespace seinhuis::check {

// Warns of things that are allowed in an exercise, but are probably mistakes.
[[nodiscard]] std::vector<std::string> WarningsAbout(const Scenario& scenario);

}  // namespace seinhuis::check
