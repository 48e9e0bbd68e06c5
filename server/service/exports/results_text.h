#pragma once

#include <string>

#include "seinhuis/v1/results.pb.h"
#include "server/service/exports/wording.h"

namespace seinhuis::exports {

// For a terminal, and for print.
[[nodiscard]] std::string ResultsAsText(const v1::Results& results, const Wording& say);

}  // namespace seinhuis::exports
