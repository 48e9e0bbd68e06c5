#pragma once

#include <cstddef>
#include <optional>

#include "server/robots/agenda.h"

namespace seinhuis {

// If this duty has cleared a signal that has since failed or been overrun: the written order that
// lets its train go on, or the wait until one can be given.
[[nodiscard]] std::optional<Task> DealWithSignal(const Scene& scene, const Job& job,
                                                 std::size_t index);

}  // namespace seinhuis
