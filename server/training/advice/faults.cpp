#include "server/training/advice/faults.h"

#include "server/core/interlocking/gesture.h"
#include "server/core/interlocking/lookup.h"

namespace seinhuis::advice {

std::optional<ElementId> FaultAgainst(const Logic& logic, const State& state,
                                      const Condition& wanted) {
  for (const ElementId part : logic.elements.ids()) {
    const std::optional<ElementId> fault = logic.elements[part].fault;
    if (!fault || state[*fault] != kOn) continue;
    const std::optional<ActionId> repair = FindAction(logic, Verb::kRepair, part);
    State mended = state;
    if (repair && Take(logic, mended, *repair) && wanted.Holds(WithPartsArrived(logic, mended))) {
      return part;
    }
  }
  return std::nullopt;
}

bool IsOnlyAFaultAgainst(const Logic& logic, const State& state, const Condition& wanted) {
  const std::optional<ElementId> part = FaultAgainst(logic, state, wanted);
  return part && logic.elements[*part].kind != Kind::kWissel &&
         logic.elements[*part].kind != Kind::kOverweg;
}

}  // namespace seinhuis::advice
