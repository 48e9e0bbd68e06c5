#include "server/training/explain/sentences.h"

#include <cctype>

#include "server/core/station/moves.h"
#include "server/core/station/wording.h"

namespace seinhuis::explain {

Text Capitalised(Text text) {
  for (std::string* words : {&text.en, &text.nl}) {
    words->front() = static_cast<char>(std::toupper(static_cast<unsigned char>(words->front())));
  }
  return text;
}

std::set<ElementId> PartsIn(const Positions& positions) {
  std::set<ElementId> parts;
  for (const auto& [part, states] : positions) parts.insert(part);
  return parts;
}

bool IsWorkedByHand(const Action& action) {
  return action.verb == Verb::kSet || action.verb == Verb::kHold || action.verb == Verb::kBlock;
}

Text WorkInWords(const Station& station, ActionId action) {
  const bool press = station.logic.actions[action].verb == Verb::kHold;
  return MoveInWords(station, MoveOf(station.logic, {action, press}));
}

std::set<ElementId> WindowsFreedBy(const Logic& logic, const Action& action) {
  std::set<ElementId> windows;
  for (const Effect& effect : action.effects) {
    if (logic.elements[effect.element].kind == Kind::kVenster && effect.state == kFree) {
      windows.insert(effect.element);
    }
  }
  return windows;
}

}  // namespace seinhuis::explain
