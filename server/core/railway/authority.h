#pragma once

#include <optional>

#include "server/core/railway/state.h"

// What a stop means to a train.
namespace seinhuis::railway {

// Permission to pass a stop.
struct Permission {
  Regime regime;                      // From there on.
  std::optional<WrittenOrder> order;  // Set if only an order permits it.
};

[[nodiscard]] bool Applies(const Layout& layout, const TrackInputs& inputs, StopId id,
                           Direction direction, Regime regime);

// `stood`: the train stands at this stop, or has.
[[nodiscard]] std::optional<Permission> MayPass(const Layout& layout, const TrackInputs& inputs,
                                                StopId stop, const Train& train, Regime regime,
                                                bool stood);

[[nodiscard]] bool HasStoodAt(const Layout& layout, const Train& train, StopId stop);

// Applies the permission to the train, and uses up its order for this stop.
void Pass(const Layout& layout, StopId stop, const Permission& permission, Train& train);

}  // namespace seinhuis::railway
