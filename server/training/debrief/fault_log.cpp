#include "server/training/debrief/fault_log.h"

#include "server/core/exercise/bilingual.h"
#include "server/core/station/wording.h"

namespace seinhuis::debrief {

FaultLog::FaultLog(const Exercise& start) : scenario_(start.scenario()) {
  for (const StationId station : scenario_.stations.ids()) {
    const Logic& logic = scenario_.station(station).logic;
    for (const ElementId id : logic.elements.ids()) {
      if (logic.elements[id].kind == Kind::kFault && start.state(station)[id] == kOn) {
        Begin({station, id}, start.now());
      }
    }
  }
}

void FaultLog::Observe(const Entry& entry) {
  const Logic& logic = scenario_.station(entry.station).logic;
  for (const Change& change : entry.changes) {
    if (logic.elements[change.element].kind != Kind::kFault) continue;
    if (change.to == kOn) {
      Begin({entry.station, change.element}, entry.time);
    } else if (const auto open = unrepaired_.extract({entry.station, change.element})) {
      spells_[open.mapped()].repaired = entry.time;
    }
  }
}

void FaultLog::Finish(Debrief& debrief) && {
  debrief.fault_count = count_;
  debrief.faults = std::move(spells_);
}

void FaultLog::Begin(ElementRef fault, ExerciseTime time) {
  ++count_;
  if (spells_.size() == Operator::kMostListed) return;
  const Station& station = scenario_.station(fault.station);
  Text thing = PartName(station, fault.element);
  if (scenario_.stations.size() > 1) thing = InBoth("{} at {}", "{} te {}", thing, station.title);
  unrepaired_[{fault.station, fault.element}] = spells_.size();
  spells_.push_back({std::move(thing), time});
}

}  // namespace seinhuis::debrief
