#include "server/core/interlocking/step.h"

#include <algorithm>
#include <bitset>

namespace seinhuis {
namespace {

StateIndex Settled(const Element& element, StateIndex present, const State& state) {
  for (const Case& option : element.cases) {
    if (option.when.Holds(state)) return option.state;
  }
  return present;
}

// Writes to a state, and settles only the elements that the writes can have affected.
class Propagation {
 public:
  Propagation(const Logic& logic, State& state) : logic_(logic), state_(state) {
    constexpr std::size_t kUsualChanges = 16;
    changes_.reserve(kUsualChanges);
  }

  void Write(ElementId element, StateIndex to) {
    const StateIndex from = std::exchange(state_[element], to);
    if (from == to) return;
    if (const auto earlier = std::ranges::find(changes_, element, &Change::element);
        earlier != changes_.end()) {
      earlier->to = to;
    } else {
      changes_.push_back({element, from, to});
    }
    stale_[Bit(element)] = true;
    for (const ElementId reader : logic_.readers[element]) stale_[Bit(reader)] = true;
  }

  std::vector<Change> Finish() && {
    for (const ElementId id : logic_.settle_order) {
      if (stale_[Bit(id)]) Write(id, Settled(logic_.elements[id], state_[id], state_));
    }
    std::erase_if(changes_, [](const Change& change) { return change.from == change.to; });
    return std::move(changes_);
  }

 private:
  static std::size_t Bit(ElementId element) { return static_cast<std::size_t>(element); }

  const Logic& logic_;
  State& state_;
  std::bitset<kMostElements> stale_;
  std::vector<Change> changes_;
};

}  // namespace

std::optional<Refusal> Check(const Logic& logic, const State& state, ActionId action) {
  const Action& asked = logic.actions[action];
  if (asked.idle.Holds(state)) return std::nullopt;
  for (const Guard& guard : asked.guards) {
    if (guard.allows.Holds(state)) continue;
    return Refusal{.obstacle = guard.obstacle,
                   .subjects = asked.subjects,
                   .lock = guard.lock,
                   .causes = CausesOf(logic, state, guard.blame ? *guard.blame : guard.allows)};
  }
  return std::nullopt;
}

tl::expected<Step, Refusal> Take(const Logic& logic, State& state, ActionId action) {
  if (auto refusal = Check(logic, state, action)) return tl::make_unexpected(std::move(*refusal));
  const Action& taken = logic.actions[action];
  Step step;
  if (taken.idle.Holds(state)) return step;

  for (const Message& message : taken.messages) {
    if (message.when.Holds(state)) step.messages.push_back(&message);
  }
  std::vector<const Effect*> chosen;
  chosen.reserve(taken.effects.size());
  for (const Effect& effect : taken.effects) {
    if (effect.when.Holds(state)) chosen.push_back(&effect);
  }

  Propagation propagation(logic, state);
  for (const Effect* effect : chosen) propagation.Write(effect->element, effect->state);
  step.changes = std::move(propagation).Finish();
  return step;
}

void Settle(const Logic& logic, State& state) {
  for (const ElementId id : logic.settle_order) {
    state[id] = Settled(logic.elements[id], state[id], state);
  }
}

}  // namespace seinhuis
