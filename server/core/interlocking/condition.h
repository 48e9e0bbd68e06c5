#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "server/base/table.h"

namespace seinhuis {

enum class ElementId : std::uint16_t {};

// An index into an element's `states`, and a set of them (bit n for state n).
using StateIndex = std::uint8_t;
using StateSet = std::uint16_t;
[[nodiscard]] constexpr StateSet Only(StateIndex state) { return StateSet{1} << state; }

// The state of every element of one station. A plain value: equal states answer alike.
using State = Table<ElementId, StateIndex>;

// A statement about a `State`, in negation normal form.
struct Condition {
  enum class Op : std::uint8_t { kAll, kAny, kIs };

  Op op = Op::kAll;  // All of nothing is true; any of nothing is false.
  ElementId element{};
  StateSet states = 0;  // May have bits beyond the element's last state.
  std::vector<Condition> operands;

  [[nodiscard]] bool Holds(const State& state) const;
  [[nodiscard]] bool IsAlways() const { return op == Op::kAll && operands.empty(); }
  [[nodiscard]] bool IsNever() const { return op == Op::kAny && operands.empty(); }

  // Calls `visit` with every `kIs` in it, from left to right.
  template <typename Visit>
  void ForEachAtom(Visit&& visit) const {
    if (op == Op::kIs) visit(*this);
    for (const Condition& operand : operands) operand.ForEachAtom(visit);
  }

  bool operator==(const Condition&) const = default;
};

// These flatten, and fold constants.
[[nodiscard]] Condition Always();
[[nodiscard]] Condition Never();
[[nodiscard]] Condition Is(ElementId element, StateIndex state);
[[nodiscard]] Condition IsOneOf(ElementId element, StateSet states);
[[nodiscard]] Condition All(std::vector<Condition> operands);
[[nodiscard]] Condition Any(std::vector<Condition> operands);
[[nodiscard]] Condition Not(const Condition& condition);

[[nodiscard]] bool Mentions(const Condition& condition, ElementId element);
[[nodiscard]] std::vector<Condition> Conjuncts(const Condition& condition);
[[nodiscard]] Condition Rewrite(const Condition& condition,
                                const std::function<Condition(const Condition&)>& replace_atom);

// What `condition` comes to once `element` is known to be in `state`.
[[nodiscard]] Condition Given(const Condition& condition, ElementId element, StateIndex state);

}  // namespace seinhuis
