#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include "server/core/exercise/entry.h"
#include "server/training/debrief/roster.h"
#include "server/training/tracking/lapse.h"

namespace seinhuis::debrief {

// Traces each incident to the departure that led to it. That is the last action on the points,
// barriers or signal concerned, or the one that let the train go; but if that action was right by
// what its post could know, it is the departure that made it dangerous.
class IncidentTracer {
 public:
  IncidentTracer(const Scenario& scenario, Roster& roster) : scenario_(scenario), roster_(roster) {}

  // An instant's lapses come before its entries.
  void Observe(const tracking::Lapse& lapse, const Roster::Who& who, Citation record);
  void Observe(const Entry& entry, Citation record);

 private:
  // It names no operator if a fault or the train itself was the cause.
  struct LastAction {
    Roster::Who who;
    std::uint64_t seq = 0;
    bool by_instructor = false;  // As a fault is.
  };

  struct Departure {
    LastAction action;
    ExerciseTime time{0};
    std::string train;
    bool hazard = false;
    bool omission = false;
  };

  void Investigate(const Entry& entry, Citation record);
  [[nodiscard]] const Departure* DepartureBehind(const Entry& entry, const LastAction& last) const;
  [[nodiscard]] LastAction LastActionOn(StationId station, ElementId element) const;
  [[nodiscard]] std::optional<ElementId> SubjectOf(const Entry& entry) const;

  const Scenario& scenario_;
  Roster& roster_;
  std::map<std::pair<StationId, ElementId>, LastAction> worked_;
  std::map<std::string, LastAction> ordered_;  // By train, as are those below.
  std::map<std::string, LastAction> let_go_;
  std::map<std::string, ExerciseTime> handled_at_;  // By the instructor.
  std::deque<Departure> departures_;                // The recent ones, oldest first.
};

}  // namespace seinhuis::debrief
