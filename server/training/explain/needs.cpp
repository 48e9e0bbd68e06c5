#include "server/training/explain/needs.h"

#include <algorithm>

#include "server/core/interlocking/lookup.h"
#include "server/core/station/moves.h"

namespace seinhuis::explain {
namespace {

using Op = Condition::Op;

bool CanBeSeen(const Logic& logic, const Condition& atom) {
  return atom.op == Op::kIs && logic.elements[atom.element].kind <= Kind::kSeal;
}

// Replaces named conditions, routes and motors by the parts that they stand for.
class Expander {
 public:
  explicit Expander(const Logic& logic) : logic_(logic) {}

  Condition Expand(const Condition& condition) {
    return Rewrite(condition, [this](const Condition& atom) { return ExpandAtom(atom); });
  }

 private:
  // Names may nest without bound. What lies beyond this many is treated as the apparatus's own.
  static constexpr int kMostNames = 200;

  Condition ExpandAtom(const Condition& atom) {
    const Element& element = logic_.elements[atom.element];
    if (element.kind == Kind::kFault) return Given(atom, atom.element, kOff);
    const Condition* meaning = nullptr;
    if (element.kind == Kind::kCondition || element.kind == Kind::kRoute) {
      meaning = &element.cases.front().when;
    } else if (element.kind == Kind::kMotor) {
      meaning = &std::ranges::find(logic_.drives, atom.element, &Drive::element)->wanted_on;
    }
    if (meaning == nullptr || ++names_ > kMostNames) return atom;

    const bool on = (atom.states & Only(kOn)) != 0;
    const bool off = (atom.states & Only(kOff)) != 0;
    if (on == off) return atom;  // It asks whether a motor is running.
    return on ? Expand(*meaning) : Not(Expand(*meaning));
  }

  const Logic& logic_;
  int names_ = 0;
};

bool IsInItsNature(const Guard& guard) {
  return guard.obstacle != Obstacle::kHeld && guard.obstacle != Obstacle::kNeeds &&
         guard.obstacle != Obstacle::kSealed;
}

// The positions from which a control comes to the action's. Going outwards, that is the notch
// before.
std::vector<StateIndex> StartsOf(const Logic& logic, const Action& action) {
  const ElementId control = action.subjects.front();
  std::vector<StateIndex> starts;
  for (std::size_t i = 0; i < logic.elements[control].states.size(); ++i) {
    const auto start = static_cast<StateIndex>(i);
    const auto forbids = [&](const Guard& guard) {
      return guard.obstacle == Obstacle::kNotch && Given(guard.allows, control, start).IsNever();
    };
    if (start != action.state && std::ranges::none_of(action.guards, forbids)) {
      starts.push_back(start);
    }
  }
  if (action.state != 0) starts.resize(std::min<std::size_t>(starts.size(), 1));
  return starts;
}

struct Position {
  ElementId control{};
  StateIndex state = 0;
};

bool Bars(const Logic& logic, Position standing, Position moving) {
  const auto action = FindAction(logic, Verb::kSet, moving.control, moving.state);
  return action && std::ranges::any_of(logic.actions[*action].guards, [&](const Guard& guard) {
           return guard.allows.op == Op::kIs && guard.allows.element == standing.control &&
                  (guard.allows.states & Only(standing.state)) == 0;
         });
}

// An alternative that another lock rules out from this position would only confuse.
Condition FromPosition(const Logic& logic, const Condition& condition, Position start) {
  Condition given = Given(condition, start.control, start.state);
  if (given.op != Op::kAny) return given;
  return Rewrite(given, [&](const Condition& atom) {
    for (std::size_t i = 0; i < logic.elements[atom.element].states.size(); ++i) {
      const Position other{atom.element, static_cast<StateIndex>(i)};
      const bool wanted = (atom.states & Only(other.state)) != 0;
      if (wanted && !(Bars(logic, start, other) && Bars(logic, other, start))) return atom;
    }
    return Never();
  });
}

class NeedsCollector {
 public:
  explicit NeedsCollector(const Logic& logic) : logic_(logic) {}

  // `guard` is null for a condition that is not one.
  void Add(const Condition& condition, const Guard* guard) {
    for (const Condition& needed : Conjuncts(condition)) {
      if (CanBeSeen(logic_, needed)) {
        needs_.always.try_emplace(needed.element, EveryState(logic_.elements[needed.element]))
            .first->second &= needed.states;
      } else if (IsChoice(needed, guard)) {
        AddChoice(needed);
      } else {
        AddOther(needed, guard);
      }
    }
  }

  [[nodiscard]] Needs Take() && {
    std::erase_if(needs_.always, [&](const auto& need) {
      return need.second == EveryState(logic_.elements[need.first]);
    });
    std::erase_if(needs_.sometimes, [&](ElementId part) { return needs_.always.contains(part); });
    return std::move(needs_);
  }

 private:
  // A guard that applies only now and then is a disjunction too, but it blames only a part of that.
  [[nodiscard]] bool IsChoice(const Condition& needed, const Guard* guard) const {
    const auto can_be_seen = [&](const Condition& operand) { return CanBeSeen(logic_, operand); };
    if (needed.op != Op::kAny || needed.IsNever()) return false;
    if (!std::ranges::all_of(needed.operands, can_be_seen)) return false;
    if (guard == nullptr) return true;
    // A control that may be normal instead is one that bars, and not one that frees.
    const auto bars = [&](const Condition& option) {
      return IsControl(logic_.elements[option.element].kind) && (option.states & Only(0)) != 0;
    };
    return guard->obstacle == Obstacle::kNeeds && guard->blame == guard->allows &&
           std::ranges::none_of(needed.operands, bars);
  }

  void AddChoice(const Condition& needed) {
    Positions choice;
    for (const Condition& option : needed.operands) {
      choice[option.element] |=
          static_cast<StateSet>(option.states & EveryState(logic_.elements[option.element]));
    }
    if (std::ranges::count(needs_.choices, choice) == 0) needs_.choices.push_back(choice);
  }

  void AddOther(const Condition& needed, const Guard* guard) {
    const bool blames = guard != nullptr && guard->blame;
    const Condition blamed = blames ? Expander(logic_).Expand(*guard->blame) : needed;
    bool any_seen = false;
    blamed.ForEachAtom([&](const Condition& atom) {
      if (!CanBeSeen(logic_, atom) || !Mentions(needed, atom.element)) return;
      needs_.sometimes.insert(atom.element);
      any_seen = true;
    });
    if (!any_seen && guard == nullptr) return;
    Condition& met = any_seen ? needs_.sometimes_met : needs_.remembered[guard->lock];
    met.operands.push_back(needed);
  }

  const Logic& logic_;
  Needs needs_;
};

}  // namespace

Needs FurtherNeedsOf(const Logic& logic, ActionId id) {
  const Action& action = logic.actions[id];
  const ElementId control = action.subjects.front();
  Needs needs = NeedsOf(logic, id);
  if (action.verb != Verb::kSet || !IsAtOuterNotch(logic.elements[control], action.state)) {
    return needs;
  }
  const StateIndex inner = StartsOf(logic, action).front();
  const Needs met = NeedsOf(logic, FindAction(logic, Verb::kSet, control, inner).value());
  std::erase_if(needs.always,
                [&](const auto& need) { return std::ranges::count(met.always, need) > 0; });
  std::erase_if(needs.choices, [&](const Positions& choice) {
    return std::ranges::count(met.choices, choice) > 0;
  });
  return needs;
}

Needs NeedsOf(const Logic& logic, ActionId id) {
  const Action& action = logic.actions[id];
  const std::vector<StateIndex> starts =
      action.verb == Verb::kSet ? StartsOf(logic, action) : std::vector<StateIndex>();
  NeedsCollector collector(logic);
  for (const Guard& guard : action.guards) {
    if (IsInItsNature(guard)) continue;
    const Condition allows = Expander(logic).Expand(guard.allows);
    if (starts.empty()) collector.Add(allows, &guard);
    for (const StateIndex start : starts) {
      collector.Add(FromPosition(logic, allows, {action.subjects.front(), start}), &guard);
    }
  }
  return std::move(collector).Take();
}

Needs NeedsOf(const Logic& logic, const Condition& condition) {
  NeedsCollector collector(logic);
  collector.Add(Expander(logic).Expand(condition), nullptr);
  return std::move(collector).Take();
}

bool IsAtHand(const Logic& logic, const State& state, ActionId id) {
  const Action& action = logic.actions[id];
  if (action.verb == Verb::kSet) {
    return std::ranges::count(StartsOf(logic, action), state[action.subjects.front()]) > 0;
  }
  return !action.idle.Holds(state) && std::ranges::none_of(action.guards, [&](const Guard& guard) {
    return guard.obstacle == Obstacle::kNotFree && !guard.allows.Holds(state);
  });
}

}  // namespace seinhuis::explain
