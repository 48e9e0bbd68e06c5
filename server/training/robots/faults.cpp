#include "server/training/robots/faults.h"

#include "server/core/interlocking/lookup.h"

namespace seinhuis {

const Element* FaultAgainst(const Scene& scene, const std::function<bool(const State&)>& wanted) {
  const Logic& logic = scene.station.logic;
  for (const ElementId part : logic.elements.ids()) {
    if (!scene.HasFailed(part)) continue;
    const std::optional<ActionId> repair = FindAction(logic, Verb::kRepair, part);
    State mended = scene.state;
    if (!repair || !Take(logic, mended, *repair)) continue;
    for (const Drive& drive : logic.drives) {
      if (drive.element == part) (void)Take(logic, mended, drive.settle);
    }
    if (wanted(mended)) return &logic.elements[part];
  }
  return nullptr;
}

}  // namespace seinhuis
