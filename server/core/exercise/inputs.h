#pragma once

#include <string_view>

#include "server/core/exercise/exercise.h"
#include "server/core/exercise/world.h"

namespace seinhuis {

// See `Exercise::Result`.
[[nodiscard]] Exercise::Result Operate(World& world, std::string_view who, PostRef post,
                                       const language::Action& action);

// `outcome` is kAccepted for an input, and kEvent for what the scenario brings about.
[[nodiscard]] Exercise::Result ApplyIntervention(World& world, std::string_view who,
                                                 Entry::Outcome outcome,
                                                 const language::Intervention& intervention);

}  // namespace seinhuis
