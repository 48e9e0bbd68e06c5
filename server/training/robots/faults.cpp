#include "server/training/robots/faults.h"

#include "server/core/interlocking/lookup.h"

namespace seinhuis::robots {

const Element* FaultAgainst(const tracking::StationNow& station_now,
                            const std::function<bool(const State&)>& wanted) {
  const Logic& logic = station_now.station.logic;
  for (const ElementId part : logic.elements.ids()) {
    if (!station_now.HasFailed(part)) continue;
    const std::optional<ActionId> repair = FindAction(logic, Verb::kRepair, part);
    State mended = station_now.state;
    if (!repair || !Take(logic, mended, *repair)) continue;
    for (const Drive& drive : logic.drives) {
      if (drive.element == part) (void)Take(logic, mended, drive.settle);
    }
    if (wanted(mended)) return &logic.elements[part];
  }
  return nullptr;
}

}  // namespace seinhuis::robots
