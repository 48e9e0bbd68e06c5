#pragma once

#include <optional>
#include <tl/expected.hpp>
#include <vector>

#include "server/core/interlocking/logic.h"
#include "server/core/interlocking/refusal.h"

namespace seinhuis {

struct Change {
  ElementId element{};
  StateIndex from = 0;
  StateIndex to = 0;
  bool operator==(const Change&) const = default;
};

struct Step {
  std::vector<Change> changes;  // Each element at most once, causes before their consequences.
  std::vector<const Message*> messages;  // Into the `Logic`.
};

// What prevents `action`, if anything. A refusal is the first guard that fails.
[[nodiscard]] std::optional<Refusal> Check(const Logic& logic, const State& state, ActionId action);

// Takes the action, or refuses it and leaves `state` as it was.
[[nodiscard]] tl::expected<Step, Refusal> Take(const Logic& logic, State& state, ActionId action);

// Brings every element with cases up to date, after its memory has been filled in from outside.
void Settle(const Logic& logic, State& state);

}  // namespace seinhuis
