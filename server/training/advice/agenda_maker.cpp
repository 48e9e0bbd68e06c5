#include "server/training/advice/agenda_maker.h"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "server/core/station/moves.h"

namespace seinhuis::advice {
namespace {

constexpr int kThreads = ThreadOf(Part::kReport) + 1;

bool ShareALine(const Procedure& one, const Procedure& other) {
  const auto uses = [&](const Berth& berth) {
    return berth.line && (berth.line == other.from.line || berth.line == other.to.line);
  };
  return uses(one.from) || uses(one.to);
}

}  // namespace

AgendaMaker::AgendaMaker(const StationNow& station_now, const Safety& safety, Jobs jobs,
                         const Grants& grants, Detours& detours)
    : station_now_(station_now),
      logic_(station_now.station.logic),
      state_(station_now.state),
      safety_(safety),
      jobs_(jobs),
      claims_(station_now, jobs, grants),
      earlier_detours_(std::exchange(detours, {})),
      detours_(detours) {
  ranked_.reserve(jobs.size());
  for (const Job& job : jobs) ranked_.push_back(&job);
  std::ranges::sort(ranked_, {}, [&](const Job* job) {
    return std::tuple(claims_.GrantOf(*job).rank, job->passed.value_or(job->due), job);
  });
}

Agenda AgendaMaker::Finish(bool last_resort) && {
  Protect();
  GoOnWithLastResort();
  for (const Job* job : ranked_) WorkBehindTrain(*job);
  for (const Job* job : ranked_) {
    const railway::Train* train = job->gone ? nullptr : station_now_.FindTrain(job->train);
    if (train == nullptr) continue;
    const bool by_order = safety_.FollowerOf(*train) != nullptr;
    for (int thread = 0; thread < kThreads; ++thread) {
      auto stage = StageOf(station_now_, jobs_, *job, claims_.GrantOf(*job), thread, by_order);
      if (stage) WorkTowardsSignal(*job, std::move(*stage));
    }
  }
  for (const railway::Train& train : station_now_.railway.state().trains) HelpTrain(train);
  Tidy();
  if (IsAtAStandstill()) {
    BreakStandstill(last_resort);
    agenda_.standstill = agenda_.tasks.empty();
  }
  std::ranges::stable_sort(agenda_.tasks, {}, &Task::type);
  return std::move(agenda_);
}

void AgendaMaker::Protect() {
  for (const Danger& danger : safety_.dangers()) {
    if (danger.cure.IsNever()) continue;
    const Goal is_over = [this, &danger](State& state) -> std::optional<Lack> {
      for (Danger& left : safety_.DangersIn(state)) {
        if (left.train == danger.train && left.type == danger.type &&
            left.subject == danger.subject) {
          return Lack{std::move(left.cure)};
        }
      }
      return std::nullopt;
    };
    const Task task{.type = Task::Type::kProtect,
                    .train = danger.train->number,
                    .why = Describe(station_now_.station, danger)};
    const std::string purpose = fmt::format("protect {} {}", task.train, danger.subject);
    if (AdviseDetour(purpose, is_over, {.may_stop_any = true}, task)) continue;
    AdviseDetour(purpose + " at once", is_over, {.may_stop_any = true, .may_overrun = true}, task);
  }
}

void AgendaMaker::WorkTowardsSignal(const Job& job, Stage stage) {
  const std::vector<std::size_t> duties = stage.duties;
  const int thread = ThreadOf(job.duty(duties.front()).part);
  Goal goal = [this, stage = std::move(stage)](State& state) {
    return stage.TryOn(station_now_.station, safety_, state);
  };
  State end = WithPartsArrived(logic_, state_);
  const std::optional<Lack> lack = goal(end);
  if (lack && !lack->condition.IsNever()) {
    // A train that has overrun its signal is better ordered on than given its route anew.
    const railway::Train* train = station_now_.FindTrain(job.train);
    if (train != nullptr && train->overran && station_now_.IsSet(*job.procedure->route)) return;
    const std::string purpose = fmt::format("{} {} {}", job.train, job.procedure->id, thread);
    const bool may_search = !WillOthersChangeThings(job);
    const bool under_way = !DetourFor(purpose).steps.empty();
    if ((may_search || under_way) &&
        AdviseDetour(purpose, goal,
                     {.fixed = HeldAgainst(&job), .train = job.train, .may_search = may_search},
                     {.type = Task::Type::kMend, .train = job.train, .procedure = job.procedure})) {
      agenda_.with_a_way.push_back(&job);
      return;
    }
  }

  // Without a way to the signal yet, each post goes as far as it can.
  std::vector<PostId> posts;
  for (const std::size_t i : duties) {
    const Duty& duty = job.duty(i);
    if (job.IsDone(i, state_) || std::ranges::count(posts, duty.post) > 0) continue;
    posts.push_back(duty.post);
    if (!duty.rung || job.IsDone(*duty.rung, state_)) AdviseStep(job, i);
  }
  if (lack) return;
  prospects_.push_back({std::move(goal)});
  agenda_.with_a_way.push_back(&job);
}

// What seems to be in the way may only be work that is still going on.
bool AgendaMaker::WillOthersChangeThings(const Job& job) const {
  const auto is_related = [&](const Procedure& other) {
    return (other.uses & job.procedure->uses) != 0 || ShareALine(other, *job.procedure);
  };
  const auto is_due = [&](const Task& task) {
    return task.procedure != nullptr && (task.train == job.train || is_related(*task.procedure));
  };
  const auto runs_ahead = [&](const Job& other) {
    if (other.train == job.train || other.gone || !other.entered) return false;
    const bool ahead = other.passed
                           ? other.procedure->to.line && other.procedure->to == job.procedure->to
                           : !job.entered && other.procedure->from == job.procedure->from;
    const railway::Train* train = ahead ? station_now_.FindTrain(other.train) : nullptr;
    return train != nullptr && !station_now_.Stands(*train);
  };
  return std::ranges::any_of(agenda_.tasks, is_due) || std::ranges::any_of(jobs_, runs_ahead);
}

// The controls that jobs of a higher rank hold.
std::vector<ElementId> AgendaMaker::HeldAgainst(const Job* job) const {
  std::vector<ElementId> held;
  for (const Job* other : ranked_) {
    if (other == job) break;
    const railway::Train* train = station_now_.FindTrain(other->train);
    const bool too_long = job != nullptr && other->train == job->train && other->passed &&
                          train != nullptr && train->wait == Wait::kAuthority;
    if (too_long || claims_.GrantOf(*other).stranded) continue;
    for (const Duty& duty : other->procedure->duties) {
      if (duty.control() && claims_.Holds(*other, *duty.control())) held.push_back(*duty.control());
    }
  }
  return held;
}

AgendaMaker::Outcome AgendaMaker::AdviseStep(const Job& job, std::size_t index) {
  const Duty& duty = job.duty(index);
  if (!job.HasReached(index)) return Outcome::kNotYet;
  if (!duty.move || !duty.when.Holds(state_)) return Outcome::kImpossible;
  Task task{Task::Type::kStep, duty.post, *duty.move, job.train, job.procedure, index};
  if (duty.move->step) {
    // A button is not held, or pressed, before that can do any good.
    State state = state_;
    if (duty.holding) (void)Make(logic_, state, MoveTo(logic_, *duty.holding, kOn).gesture());
    if (!Allows(logic_, state, *duty.move->step)) return Outcome::kImpossible;
    if (duty.IsStanding() && duty.done && !duty.control()) {
      (void)Make(logic_, state, duty.move->gesture());
      if (!duty.done->Holds(WithPartsArrived(logic_, state))) return Outcome::kImpossible;
    }
    if (duty.holding && state_[*duty.holding] == kOff) {
      task.move = MoveTo(logic_, *duty.holding, kOn);
      task.duty.reset();
    }
  }
  return Advise(std::move(task)) ? Outcome::kAdvised : Outcome::kNotYet;
}

// Every piece of advice comes through here, and is checked against the railway.
bool AgendaMaker::Advise(Task task) {
  const auto same =
      std::ranges::find_if(agenda_.tasks, [&](const Task& t) { return t.SameAs(task); });
  if (same != agenda_.tasks.end()) {
    if (task.duty && !same->duty) {
      same->train = std::move(task.train);
      same->procedure = task.procedure;
      same->duty = task.duty;
    }
    return true;
  }
  if (task.move.step) {
    State state = state_;
    std::optional<Step> step = Make(logic_, state, task.move.gesture());
    if (!step) return false;
    const auto is_safe = [&] {
      const Consequence consequence = safety_.Weigh(*step, state);
      if (task.type == Task::Type::kProtect) return consequence.RisksOnlyAnOverrun();
      if (task.type == Task::Type::kTidy && consequence.stopped != nullptr &&
          !MayBeStopped(*consequence.stopped))
        return false;
      return consequence.IsSafe();
    };
    if (!is_safe()) return false;
    const std::size_t at_once = step->changes.size();
    LetPartsArrive(logic_, state, *step);
    if ((step->changes.size() > at_once && !is_safe()) || SpoilsAProspect(state)) return false;
  }
  agenda_.tasks.push_back(std::move(task));
  return true;
}

// A signal that was cleared for a train without a plan is all that it has.
bool AgendaMaker::MayBeStopped(const railway::Train& train) const {
  return NextLegOf(jobs_, train.number) != nullptr;
}

bool AgendaMaker::SpoilsAProspect(const State& state) const {
  const SearchRules no_rules{[](ActionId) { return true; },
                             [](const Step&, const State&) { return true; }};
  return std::ranges::any_of(prospects_, [&](const Prospect& prospect) {
    State end = state;
    return !Follow(logic_, end, prospect.detour, no_rules) || prospect.goal(end);
  });
}

}  // namespace seinhuis::advice
