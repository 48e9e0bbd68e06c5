#pragma once

#include <vector>

#include "server/tools/rehearse/run.h"

namespace seinhuis::rehearse {

// Every way in which the post that is about to act could slip.
[[nodiscard]] std::vector<Slip> SlipsOfPost(const Run& run);

}  // namespace seinhuis::rehearse
