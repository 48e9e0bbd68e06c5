// A lock says "while this, that" of controls alone, like the tappets of a frame: it works both ways
// round, since every move that would make it untrue is refused.

#include <algorithm>
#include <set>

#include "server/core/interlocking/lookup.h"
#include "server/loading/station/passes.h"
#include "server/loading/station/phrase.h"
#include "server/loading/station/values.h"

namespace seinhuis::station {
namespace {

// Replaces routes and named conditions by the controls that they stand for.
class Inliner {
 public:
  Inliner(const Logic& logic, const yaml::Node& at) : logic_(logic), at_(at) {}

  Condition Inline(const Condition& condition) {
    return Rewrite(condition, [this](const Condition& atom) { return InlineAtom(atom); });
  }

 private:
  static constexpr int kMostAtoms = 1000;

  Condition InlineAtom(const Condition& atom) {
    if (++atoms_ > kMostAtoms) at_.Fail("this lock names too many things");
    const Element& element = logic_.elements[atom.element];
    if (IsControl(element.kind) && element.kind != Kind::kKnop) return atom;
    if (element.kind != Kind::kRoute && element.kind != Kind::kCondition) {
      at_.Fail(
          fmt::format("a lock is between controls that stay where they are put; for {}, "
                      "write a rule with 'needs'",
                      NameOf(element)));
    }
    const Condition meaning = Inline(element.cases.front().when);
    return Any({(atom.states & Only(kOn)) != 0 ? meaning : Never(),
                (atom.states & Only(kOff)) != 0 ? Not(meaning) : Never()});
  }

  const Logic& logic_;
  const yaml::Node& at_;
  int atoms_ = 0;
};

Condition ReadControls(const StationDraft& draft, const SectionItem& entry, std::string_view key) {
  const yaml::Node& node = entry.node.Require(key);
  return Inliner(draft.logic, node).Inline(ReadCondition(draft.station, {node, entry.post}));
}

// The controls named in `holder` need `held`; the others are held by them.
Guard GuardFor(const Condition& holder, const Condition& held, ElementId control,
               StateIndex position) {
  const Condition released = Not(Given(holder, control, position));
  const Condition satisfied = Given(held, control, position);
  const bool needs = Mentions(holder, control) && !satisfied.IsNever();
  return {.allows = Any({released, satisfied}),
          .obstacle = needs ? Obstacle::kNeeds : Obstacle::kHeld,
          .blame = needs ? satisfied : released};
}

void AddInterlock(StationDraft& draft, const Condition& holder, const Condition& held,
                  const yaml::Node& entry) {
  Logic& logic = draft.logic;
  const Condition invariant = Any({Not(holder), held});
  const std::string written =
      fmt::format("while {}: {}", Describe(logic, holder), Describe(logic, held));
  if (!invariant.Holds(logic.rest)) entry.Fail("this does not hold at rest: " + written);

  std::set<ElementId> controls;
  invariant.ForEachAtom([&](const Condition& atom) { controls.insert(atom.element); });
  std::optional<LockId> lock;
  for (const ElementId control : controls) {
    for (const ActionId id : logic.actions_on[control]) {
      Action& move = logic.actions[id];
      if (move.verb != Verb::kSet) continue;
      Guard guard = GuardFor(holder, held, control, move.state);
      if (guard.allows.IsAlways()) continue;
      if (!lock) lock = draft.AddLock(entry, written);
      guard.lock = *lock;
      move.guards.push_back(std::move(guard));
    }
  }
}

// All that is written under `holds-any` for one `while`.
struct Choice {
  Condition holder;
  std::vector<Condition> options;
  const yaml::Node* entry;
};

}  // namespace

void ReadLocks(StationDraft& draft) {
  std::vector<Choice> choices;
  for (const SectionItem& item : draft.Items("locks")) {
    item.node.AllowKeys({"while", "holds", "holds-any", "because", "source"});
    const Condition holder = ReadControls(draft, item, "while");
    const bool chooses = item.node.Find("holds-any") != nullptr;
    if (!chooses || item.node.Find("holds") != nullptr) {
      for (const Condition& held : Conjuncts(ReadControls(draft, item, "holds"))) {
        AddInterlock(draft, holder, held, item.node);
      }
    }
    if (!chooses) continue;
    auto choice = std::ranges::find(choices, holder, &Choice::holder);
    if (choice == choices.end()) choice = choices.insert(choice, {holder, {}, &item.node});
    choice->options.push_back(ReadControls(draft, item, "holds-any"));
  }
  for (const Choice& choice : choices) {
    AddInterlock(draft, choice.holder, Any(choice.options), *choice.entry);
  }
}

}  // namespace seinhuis::station
