#include <algorithm>
#include <bit>
#include <map>

#include "server/base/in_both.h"
#include "server/core/station/moves.h"
#include "server/core/station/wording.h"
#include "server/training/explain/sentences.h"

namespace seinhuis::explain {
namespace {

class Dependants {
 public:
  Dependants(const Station& station, const State& state, const PartLists& lists, ElementId part)
      : station_(station),
        logic_(station.logic),
        state_(state),
        lists_(lists),
        part_(part),
        barred_(logic_.elements[part].states.size()) {}

  [[nodiscard]] std::vector<Sentence> Tell() && {
    for (const ActionId id : logic_.actions.ids()) {
      const Action& action = logic_.actions[id];
      if (!IsWorkedByHand(action)) continue;
      if (std::ranges::count(action.subjects, part_) > 0) {
        AddFreedWindows(id);
      } else {
        Note(action, NeedsOf(logic_, id));
      }
    }
    AddBarred();
    for (const auto& [states, freed] : freed_) {
      Add(freed, InBoth("While {}, this frees: {}", "Zolang {}, komt vrij: {}",
                        StateClause(station_, part_, states), lists_.Names(freed)));
    }
    if (!sometimes_.empty()) {
      Add(sometimes_, InBoth("Depending on what else is set, this locks: {}",
                             "Afhankelijk van wat verder is ingesteld, ligt hierdoor vast: {}",
                             lists_.Names(sometimes_)));
    }
    return std::move(sentences_);
  }

 private:
  void Add(const std::set<ElementId>& parts, const Text& text, bool applies = false) {
    sentences_.push_back({parts, Capitalised(text), applies});
  }

  void AddFreedWindows(ActionId id) {
    const std::set<ElementId> freed = WindowsFreedBy(logic_, logic_.actions[id]);
    if (freed.empty()) return;
    const bool surely = std::ranges::all_of(logic_.actions[id].effects, [&](const Effect& effect) {
      return !freed.contains(effect.element) || effect.when.IsAlways();
    });
    const Text frees = surely ? Text{"frees", "maakt vrij"} : Text{"can free", "kan vrijmaken"};
    Add(freed, InBoth("When you {}, that {}: {}", "{} {}: {}", WorkInWords(station_, id), frees,
                      lists_.Names(freed)));
  }

  void Note(const Action& action, const Needs& needs) {
    for (const ElementId subject : action.subjects) {
      if (needs.sometimes.contains(part_)) sometimes_.insert(subject);
      for (const Positions& choice : needs.choices) {
        if (choice.contains(part_)) freed_[choice.at(part_)].insert(subject);
      }
      const auto needed = needs.always.find(part_);
      for (std::size_t state = 0; needed != needs.always.end() && state < barred_.size(); ++state) {
        if ((needed->second >> state & 1) == 0) barred_[state][subject] |= Only(action.state);
      }
    }
  }

  // One sentence serves all the states that bar the same moves.
  void AddBarred() {
    for (auto first = barred_.begin(); first != barred_.end(); ++first) {
      if (first->empty() || std::find(barred_.begin(), first, *first) != first) continue;
      StateSet states = 0;
      for (std::size_t state = 0; state < barred_.size(); ++state) {
        if (barred_[state] == *first) states |= Only(static_cast<StateIndex>(state));
      }
      Positions kept;
      for (const auto& [other, positions] : *first) kept[other] = KeptAt(other, positions);
      Add(PartsIn(kept),
          InBoth("While {}, this locks: {}", "Zolang {}, ligt vast: {}",
                 StateClause(station_, part_, states), lists_.AllOf(kept)),
          (states & Only(state_[part_])) != 0);
    }
  }

  // The positions that are left to a control. None, so that it is only named, for one that cannot
  // move at all or has too many left to list, and for a button or a window.
  [[nodiscard]] StateSet KeptAt(ElementId id, StateSet barred) const {
    const Element& other = logic_.elements[id];
    if (!IsControl(other.kind) || other.kind == Kind::kKnop) return 0;
    auto left = static_cast<StateSet>(EveryState(other) & ~barred);
    for (const ActionId move : logic_.actions_on[id]) {
      const Action& action = logic_.actions[move];
      for (const Guard& guard : action.guards) {
        const bool beyond = guard.obstacle == Obstacle::kNotch && (guard.allows.states & left) == 0;
        if (beyond && IsAtOuterNotch(other, action.state)) {
          left &= static_cast<StateSet>(~Only(action.state));
        }
      }
    }
    return std::popcount(left) > 2 && (left & Only(0)) != 0 ? 0 : left;
  }

  const Station& station_;
  const Logic& logic_;
  const State& state_;
  const PartLists& lists_;
  ElementId part_;
  std::vector<Positions> barred_;  // For each state of the part: where the others cannot go.
  std::map<StateSet, std::set<ElementId>> freed_;
  std::set<ElementId> sometimes_;
  std::vector<Sentence> sentences_;
};

}  // namespace

std::vector<Sentence> Locks(const Station& station, const State& state, const PartLists& lists,
                            ElementId part) {
  return Dependants(station, state, lists, part).Tell();
}

}  // namespace seinhuis::explain
