#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "server/core/exercise/entry.h"
#include "server/training/debrief/roster.h"
#include "server/training/tracking/tracked_exercise.h"

namespace seinhuis::debrief {

// Tells the roster of each train that has been sent on from a station or has ended there, for the
// posts that it went by: the station's own, and the neighbours on the lines by which it came and
// goes.
class TrainCounter {
 public:
  TrainCounter(const tracking::TrackedExercise& tracked, Roster& roster)
      : tracked_(tracked), scenario_(tracked.exercise().scenario()), roster_(roster) {}

  // Call it before the input is carried out, which takes its task off the list.
  void NoteInput(std::string_view post, const std::string& who, std::string_view action);
  void Observe(const Entry& entry);
  // A train counts once it has passed its exit signal, since the line beyond may take many minutes.
  void NoteDepartures();

 private:
  void Count(StationId id, const std::string& train, std::string_view goes_by);

  const tracking::TrackedExercise& tracked_;
  const Scenario& scenario_;
  Roster& roster_;
  std::map<std::string, std::string> came_by_;  // The line of each train that is at a station.
  std::set<std::string> counted_;               // Those of them that have been sent on.
};

}  // namespace seinhuis::debrief
