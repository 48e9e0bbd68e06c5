#include "server/training/robots/agenda.h"

#include <algorithm>
#include <tuple>

#include "server/core/station/moves.h"
#include "server/training/robots/dispatching.h"
#include "server/training/robots/orders.h"

namespace seinhuis::robots {
namespace {

// How long a step may fail to become possible before a post takes the way round it.
constexpr std::chrono::seconds kDetourAfter{90};

class AgendaMaker {
 public:
  AgendaMaker(const tracking::StationNow& station_now, const tracking::Tracker& tracker,
              PostId post)
      : station_now_(station_now),
        logic_(station_now.station.logic),
        tracker_(tracker),
        post_(post) {}

  std::vector<Task> Make() && {
    for (const tracking::Job& job : tracker_.jobs()) {
      for (std::size_t i = 0; i < job.marks.size(); ++i) {
        if (job.duty(i).post != post_) continue;
        if (job.IsNext(i)) ConsiderStep(job, i);
        if (auto task = DealWithSignal(station_now_, job, i)) tasks_.push_back(std::move(*task));
        if (job.duty(i).clears == job.procedure->signal) ConsiderRoute(job, i);
      }
    }
    if (station_now_.station.posts[post_].role == Post::Role::kDispatcher) {
      std::ranges::move(DealWithAutomaticSignals(station_now_, tracker_.procedures()),
                        std::back_inserter(tasks_));
    }
    ConsiderTidying();
    std::ranges::stable_sort(tasks_, {}, Precedence);
    return std::move(tasks_);
  }

 private:
  using Reason = HoldUp::Cause;

  // Stray controls are put back first. Then come work that has been begun and answers to rings.
  static std::tuple<int, ExerciseTime> Precedence(const Task& task) {
    if (task.type == Task::Type::kWait) {
      return {3 + static_cast<int>(task.hold_up.cause), task.job->due};
    }
    if (task.job == nullptr) return {0, {}};
    const Duty& duty = task.duty();
    const bool begun = task.job->IsEngagedIn(duty.part) || duty.rung;
    return {begun ? 1 : 2, task.job->due};
  }

  void ConsiderStep(const tracking::Job& job, std::size_t index) {
    const Duty& duty = job.duty(index);
    if (!IsOpen(station_now_.station, tracker_.jobs(), job, duty)) return;
    // A post that does not decide on the route acts as soon as it sees the indication that calls
    // for its step, whichever train that is for.
    const bool called = duty.move && !duty.when.IsAlways() && duty.when.Holds(station_now_.state);
    if (!job.IsDecidedBy(duty) && !job.IsEngagedIn(duty.part) && !called) return;

    Task task{.job = &job, .index = index};
    if (!job.HasReached(index)) {
      task.hold_up = {Reason::kTrain};
    } else if (duty.rung && !job.marks[*duty.rung].done) {
      task.hold_up = {Reason::kBell};
    } else if (auto hold_up = Doubts(job, duty)) {
      task.hold_up = std::move(*hold_up);
      FindWayOut(task);
    } else {
      Attempt(task);
      // If the signal is refused without a visible cause, the apparatus counts its release or
      // command as used by a train. The only remedy is to cancel the route and begin again.
      const bool used_up = duty.clears == job.procedure->signal && task.hold_up.refusal &&
                           task.hold_up.refusal->causes.empty();
      if (used_up && HasWaited(job, index, kDetourAfter)) {
        task.type = Task::Type::kCancelRoute;
      }
    }
    tasks_.push_back(std::move(task));
  }

  // The dispatcher's reasons to wait with this step. There are none for ringing to offer a train,
  // which commits nobody, or for a neighbour, who cannot see the station.
  [[nodiscard]] std::optional<HoldUp> Doubts(const tracking::Job& job, const Duty& duty) const {
    if (duty.part == Part::kOffer && (duty.IsRing() || !duty.when.Holds(station_now_.state))) {
      return std::nullopt;
    }
    if (duty.part == Part::kAsk && !job.IsDecidedBy(duty)) return std::nullopt;
    return Deliberate(station_now_, tracker_, job, duty.part);
  }

  void FindWayOut(Task& task) const {
    const tracking::Job& job = *task.job;
    const Reason cause = task.hold_up.cause;
    if (cause == Reason::kTurn) task.type = Task::Type::kTurn;
    if (cause != Reason::kTrack && cause != Reason::kRoom) return;
    if (job.claimed) {
      if (HasWaited(job, task.index, kDetourAfter)) task.type = Task::Type::kCancelRoute;
    } else if (auto itinerary = BetterWay(station_now_, tracker_, job)) {
      task.type = Task::Type::kReroute;
      task.itinerary = std::move(*itinerary);
    }
  }

  void Attempt(Task& task) const {
    const Duty& duty = task.duty();
    if (!duty.move || !duty.when.Holds(station_now_.state)) {
      task.hold_up = {Reason::kIndication};
    } else if (duty.holding && station_now_.state[*duty.holding] == kOff) {
      return Propose(task, Task::Type::kStep, MoveTo(logic_, *duty.holding, kOn));
    } else if (auto refusal = station_now_.Try(*duty.move)) {
      if (auto move = MakeWay(task, *refusal)) return Propose(task, Task::Type::kTidy, *move);
      task.hold_up = {.cause = Reason::kApparatus, .refusal = std::move(refusal)};
    } else {
      return Propose(task, Task::Type::kStep, *duty.move);
    }

    if (duty.otherwise.empty() || !HasWaited(*task.job, task.index, kDetourAfter)) return;
    const Move& detour = duty.otherwise[task.job->marks[task.index].detour % duty.otherwise.size()];
    if (!station_now_.Try(detour)) Propose(task, Task::Type::kDetour, detour);
  }

  static void Propose(Task& task, Task::Type type, Move move) {
    task.type = type;
    task.move = std::move(move);
  }

  // Someone left the control on its other side, or took the steps in an order that locks one of
  // them out. Then one of the job's own controls has to go back first.
  [[nodiscard]] std::optional<Move> MakeWay(const Task& task, const Refusal& refusal) const {
    const auto control = task.duty().control();
    if (!task.duty().IsStanding() || !control) return std::nullopt;
    if (refusal.obstacle == Obstacle::kNotch) return PutBack(*control);
    for (const Cause& cause : refusal.causes) {
      if (!IsOwnControl(cause.element) || cause.is == logic_.rest[cause.element]) continue;
      if (auto move = TakeBack(*task.job, cause.element)) return move;
      if (IsSpokenFor(cause.element)) continue;
      const auto locked =
          station_now_.Try(MoveTo(logic_, cause.element, logic_.rest[cause.element]));
      for (const Cause& holder : locked ? locked->causes : std::vector<Cause>()) {
        if (auto move = TakeBack(*task.job, holder.element)) return move;
      }
    }
    return std::nullopt;
  }

  // Puts back a control that the job has set, if that is this post's and no other job needs it.
  [[nodiscard]] std::optional<Move> TakeBack(const tracking::Job& job, ElementId control) const {
    if (job.cleared || !job.Sets(control) || !IsOwnControl(control)) return std::nullopt;
    const bool needed = std::ranges::any_of(tracker_.jobs(), [&](const tracking::Job& other) {
      return &other != &job && other.Holds(control);
    });
    return needed ? std::nullopt : PutBack(control);
  }

  [[nodiscard]] bool IsOwnControl(ElementId id) const {
    return logic_.elements[id].post == post_ && IsControl(logic_.elements[id].kind);
  }

  [[nodiscard]] std::optional<Move> PutBack(ElementId control) const {
    if (station_now_.state[control] == logic_.rest[control]) return std::nullopt;
    Move move = MoveTo(logic_, control, logic_.rest[control]);
    return move.step && !station_now_.Try(move) ? std::optional(std::move(move)) : std::nullopt;
  }

  // Deals with a route that someone set for a standing train that cannot reach it.
  void ConsiderRoute(const tracking::Job& job, std::size_t index) {
    if (!job.claimed || job.passed || !job.standing_since) return;
    if (station_now_.now - *job.standing_since < kDetourAfter) return;
    const tracking::Job* previous = tracking::PreviousLeg(tracker_.jobs(), job);
    if (previous != nullptr && !previous->claimed && !previous->passed) {
      tasks_.push_back({Task::Type::kCancelRoute, &job, index, {}, {}, {Reason::kTrain}});
    } else if (FacesAway(station_now_, job)) {
      tasks_.push_back({Task::Type::kTurn, &job, index, {}, {}, {Reason::kTurn}});
    }
  }

  void ConsiderTidying() {
    for (const ElementId id : logic_.elements.ids()) {
      if (station_now_.state[id] == logic_.rest[id] || !IsOwnControl(id) || IsSpokenFor(id))
        continue;
      if (auto move = PutBack(id)) tasks_.push_back({.type = Task::Type::kTidy, .move = *move});
    }
  }

  [[nodiscard]] bool IsSpokenFor(ElementId control) const {
    const auto is_for_step = [&](const Task& task) {
      if (task.job == nullptr || (task.type != Task::Type::kStep && !task.hold_up.refusal))
        return false;
      // A control that someone has set in advance counts as needed once its route is about to be
      // set.
      return task.duty().holding == control ||
             (!task.job->claimed && task.duty().part == Part::kSet && task.job->Sets(control));
    };
    return std::ranges::any_of(tasks_, is_for_step) ||
           std::ranges::any_of(tracker_.jobs(),
                               [&](const tracking::Job& job) { return job.Needs(control); });
  }

  [[nodiscard]] bool HasWaited(const tracking::Job& job, std::size_t index,
                               ExerciseTime patience) const {
    return station_now_.now - job.marks[index].since.value_or(station_now_.now) >= patience;
  }

  const tracking::StationNow& station_now_;
  const Logic& logic_;
  const tracking::Tracker& tracker_;
  PostId post_;
  std::vector<Task> tasks_;
};

}  // namespace

std::vector<Task> AgendaOf(const tracking::StationNow& station_now,
                           const tracking::Tracker& tracker, PostId post) {
  return AgendaMaker(station_now, tracker, post).Make();
}

}  // namespace seinhuis::robots
