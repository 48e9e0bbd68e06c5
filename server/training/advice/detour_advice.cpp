// The part of `AgendaMaker` that searches the interlocking, and keeps what it finds.
#include <algorithm>

#include "server/base/fnv.h"
#include "server/core/station/moves.h"
#include "server/training/advice/agenda_maker.h"

namespace seinhuis::advice {
namespace {

// A search that failed is tried again this often while trains move.
constexpr std::chrono::seconds kSearchAgainAfter{30};

// In states. Starting a train that no procedure will move is worth no more than this.
constexpr std::size_t kLongSearch = 300;
constexpr std::chrono::minutes kRestAfterALongSearch{2};

std::optional<Gesture> PutBack(const Logic& logic, const State& state, ElementId signal) {
  for (const ActionId id : logic.actions.ids()) {
    if (logic.actions[id].verb != Verb::kSet) continue;
    if (State after = state; Make(logic, after, {id}) && after[signal] == kAspectStop)
      return {{id}};
  }
  return std::nullopt;
}

// The shortest way may drop a signal only at a later step, such as after a seal is broken. Its
// train loses room meanwhile, so it is worth an extra step to put that signal back now.
void StopTrainFirst(const Logic& logic, const Safety& safety, const State& start,
                    std::vector<Gesture>& steps) {
  State state = start;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const std::optional<Step> step = Make(logic, state, steps[i]);
    if (!step || safety.Weigh(*step, state).stopped == nullptr) continue;
    const std::optional<ElementId> dropped = SignalDroppedBy(logic, *step);
    if (i == 0 || !dropped) return;
    const std::optional<Gesture> first = PutBack(logic, start, *dropped);
    if (first && std::ranges::count(steps, *first) == 0) steps.insert(steps.begin(), *first);
    return;
  }
}

}  // namespace

bool AgendaMaker::AdviseDetour(const std::string& purpose, const Goal& goal,
                               const Latitude& latitude, Task task) {
  Detour& detour = DetourFor(purpose);
  SearchRules rules = RulesFor(latitude);
  if (latitude.may_send) rules.most_states = kLongSearch;
  if (!detour.Revise(logic_, state_, goal, rules)) {
    if (!latitude.may_search || station_now_.now < detour.rests_until) return false;
    const std::uint64_t situation = Fingerprint(latitude);
    if (detour.failed_in == situation) return false;
    std::size_t states = 0;
    const Goal counting = [&](State& state) {
      ++states;
      return goal(state);
    };
    std::optional<std::vector<Gesture>> way = Search(logic_, state_, counting, rules);
    if (!way) {
      detour.failed_in = situation;
      if (states >= kLongSearch) detour.rests_until = station_now_.now + kRestAfterALongSearch;
      return false;
    }
    detour.steps = std::move(*way);
  }
  if (latitude.may_stop_any) StopTrainFirst(logic_, safety_, state_, detour.steps);
  const auto is_emergency = [&](Gesture step) { return IsEmergency(logic_, step.step); };
  if (latitude.patient && std::ranges::any_of(detour.steps, is_emergency)) return true;
  // Without steps, it only takes moving parts to arrive.
  if (!detour.steps.empty()) {
    task.move = MoveOf(logic_, detour.steps.front());
    task.post = PostOf(logic_, detour.steps.front().step);
    Advise(std::move(task));
  }
  prospects_.push_back({goal, detour.steps});
  return true;
}

Detour& AgendaMaker::DetourFor(const std::string& purpose) {
  if (auto earlier = earlier_detours_.extract(purpose)) detours_.insert(std::move(earlier));
  return detours_.try_emplace(purpose, Detour{.since = station_now_.now}).first->second;
}

SearchRules AgendaMaker::RulesFor(const Latitude& latitude) const {
  const auto usable = [this, &latitude](ActionId id) {
    const Action& action = logic_.actions[id];
    if (latitude.only_by && PostOf(logic_, id) != latitude.only_by) return false;
    if (std::ranges::count(latitude.fixed, action.subjects.front()) > 0) return false;
    // Trains stand still in a search, so a line that is not clear now will not be later.
    return std::ranges::none_of(action.messages, [&](const Message& message) {
      return message.when.IsAlways() && safety_.Weigh({.messages = {&message}}, state_).danger;
    });
  };
  const auto lawful = [this, &latitude](const Step& step, const State& state) {
    const Consequence consequence = safety_.Weigh(step, state);
    const railway::Train* let_go = consequence.let_go;
    const railway::Train* stopped = consequence.stopped;
    return (latitude.may_overrun ? consequence.RisksOnlyAnOverrun() : consequence.IsSafe()) &&
           (let_go == nullptr || (latitude.may_send && let_go->number == latitude.train)) &&
           (stopped == nullptr || latitude.may_stop_any || stopped->number == latitude.train ||
            MayBeStopped(*stopped));
  };
  return {usable, lawful};
}

std::uint64_t AgendaMaker::Fingerprint(const Latitude& latitude) const {
  std::uint64_t hash = kFnvOfNothing;
  for (const StateIndex state : state_) hash = FnvMix(hash, state);
  for (const ElementId control : latitude.fixed) hash = FnvMix(hash, control);
  for (const railway::Train& train : station_now_.railway.state().trains) {
    hash = FnvMix(hash,
                  station_now_.Stands(train) ? train.head : station_now_.now / kSearchAgainAfter);
    hash = FnvMix(hash, train.orders.size());
  }
  return hash;
}

}  // namespace seinhuis::advice
