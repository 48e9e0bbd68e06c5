#pragma once

#include <span>

#include "server/training/tracking/findings.h"
#include "server/training/tracking/job.h"
#include "server/training/tracking/station_now.h"

namespace seinhuis::tracking {

// An action names no train. This finds the step that an accepted one most likely was, marks it, and
// reports it if it came too soon or out of order. Returns whether it was a step that was due.
bool Attribute(const StationNow& station_now, std::span<Job> jobs, const Entry& entry,
               Findings& findings);

// Moves to `job` what was done for its route but taken to be for another train.
void Reattribute(std::span<Job> jobs, Job& job);

}  // namespace seinhuis::tracking
