#include "server/core/interlocking/gesture.h"

#include <algorithm>

#include "server/core/interlocking/lookup.h"

namespace seinhuis {
namespace {

// One part may start the next. A user's station may have parts that restart each other for ever.
constexpr int kMostRoundsOfArrivals = 4;

void Append(const Step& more, Step& step) {
  step.changes.insert(step.changes.end(), more.changes.begin(), more.changes.end());
  step.messages.insert(step.messages.end(), more.messages.begin(), more.messages.end());
}

}  // namespace

PostId PostOf(const Logic& logic, ActionId operators_action) {
  return logic.elements[logic.actions[operators_action].subjects.front()].post.value_or(PostId{});
}

bool IsEmergency(const Logic& logic, ActionId action) {
  const Action& taken = logic.actions[action];
  return taken.verb == Verb::kUnseal ||
         (taken.verb == Verb::kHold && logic.elements[taken.subjects.front()].seal);
}

bool Allows(const Logic& logic, const State& state, ActionId action) {
  const Action& asked = logic.actions[action];
  return asked.idle.Holds(state) || std::ranges::all_of(asked.guards, [&](const Guard& guard) {
           return guard.allows.Holds(state);
         });
}

std::optional<Step> Make(const Logic& logic, State& state, Gesture gesture) {
  if (!Allows(logic, state, gesture.step)) return std::nullopt;
  Step step = Take(logic, state, gesture.step).value();
  if (!gesture.press) return step;
  const ElementId button = logic.actions[gesture.step].subjects.front();
  if (const auto release = FindAction(logic, Verb::kRelease, button)) {
    if (const auto up = Take(logic, state, *release)) Append(*up, step);
  }
  return step;
}

void LetPartsArrive(const Logic& logic, State& state, Step& step) {
  bool any = true;
  for (int round = 0; any && round < kMostRoundsOfArrivals; ++round) {
    any = false;
    for (const Drive& drive : logic.drives) {
      if (state[drive.element] != kMoving || !Allows(logic, state, drive.settle)) continue;
      Append(Take(logic, state, drive.settle).value(), step);
      any = true;
    }
  }
}

State WithPartsArrived(const Logic& logic, State state) {
  Step step;
  LetPartsArrive(logic, state, step);
  return state;
}

}  // namespace seinhuis
