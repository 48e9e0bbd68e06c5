#pragma once

#include <optional>

#include "server/core/station/procedure.h"

namespace seinhuis {

// The move that takes a control to a position; for a button, holding it or letting it go.
[[nodiscard]] Move MoveTo(const Logic& logic, ElementId control, StateIndex position);

[[nodiscard]] Move MoveOf(const Logic& logic, Gesture gesture);

// The first signal that goes to stop in this step.
[[nodiscard]] std::optional<ElementId> SignalDroppedBy(const Logic& logic, const Step& step);

// Whether a knob in this position has a notch to pass on its way back. The panel stops there, so it
// takes two actions for what is advised as one.
[[nodiscard]] bool IsAtOuterNotch(const Element& control, StateIndex position);

// What a move is for, as far as the control that it works tells: "Lay the points".
[[nodiscard]] Text PurposeOf(const Station& station, const Move& move);

}  // namespace seinhuis
