#include "server/proof/search.h"

#include <algorithm>
#include <utility>

#include "server/interlocking/step.h"

namespace seinhuis::proof {

Found Search::ForAny(std::span<const Goal> goals) const {
  const auto answer = solver_.Solve(model_.ExportAny(goals));
  if (!answer) return tl::make_unexpected(answer.error());
  if (!*answer) return std::nullopt;

  std::vector<ActionId> actions;
  for (const unsigned number : **answer) {
    if (number < logic_.actions.size()) actions.push_back(static_cast<ActionId>(number));
  }
  if (auto trace = Replay(actions, goals)) return trace;
  return tl::make_unexpected("the model checker's trace does not reproduce on the engine");
}

Found Search::WithoutMishaps(std::span<const Goal> goals) const {
  Assumed assumed = assumed_;
  for (const ActionId action : logic_.actions.ids()) {
    const Verb verb = logic_.actions[action].verb;
    if (verb == Verb::kFault || verb == Verb::kUnseal) assumed[action] = Never();
  }
  return Search(logic_, assumed, solver_).ForAny(goals);
}

std::optional<Trace> Search::Replay(std::span<const ActionId> actions,
                                    std::span<const Goal> goals) const {
  State before = logic_.rest;
  State state = logic_.rest;
  std::vector<ActionId> taken;
  const auto is_met = [&](const Goal& goal) {
    return goal.IsStep() ? goal.now.Holds(before) && goal.next.Holds(state) : goal.now.Holds(state);
  };

  auto met = std::ranges::find_if(goals, is_met);
  for (const ActionId action : actions) {
    if (met != goals.end()) break;
    if (!assumed_[action].Holds(state)) continue;
    before = state;
    if (!Take(logic_, state, action) || state == before) continue;
    taken.push_back(action);
    met = std::ranges::find_if(goals, is_met);
  }
  if (met == goals.end()) return std::nullopt;
  return Trace{*met, std::move(taken)};
}

Trace Search::Shorten(Trace trace) const {
  const auto leave_out = [&](std::size_t first, std::size_t second) {
    std::vector<ActionId> rest;
    for (std::size_t index = 0; index < trace.actions.size(); ++index) {
      if (index != first && index != second) rest.push_back(trace.actions[index]);
    }
    auto shorter = Replay(rest, {&trace.goal, 1});
    if (shorter) trace.actions = std::move(shorter->actions);
    return shorter.has_value();
  };
  // Single actions go first, being far fewer to try; pairs are a lever moved and moved back.
  for (bool shortened = true; std::exchange(shortened, false);) {
    for (std::size_t one = trace.actions.size(); one-- > 0;) {
      if (one < trace.actions.size()) shortened |= leave_out(one, one);
    }
    for (std::size_t one = 0; one < trace.actions.size() && !shortened; ++one) {
      for (std::size_t other = 0; other < one && !shortened; ++other) {
        shortened = leave_out(other, one);
      }
    }
  }
  return trace;
}

}  // namespace seinhuis::proof
