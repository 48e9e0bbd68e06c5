#pragma once

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include "server/core/exercise/exercise.h"
#include "server/core/exercise/names.h"
#include "server/training/debrief/debrief.h"

namespace seinhuis::debrief {

// Notes when each part of the railway failed, and when it was repaired.
class FaultLog {
 public:
  // A rewound exercise may start with faults.
  explicit FaultLog(const Exercise& start);

  void Observe(const Entry& entry);
  void Finish(Debrief& debrief) &&;

 private:
  void Begin(ElementRef fault, ExerciseTime time);

  const Scenario& scenario_;
  int count_ = 0;
  std::vector<FaultSpell> spells_;
  std::map<std::pair<StationId, ElementId>, std::size_t> unrepaired_;  // Indexes of `spells_`.
};

}  // namespace seinhuis::debrief
