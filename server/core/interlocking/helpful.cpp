#include "server/core/interlocking/helpful.h"

#include <algorithm>
#include <utility>

namespace seinhuis {

HelpfulGestures::HelpfulGestures(const Logic& logic, const State& start,
                                 const std::function<bool(ActionId)>& usable)
    : logic_(logic), within_reach_(start.size()), wanted_(start.size()) {
  for (const ActionId id : logic.actions.ids()) {
    const Action& action = logic.actions[id];
    if (action.verb != Verb::kSettle && !(IsOperators(action.verb) && usable(id))) continue;
    usable_.push_back(id);
    for (const Effect& effect : action.effects) writers_.push_back({effect.element, id, &effect});
  }
  std::ranges::stable_sort(writers_, {}, &Writer::element);
  for (const ElementId id : start.ids()) within_reach_[id] = Only(start[id]);
  while (Spread()) {
  }
}

bool HelpfulGestures::Spread() {
  bool grew = false;
  const auto is_new = [&](ElementId element, StateIndex state) {
    return (within_reach_[element] & Only(state)) == 0;
  };
  const auto add = [&](ElementId element, StateIndex state) {
    within_reach_[element] |= Only(state);
    grew = true;
  };
  for (const auto& [element, action, effect] : writers_) {
    if (is_new(element, effect->state) && Could(effect->when, true) && CouldTake(action)) {
      add(element, effect->state);
    }
  }
  for (const ElementId id : logic_.settle_order) {
    const std::span cases = logic_.elements[id].cases;
    for (std::size_t i = 0; i < cases.size(); ++i) {
      const auto& [when, state] = cases[i];
      if (is_new(id, state) && Could(when, true) && CouldBeLeft(cases.first(i), state)) {
        add(id, state);
      }
    }
  }
  return grew;
}

bool HelpfulGestures::Could(const Condition& condition, bool hold) const {
  if (condition.op == Condition::Op::kIs) {
    return (within_reach_[condition.element] & (hold ? condition.states : ~condition.states)) != 0;
  }
  const auto could = [&](const Condition& operand) { return Could(operand, hold); };
  return (condition.op == Condition::Op::kAll) == hold
             ? std::ranges::all_of(condition.operands, could)
             : std::ranges::any_of(condition.operands, could);
}

bool HelpfulGestures::CouldTake(ActionId action) const {
  const Action& taken = logic_.actions[action];
  return Could(taken.idle, false) && std::ranges::all_of(taken.guards, [&](const Guard& guard) {
           return Could(guard.allows, true);
         });
}

// Whether the cases that would overrule the wanted state could all fail.
bool HelpfulGestures::CouldBeLeft(std::span<const Case> cases, StateIndex wanted) const {
  return std::ranges::all_of(
      cases, [&](const Case& other) { return other.state == wanted || Could(other.when, false); });
}

std::vector<Gesture> HelpfulGestures::For(const Lack& lack, const State& stuck,
                                          const State& state) {
  const auto is_usable = [&](ActionId action) {
    return std::ranges::binary_search(usable_, action);
  };
  const auto could_be_allowed = [&](const Guard& guard) { return Could(guard.allows, true); };
  const std::span<const Guard> guards =
      lack.action ? logic_.actions[*lack.action].guards : std::span<const Guard>();
  if (!Could(lack.condition, true) || !std::ranges::all_of(guards, could_be_allowed)) return {};

  Begin(stuck);
  Want(lack.condition, true);
  for (const Guard& guard : guards) Want(guard.allows, true);
  const auto is_idle = [&](Gesture gesture) {
    return logic_.actions[gesture.step].idle.Holds(state);
  };
  if (stuck != state) {
    const std::vector<Gesture> later = std::move(helpful_);
    Begin(state);
    for (const Gesture gesture : later) {
      if (!is_idle(gesture)) WantTaken(gesture);
    }
  }
  std::erase_if(helpful_, [&](Gesture gesture) {
    return !IsOperators(logic_.actions[gesture.step].verb) || !is_usable(gesture.step) ||
           is_idle(gesture) || !Allows(logic_, state, gesture.step);
  });
  return std::move(helpful_);
}

void HelpfulGestures::Begin(const State& state) {
  state_ = &state;
  std::ranges::fill(wanted_, 0);
  helpful_.clear();
}

// Whether all operands are needed or any one will do, each that fails is worth pursuing.
void HelpfulGestures::Want(const Condition& condition, bool hold) {
  if (condition.Holds(*state_) == hold || !Could(condition, hold)) return;
  for (const Condition& operand : condition.operands) Want(operand, hold);
  if (condition.op != Condition::Op::kIs) return;

  const auto states =
      within_reach_[condition.element] & (hold ? condition.states : ~condition.states);
  for (StateIndex state = 0; (states >> state) != 0; ++state) {
    if ((states & Only(state)) != 0) WantState(condition.element, state);
  }
}

void HelpfulGestures::WantState(ElementId element, StateIndex wanted) {
  if ((wanted_[element] & Only(wanted)) != 0) return;
  wanted_[element] |= Only(wanted);

  const std::span cases = logic_.elements[element].cases;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (cases[i].state != wanted || !Could(cases[i].when, true)) continue;
    Want(cases[i].when, true);
    WantLeft(cases.first(i), wanted);
  }
  for (const Writer& writer : std::ranges::equal_range(writers_, element, {}, &Writer::element)) {
    if (writer.effect->state != wanted) continue;
    if (!Could(writer.effect->when, true) || !CouldTake(writer.action)) continue;
    const Action& action = logic_.actions[writer.action];
    // A button is kept down only for the sake of being down.
    WantTaken({writer.action, action.verb == Verb::kHold && action.subjects.front() != element});
    Want(writer.effect->when, true);
    WantLeft(cases, wanted);
  }
}

void HelpfulGestures::WantLeft(std::span<const Case> cases, StateIndex wanted) {
  for (const Case& other : cases) {
    if (other.state != wanted) Want(other.when, false);
  }
}

void HelpfulGestures::WantTaken(Gesture gesture) {
  if (std::ranges::find(helpful_, gesture) != helpful_.end()) return;
  helpful_.push_back(gesture);
  const Action& action = logic_.actions[gesture.step];
  Want(action.idle, false);
  for (const Guard& guard : action.guards) Want(guard.allows, true);
}

}  // namespace seinhuis
