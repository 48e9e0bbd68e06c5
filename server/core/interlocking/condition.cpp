#include "server/core/interlocking/condition.h"

#include <algorithm>
#include <utility>

namespace seinhuis {
namespace {

using Op = Condition::Op;

Op Dual(Op op) { return op == Op::kAll ? Op::kAny : Op::kAll; }

Condition Combine(Op op, std::vector<Condition> operands) {
  Condition combined{.op = op};
  const auto add = [&](Condition& operand) {
    if (std::ranges::find(combined.operands, operand) == combined.operands.end()) {
      combined.operands.push_back(std::move(operand));
    }
  };
  for (Condition& operand : operands) {
    const bool decides = operand.op == Dual(op) && operand.operands.empty();
    if (decides) return std::move(operand);
    if (operand.op == op) {
      std::ranges::for_each(operand.operands, add);
    } else {
      add(operand);
    }
  }
  if (combined.operands.size() == 1) return std::move(combined.operands.front());
  return combined;
}

}  // namespace

bool Condition::Holds(const State& state) const {
  if (op == Op::kIs) return (states & Only(state[element])) != 0;
  const bool decisive = op == Op::kAny;
  for (const Condition& operand : operands) {
    if (operand.Holds(state) == decisive) return decisive;
  }
  return !decisive;
}

Condition Always() { return {.op = Op::kAll}; }
Condition Never() { return {.op = Op::kAny}; }
Condition Is(ElementId element, StateIndex state) { return IsOneOf(element, Only(state)); }

Condition IsOneOf(ElementId element, StateSet states) {
  return {.op = Op::kIs, .element = element, .states = states};
}

Condition All(std::vector<Condition> operands) { return Combine(Op::kAll, std::move(operands)); }
Condition Any(std::vector<Condition> operands) { return Combine(Op::kAny, std::move(operands)); }

Condition Not(const Condition& condition) {
  if (condition.op == Op::kIs) {
    return IsOneOf(condition.element, static_cast<StateSet>(~condition.states));
  }
  Condition negated{.op = Dual(condition.op)};
  for (const Condition& operand : condition.operands) negated.operands.push_back(Not(operand));
  return negated;
}

Condition Rewrite(const Condition& condition,
                  const std::function<Condition(const Condition&)>& replace_atom) {
  if (condition.op == Op::kIs) return replace_atom(condition);
  std::vector<Condition> operands;
  operands.reserve(condition.operands.size());
  for (const Condition& operand : condition.operands) {
    operands.push_back(Rewrite(operand, replace_atom));
  }
  return Combine(condition.op, std::move(operands));
}

Condition Given(const Condition& condition, ElementId element, StateIndex state) {
  return Rewrite(condition, [&](const Condition& atom) {
    if (atom.element != element) return atom;
    return (atom.states & Only(state)) != 0 ? Always() : Never();
  });
}

bool Mentions(const Condition& condition, ElementId element) {
  bool found = false;
  condition.ForEachAtom([&](const Condition& atom) { found |= atom.element == element; });
  return found;
}

std::vector<Condition> Conjuncts(const Condition& condition) {
  return condition.op == Op::kAll ? condition.operands : std::vector{condition};
}

}  // namespace seinhuis
