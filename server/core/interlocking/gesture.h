#pragma once

#include <optional>

#include "server/core/interlocking/step.h"

// For looking ahead on a copy of a state.
namespace seinhuis {

// One thing that an operator does. A press is a hold and a release in one.
struct Gesture {
  ActionId step{};
  bool press = false;
  bool operator==(const Gesture&) const = default;
};

[[nodiscard]] constexpr bool IsOperators(Verb verb) { return verb <= Verb::kBlock; }
[[nodiscard]] PostId PostOf(const Logic& logic, ActionId operators_action);
// Whether it breaks a seal, or works something that has one.
[[nodiscard]] bool IsEmergency(const Logic& logic, ActionId action);

// As `Check`, without the cost of a reason.
[[nodiscard]] bool Allows(const Logic& logic, const State& state, ActionId action);

// Takes the gesture. If it is refused, `state` stays as it was.
[[nodiscard]] std::optional<Step> Make(const Logic& logic, State& state, Gesture gesture);

// Lets points, barriers and motors arrive, unless a fault holds them, and adds the changes.
void LetPartsArrive(const Logic& logic, State& state, Step& step);
[[nodiscard]] State WithPartsArrived(const Logic& logic, State state);

}  // namespace seinhuis
