#pragma once

#include <functional>
#include <span>
#include <vector>

#include "server/core/interlocking/gesture.h"

namespace seinhuis {

// Why a state is not yet the wanted one: a condition has to hold, and an action to be possible.
struct Lack {
  Condition condition;
  std::optional<ActionId> action;
};

// Reasons backwards from a lack, through guards, effects and cases, to the few gestures that bear
// on it. A search that tried every lever would drown in those that make no difference.
class HelpfulGestures {
 public:
  // The answers are for `start`, and for the states that usable actions lead to from there.
  HelpfulGestures(const Logic& logic, const State& start,
                  const std::function<bool(ActionId)>& usable);

  // Those that are possible in `state`. The lack shows in `stuck`, which is `state` or follows it.
  [[nodiscard]] std::vector<Gesture> For(const Lack& lack, const State& stuck, const State& state);

 private:
  struct Writer {
    ElementId element{};
    ActionId action{};
    const Effect* effect = nullptr;
  };

  // These suppose that a state which an element has once had stays within reach. So what they deny
  // is impossible, and what they allow may be.
  bool Spread();
  [[nodiscard]] bool Could(const Condition& condition, bool hold) const;
  [[nodiscard]] bool CouldTake(ActionId action) const;
  [[nodiscard]] bool CouldBeLeft(std::span<const Case> cases, StateIndex wanted) const;

  void Begin(const State& state);
  void Want(const Condition& condition, bool hold);
  void WantState(ElementId element, StateIndex wanted);
  void WantLeft(std::span<const Case> cases, StateIndex wanted);
  void WantTaken(Gesture gesture);

  const Logic& logic_;
  std::vector<ActionId> usable_;  // Rising.
  std::vector<Writer> writers_;   // By element.
  Table<ElementId, StateSet> within_reach_;

  const State* state_ = nullptr;
  Table<ElementId, StateSet> wanted_;
  std::vector<Gesture> helpful_;
};

}  // namespace seinhuis
