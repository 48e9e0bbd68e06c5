// The part of `AgendaMaker` that searches the interlocking, and keeps what it finds.
#include <algorithm>

#include "server/core/station/moves.h"
#include "server/training/advice/agenda_maker.h"

namespace seinhuis::advice {
namespace {

// A search that failed is tried again this often while trains move.
constexpr std::chrono::seconds kSearchAgainAfter{30};

// In states. Starting a train that no procedure will move is worth no more than this.
constexpr std::size_t kLongSearch = 300;
constexpr std::chrono::minutes kRestAfterALongSearch{2};

class Fnv1a {
 public:
  void Add(std::uint64_t value) { hash_ = (hash_ ^ value) * kPrime; }
  [[nodiscard]] std::uint64_t hash() const { return hash_; }

 private:
  static constexpr std::uint64_t kPrime = 0x100000001b3;
  std::uint64_t hash_ = 0xcbf29ce484222325;
};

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
  const auto drops_a_signal = [&](const Change& change) {
    return logic.elements[change.element].kind == Kind::kSein && change.to == kAspectStop;
  };
  State state = start;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    const std::optional<Step> step = Make(logic, state, steps[i]);
    if (!step || safety.Weigh(*step, state).stopped == nullptr) continue;
    const auto dropped = std::ranges::find_if(step->changes, drops_a_signal);
    if (i == 0 || dropped == step->changes.end()) return;
    const std::optional<Gesture> first = PutBack(logic, start, dropped->element);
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
    const std::uint64_t situation = Fingerprint(latitude);
    if (!latitude.may_search || detour.failed_in == situation) return false;
    if (station_now_.now < detour.rests_until) return false;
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
  Fnv1a fingerprint;
  for (const StateIndex state : state_) fingerprint.Add(state);
  for (const ElementId control : latitude.fixed)
    fingerprint.Add(static_cast<std::uint64_t>(control));
  for (const railway::Train& train : station_now_.railway.state().trains) {
    fingerprint.Add(static_cast<std::uint64_t>(
        station_now_.Stands(train) ? train.head : station_now_.now / kSearchAgainAfter));
    fingerprint.Add(train.orders.size());
  }
  return fingerprint.hash();
}

}  // namespace seinhuis::advice
