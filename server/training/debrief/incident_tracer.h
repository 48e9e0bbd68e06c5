#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>

#include "server/core/exercise/entry.h"
#include "server/training/debrief/roster.h"

namespace seinhuis::debrief {

// Traces each incident to the action that led to it: the last one on the points, barriers or signal
// concerned, or the one that let the train go, whichever came later.
class IncidentTracer {
 public:
  IncidentTracer(const Scenario& scenario, Roster& roster) : scenario_(scenario), roster_(roster) {}

  void Observe(const Entry& entry, Citation record);

 private:
  // It names no operator if a fault or the train itself was the cause.
  struct LastAction {
    Roster::Who who;
    std::uint64_t seq = 0;
  };

  void Investigate(const Entry& entry, Citation record);
  [[nodiscard]] LastAction LastActionOn(StationId station, ElementId element) const;
  [[nodiscard]] std::optional<ElementId> SubjectOf(const Entry& entry) const;

  const Scenario& scenario_;
  Roster& roster_;
  std::map<std::pair<StationId, ElementId>, LastAction> worked_;
  std::map<std::string, LastAction> ordered_;  // By train, as are those below.
  std::map<std::string, LastAction> let_go_;
};

}  // namespace seinhuis::debrief
