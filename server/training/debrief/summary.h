#pragma once

#include <string>
#include <vector>

#include "server/training/debrief/debrief.h"
#include "server/training/debrief/wording.h"

// The facts at the head of a debrief, about the exercise as a whole.
namespace seinhuis::debrief {

// A fact without a label goes on from the one before.
[[nodiscard]] std::vector<Wording::Fact> Summary(const Debrief& debrief, const Wording& say);

// These are empty where the debrief does not know.
[[nodiscard]] std::string DescribeDate(const Debrief& debrief, const Wording& say);
[[nodiscard]] std::string DescribeCoach(const Debrief& debrief, const Wording& say);

[[nodiscard]] std::string DescribeFault(const FaultSpell& fault, const Wording& say);

}  // namespace seinhuis::debrief
