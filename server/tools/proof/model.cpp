#include "server/tools/proof/model.h"

#include <algorithm>
#include <bit>
#include <map>
#include <ranges>

#include "server/core/interlocking/lookup.h"

namespace seinhuis::proof {
namespace {

using Value = Model::Value;
using Values = Model::Values;

bool ReadsItself(const Logic& logic, ElementId id) {
  return std::ranges::any_of(logic.elements[id].cases,
                             [&](const Case& option) { return Mentions(option.when, id); });
}

bool IsMemory(const Logic& logic, ElementId id) {
  return !logic.elements[id].IsDerived() || ReadsItself(logic, id);
}

// Turns conditions on `values` into gates.
struct Reader {
  Circuit& circuit;
  const State& rest;
  const Values& values;

  Bit operator()(const Condition& condition) const {
    if (condition.op == Condition::Op::kIs) return IsIn(condition.element, condition.states);
    const bool all = condition.op == Condition::Op::kAll;
    Bit result = all ? Bit::kTrue : Bit::kFalse;
    for (const Condition& operand : condition.operands) {
      const Bit bit = (*this)(operand);
      result = all ? circuit.And(result, bit) : circuit.Or(result, bit);
    }
    return result;
  }

  // Asks about whichever side of the set leaves out the state at rest, which has no latch.
  [[nodiscard]] Bit IsIn(ElementId element, StateSet states) const {
    const bool has_rest = (states & Only(rest[element])) != 0;
    Bit other_side = Bit::kFalse;
    for (std::size_t state = 0; state < values[element].size(); ++state) {
      const bool in_set = (states >> state & 1) != 0;
      if (in_set != has_rest) other_side = circuit.Or(other_side, values[element][state]);
    }
    return has_rest ? !other_side : other_side;
  }
};

// Assignments to one element, of which at most one happens.
class Assignments {
 public:
  void Add(Circuit& circuit, Bit when, StateIndex state) {
    by_state_[state] = circuit.Or(by_state_[state], when);
  }

  [[nodiscard]] Value ApplyTo(Circuit& circuit, Value value) const {
    for (std::size_t state = 0; state < value.size(); ++state) {
      Bit entered = Bit::kFalse;
      Bit left = Bit::kFalse;
      for (const auto& [assigned, when] : by_state_) {
        Bit& side = assigned == state ? entered : left;
        side = circuit.Or(side, when);
      }
      value[state] = circuit.Or(entered, circuit.And(value[state], !left));
    }
    return value;
  }

 private:
  std::map<StateIndex, Bit> by_state_;
};

Value FirstCaseThatHolds(const Reader& read, const Element& element, const Value& otherwise) {
  Assignments assignments;
  Bit undecided = Bit::kTrue;
  for (const Case& option : element.cases) {
    const Bit holds = read(option.when);
    assignments.Add(read.circuit, read.circuit.And(undecided, holds), option.state);
    undecided = read.circuit.And(undecided, !holds);
  }
  return assignments.ApplyTo(read.circuit, otherwise);
}

Value NewLatches(Circuit& circuit, const Element& element, StateIndex rest) {
  Value value(element.states.size(), Bit::kTrue);
  for (std::size_t state = 0; state < value.size(); ++state) {
    if (state == rest) continue;
    value[state] = circuit.AddLatch();
    value[rest] = circuit.And(value[rest], !value[state]);
  }
  return value;
}

Bit Spells(Circuit& circuit, std::span<const Bit> inputs, ActionId action) {
  Bit chosen = Bit::kTrue;
  for (std::size_t place = inputs.size(); place-- > 0;) {
    const bool one = (static_cast<std::size_t>(action) >> place & 1) != 0;
    chosen = circuit.And(chosen, one ? inputs[place] : !inputs[place]);
  }
  return chosen;
}

// What the chosen action writes, if it is accepted.
Table<ElementId, Assignments> EffectsOf(const Logic& logic, const Assumed& assumed,
                                        const Reader& read, std::span<const Bit> inputs) {
  Circuit& circuit = read.circuit;
  Table<ElementId, Assignments> writes(logic.elements.size());
  for (const ActionId id : logic.actions.ids()) {
    const Action& action = logic.actions[id];
    Bit allowed = circuit.And(read(assumed[id]), !read(action.idle));
    for (const Guard& guard : action.guards) allowed = circuit.And(allowed, read(guard.allows));
    const Bit taken = circuit.And(allowed, Spells(circuit, inputs, id));

    // Of two effects on one element, the later wins.
    std::map<ElementId, Bit> overruled;
    for (const Effect& effect : std::views::reverse(action.effects)) {
      const Bit when = read(effect.when);
      Bit& later = overruled[effect.element];
      writes[effect.element].Add(circuit, circuit.And(taken, circuit.And(when, !later)),
                                 effect.state);
      later = circuit.Or(later, when);
    }
  }
  return writes;
}

}  // namespace

Model::Model(const Logic& logic, const Assumed& assumed) : rest_(logic.rest) {
  std::vector<Bit> inputs(std::bit_width(logic.actions.size() | 1U));
  for (Bit& input : inputs) input = circuit_.AddInput();

  for (const ElementId id : logic.elements.ids()) {
    const Element& element = logic.elements[id];
    now_.Add(IsMemory(logic, id) ? NewLatches(circuit_, element, rest_[id])
                                 : Value(element.states.size(), Bit::kFalse));
  }
  const Reader read_now{circuit_, rest_, now_};
  for (const ElementId id : logic.settle_order) {
    if (!IsMemory(logic, id)) now_[id] = FirstCaseThatHolds(read_now, logic.elements[id], now_[id]);
  }

  const auto writes = EffectsOf(logic, assumed, read_now, inputs);
  for (const ElementId id : logic.elements.ids()) {
    next_.Add(IsMemory(logic, id) ? writes[id].ApplyTo(circuit_, now_[id])
                                  : Value(now_[id].size(), Bit::kFalse));
  }
  const Reader read_next{circuit_, rest_, next_};
  for (const ElementId id : logic.settle_order) {
    next_[id] = FirstCaseThatHolds(read_next, logic.elements[id], next_[id]);
  }

  for (const ElementId id : logic.elements.ids()) {
    if (!IsMemory(logic, id)) continue;
    for (std::size_t state = 0; state < now_[id].size(); ++state) {
      if (state != rest_[id]) circuit_.SetNext(now_[id][state], next_[id][state]);
    }
    latches_ += now_[id].size() - 1;
  }
}

std::vector<Bit> Model::Encode(Circuit& circuit, std::span<const Goal> goals) const {
  std::vector<Bit> bits;
  for (const Goal& goal : goals) {
    const Bit now = Reader{circuit, rest_, now_}(goal.now);
    bits.push_back(circuit.And(now, Reader{circuit, rest_, next_}(goal.next)));
  }
  return bits;
}

std::string Model::ExportAny(std::span<const Goal> goals) const {
  Circuit circuit = circuit_;
  Bit any = Bit::kFalse;
  for (const Bit met : Encode(circuit, goals)) any = circuit.Or(any, met);
  return circuit.ToAiger({&any, 1});
}

std::string Model::ExportEach(std::span<const Goal> goals) const {
  Circuit circuit = circuit_;
  return circuit.ToAiger(Encode(circuit, goals));
}

std::vector<Goal> UnsettledStates(const Logic& logic) {
  std::vector<Goal> goals;
  for (const ElementId id : logic.settle_order) {
    if (!ReadsItself(logic, id)) continue;
    std::vector<Condition> changes;
    Condition undecided = Always();
    for (const Case& option : logic.elements[id].cases) {
      changes.push_back(All({undecided, option.when, Not(Is(id, option.state))}));
      undecided = All({undecided, Not(option.when)});
    }
    goals.push_back({.what = FullNameOf(logic, id) + " does not come to rest in one step",
                     .now = Any(std::move(changes))});
  }
  return goals;
}

}  // namespace seinhuis::proof
