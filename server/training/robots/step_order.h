#pragma once

#include <cstddef>
#include <vector>

#include "server/core/station/procedure.h"

namespace seinhuis::robots {

// The indices of a procedure's steps, in the order in which they come about for a lone train.
[[nodiscard]] std::vector<std::size_t> StepsInOrder(const Station& station,
                                                    const Procedure& procedure);

}  // namespace seinhuis::robots
