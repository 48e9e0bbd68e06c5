#pragma once

#include <functional>
#include <vector>

#include "server/core/exercise/exercise.h"
#include "server/training/debrief/debrief.h"

namespace seinhuis::rehearse {

using Advice = std::vector<language::Action>;

// Tests damage the coach or the debrief through these, to show that the judge notices. Either may
// be empty. They are called from several threads.
struct Hooks {
  std::function<void(const Exercise&, PostId, Advice&)> change_advice;
  std::function<void(debrief::Debrief&)> change_debrief;
};

}  // namespace seinhuis::rehearse
