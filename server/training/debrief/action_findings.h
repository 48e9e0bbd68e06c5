#pragma once

#include "server/core/exercise/entry.h"
#include "server/training/debrief/roster.h"
#include "server/training/tracking/lapse.h"

// Findings that one action, or one lapse, is enough for.
namespace seinhuis::debrief {

void AssessOperation(const Scenario& scenario, const Entry& entry, Citation record, Roster& roster);

// `entry` is the one that showed the lapse, if any did. Returns whose the lapse is.
Roster::Who AssessLapse(const tracking::Lapse& lapse, const Entry* entry, Citation record,
                        Roster& roster);

}  // namespace seinhuis::debrief
