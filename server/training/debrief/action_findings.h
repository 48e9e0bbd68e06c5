#pragma once

#include "server/core/exercise/entry.h"
#include "server/training/debrief/roster.h"
#include "server/training/tracking/lapse.h"

// Findings that one action, or one lapse, is enough for.
namespace seinhuis::debrief {

// `prescribed`: it was a step of a procedure.
void AssessOperation(const Scenario& scenario, const Entry& entry, Citation record, bool prescribed,
                     Roster& roster);

// `entry` is the one that showed the lapse, if any did.
void AssessLapse(const tracking::Lapse& lapse, const Entry* entry, Citation record, Roster& roster);

}  // namespace seinhuis::debrief
