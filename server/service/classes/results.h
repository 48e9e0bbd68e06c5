#pragma once

#include <span>

#include "seinhuis/v1/results.pb.h"
#include "server/service/classes/class_state.h"

namespace seinhuis::classes {

// The record of a class. With `only`, it holds nothing of anybody else.
[[nodiscard]] v1::Results ResultsOf(const ClassState& state, std::span<const v1::Attempt> attempts,
                                    const Trainee* only);

}  // namespace seinhuis::classes
