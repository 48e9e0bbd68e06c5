#pragma once

#include <map>
#include <string>

#include "server/core/exercise/entry.h"
#include "server/training/debrief/roster.h"

namespace seinhuis::debrief {

// Tells the roster of each train that has run out of a station, for the posts that it went by: the
// station's own, and the neighbours on the lines by which it came and went.
class TrainCounter {
 public:
  TrainCounter(const Scenario& scenario, Roster& roster) : scenario_(scenario), roster_(roster) {}

  void Observe(const Entry& entry);

 private:
  const Scenario& scenario_;
  Roster& roster_;
  std::map<std::string, std::string> came_by_;  // The line of each train that is at a station.
};

}  // namespace seinhuis::debrief
