#pragma once

#include "server/training/debrief/roster.h"
#include "server/training/tracking/tracked_exercise.h"

namespace seinhuis::debrief {

// "Raalte: from Heino onto I", for a list that spans stations.
[[nodiscard]] Text AtStation(const Station& station, const Text& title);

// Tells the roster of each route whose signal a train has just passed, for the posts that have a
// step in its procedure.
void NoteRoutesPassed(const tracking::TrackedExercise& tracked, Roster& roster);

}  // namespace seinhuis::debrief
