#pragma once

#include <span>
#include <string>

#include "server/core/station/station.h"
#include "server/tools/proof/search.h"

namespace seinhuis::proof {

// The line of a drill that takes `action`: "T: set handel 1 reversed", "occupy sectie w1".
[[nodiscard]] std::string StatementFor(const Station& station, ActionId action);

// A drill that takes the trace's actions and then expects what its goal shows: it passes when the
// goal is met. `remarks` are put at its head as comments.
[[nodiscard]] std::string WriteDrill(const Station& station, const Trace& trace,
                                     std::span<const std::string> remarks);

}  // namespace seinhuis::proof
