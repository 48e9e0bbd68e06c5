#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "server/core/interlocking/logic.h"
#include "server/tools/proof/circuit.h"
#include "server/tools/proof/goal.h"

namespace seinhuis::proof {

// When each action is taken to be possible at all, whatever the interlocking says to it.
using Assumed = Table<ActionId, Condition>;

// A `Logic` as a circuit. One clock tick is one `Take`: the inputs spell an action's id in binary,
// lowest bit first, and an action that is refused, assumed away or does not exist changes nothing.
//
// Each element of the station's memory has a latch for every state but its state at rest, so that
// all latches start false. Derived elements are gates.
class Model {
 public:
  Model(const Logic& logic, const Assumed& assumed);

  // A binary AIGER file whose one output is true when any of `goals` is met.
  [[nodiscard]] std::string ExportAny(std::span<const Goal> goals) const;
  // The same with an output for each goal.
  [[nodiscard]] std::string ExportEach(std::span<const Goal> goals) const;

  [[nodiscard]] std::size_t latches() const { return latches_; }

  // An element's value: exactly one of these bits is true, the one of its state.
  using Value = std::vector<Bit>;
  using Values = Table<ElementId, Value>;

 private:
  [[nodiscard]] std::vector<Bit> Encode(Circuit& circuit, std::span<const Goal> goals) const;

  Circuit circuit_;
  State rest_;
  Values now_;
  Values next_;
  std::size_t latches_ = 0;
};

// The engine settles an element only when something that it reads has changed; the model settles
// all of them at every tick. The two agree as long as none of these can be reached: states in which
// an element whose cases read itself would change once more.
[[nodiscard]] std::vector<Goal> UnsettledStates(const Logic& logic);

}  // namespace seinhuis::proof
