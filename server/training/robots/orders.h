#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "server/training/robots/agenda.h"

namespace seinhuis {

// If this duty has cleared a signal that has since failed or been overrun: the written order that
// lets its train go on, or the wait until one can be given.
[[nodiscard]] std::optional<Task> DealWithSignal(const Scene& scene, const Job& job,
                                                 std::size_t index);

// The dispatcher's orders for trains that are stranded at signals which no procedure works.
[[nodiscard]] std::vector<Task> DealWithAutomaticSignals(const Scene& scene,
                                                         const Procedures& procedures);

}  // namespace seinhuis
