#pragma once

#include "server/training/tracking/findings.h"
#include "server/training/tracking/job.h"
#include "server/training/tracking/station_now.h"

// What the trains and the apparatus show of a job's progress. `job` is one of `jobs`.
namespace seinhuis::tracking {

// Notes how far the train has come, and closes the steps that it is now too late for.
void FollowTrain(const StationNow& station_now, Jobs jobs, Job& job, Findings& findings);

// Marks the steps whose effect is there, and opens standing steps again that have been undone.
void ReadApparatus(const StationNow& station_now, Jobs jobs, Job& job);

// Reports a route that is cleared onto an occupied track.
void WatchSignal(const StationNow& station_now, Job& job, Findings& findings);

// Reports the steps behind a train that have been possible for minutes.
void ReportOverdue(const StationNow& station_now, Job& job, Findings& findings);

// Marks as skipped the rings that their post should have given before this step, or before the
// job's end.
void CloseForgottenRings(Job& job, std::optional<std::size_t> before, Findings& findings);

}  // namespace seinhuis::tracking
