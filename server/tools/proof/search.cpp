#include "server/tools/proof/search.h"

#include <algorithm>
#include <utility>

#include "server/core/interlocking/step.h"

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
  const auto is_met = [&](const Goal& goal) { return goal.IsMet(before, state); };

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
  const auto leave_out_one = [&] {
    for (std::size_t one = trace.actions.size(); one-- > 0;) {
      if (leave_out(one, one)) return true;
    }
    return false;
  };
  const auto leave_out_two = [&] {
    for (std::size_t one = 0; one < trace.actions.size(); ++one) {
      for (std::size_t other = 0; other < one; ++other) {
        if (leave_out(other, one)) return true;
      }
    }
    return false;
  };
  // Single actions go first, being far fewer to try; pairs are a lever moved and moved back.
  while (leave_out_one() || leave_out_two()) {
  }
  return trace;
}

}  // namespace seinhuis::proof
