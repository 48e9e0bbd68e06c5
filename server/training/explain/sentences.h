#pragma once

#include <set>
#include <vector>

#include "server/training/explain/explanation.h"
#include "server/training/explain/part_lists.h"

// The two halves of an explanation, and what they share.
namespace seinhuis::explain {

using Sentence = Explanation::Sentence;

// What the part depends on.
[[nodiscard]] std::vector<Sentence> LockedBy(const Station& station, const State& state,
                                             const PartLists& lists, ElementId part);
// What depends on the part.
[[nodiscard]] std::vector<Sentence> Locks(const Station& station, const State& state,
                                          const PartLists& lists, ElementId part);

[[nodiscard]] Text Capitalised(Text text);
[[nodiscard]] std::set<ElementId> PartsIn(const Positions& positions);
[[nodiscard]] bool IsWorkedByHand(const Action& action);
// "reverse lever 1", "press button 2".
[[nodiscard]] Text WorkInWords(const Station& station, ActionId action);
[[nodiscard]] std::set<ElementId> WindowsFreedBy(const Logic& logic, const Action& action);

}  // namespace seinhuis::explain
