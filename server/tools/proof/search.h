#pragma once

#include <optional>
#include <span>
#include <string>
#include <tl/expected.hpp>
#include <vector>

#include "server/core/interlocking/logic.h"
#include "server/tools/proof/goal.h"
#include "server/tools/proof/model.h"
#include "server/tools/proof/solver.h"

namespace seinhuis::proof {

// Actions that the engine accepts, one after the other from rest, and that meet a goal. If the goal
// is a step, the last action is that step.
struct Trace {
  Goal goal;
  std::vector<ActionId> actions;
};

// A trace; or none, which is then proved not to exist; or why neither is known.
using Found = tl::expected<std::optional<Trace>, std::string>;

// Asks the solver about one interlocking. What it finds counts only once the engine has replayed
// it. The arguments must outlive this. Safe to use from several threads.
class Search {
 public:
  Search(const Logic& logic, const Assumed& assumed, const Solver& solver)
      : logic_(logic), assumed_(assumed), solver_(solver), model_(logic, assumed) {}

  [[nodiscard]] Found ForAny(std::span<const Goal> goals) const;
  // The same, but with no fault and no broken seal.
  [[nodiscard]] Found WithoutMishaps(std::span<const Goal> goals) const;

  // The same goal without detours: no one or two of the remaining actions can be left out.
  [[nodiscard]] Trace Shorten(Trace trace) const;

  [[nodiscard]] const Model& model() const { return model_; }

 private:
  // Runs `actions` on the engine until a goal is met, passing over those that do nothing.
  [[nodiscard]] std::optional<Trace> Replay(std::span<const ActionId> actions,
                                            std::span<const Goal> goals) const;

  const Logic& logic_;
  const Assumed& assumed_;
  const Solver& solver_;
  Model model_;
};

}  // namespace seinhuis::proof
