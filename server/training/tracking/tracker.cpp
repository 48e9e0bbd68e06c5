#include "server/training/tracking/tracker.h"

#include <algorithm>
#include <ranges>

#include "server/training/advice/deadlock.h"
#include "server/training/advice/dispatching.h"
#include "server/training/advice/room.h"
#include "server/training/tracking/judge.h"
#include "server/training/tracking/route_fit.h"

namespace seinhuis::tracking {
namespace {

using advice::Job;
using advice::StationNow;
using advice::Task;

constexpr std::chrono::minutes kLookRoundEvery{1};
// A slip that needs no mending is mentioned for this long.
constexpr std::chrono::seconds kSlipRemembered{60};

State StateBefore(const StationNow& station_now, const History& history, std::size_t index) {
  State state = station_now.state;
  for (std::size_t i = history.size(); i-- > index;) {
    if (history[i].station != station_now.id) continue;
    for (const Change& change : std::views::reverse(history[i].changes)) {
      state[change.element] = change.from;
    }
  }
  return state;
}

std::optional<Move> MoveMade(const Logic& logic, const Entry& entry) {
  const auto& operation = std::get<Entry::Operation>(entry.what);
  if (std::holds_alternative<language::Phone>(operation.action)) return std::nullopt;
  Move move{operation.action, operation.step};
  if (std::holds_alternative<language::Ring>(move.action))
    move.rings = entry.messages.front().to.post;
  if (std::holds_alternative<language::Set>(move.action)) {
    move.control = logic.actions[*move.step].subjects.front();
  }
  return move;
}

}  // namespace

void Tracker::Begin(const StationNow& station_now) {
  for (const railway::Train& train : station_now.railway.state().trains) {
    Plans(station_now, jobs_).Welcome(train.number, queues_);
  }
  tasks_ = Look(station_now);
  for (Task& task : tasks_) task.since = station_now.now;
}

bool Tracker::IsAtRest() const {
  return jobs_.empty() && slips_.empty() && std::ranges::all_of(tasks_, &Task::overdue);
}

// Whether the clock alone may have changed the advice, apart from how near the trains have come.
bool Tracker::MayTimeTell(ExerciseTime now) const {
  const auto is_live = [&](const auto& detour) {
    return !detour.second.steps.empty() || now - detour.second.since < kLookRoundEvery;
  };
  return now % kLookRoundEvery == ExerciseTime(0) || !tasks_.empty() || !slips_.empty() ||
         std::ranges::any_of(detours_, is_live);
}

bool Tracker::Observe(const StationNow& station_now, const History& history, std::size_t first,
                      Occasion occasion, std::vector<Lapse>& lapses) {
  bool concerned = false;
  bool news = occasion.tick && MayTimeTell(station_now.now);
  bool sound = false;
  for (std::size_t i = first; i < history.size(); ++i) {
    const Entry& entry = history[i];
    if (entry.station != station_now.id || entry.refused || IsAMoveInAQueue(entry)) continue;
    concerned = true;
    if (entry.post()) sound = TakeInOperation(station_now, history, i, occasion.invited, lapses);
    news |= TakeInEvent(station_now, entry);
  }
  if (concerned || occasion.tick) news |= Plans(station_now, jobs_).FollowTrains();
  if (!news) return sound;

  std::vector<Task> earlier = std::exchange(tasks_, Look(station_now));
  const std::size_t latest = history.empty() ? 0 : history.size() - 1;
  omissions_.Compare(station_now, jobs_, earlier, tasks_, latest, lapses);
  for (const Task& task : tasks_) {
    // A ring that is long overdue is given up, so that its job does not keep the line.
    const auto step = task.overdue && task.move.rings && !task.step()->IsStanding()
                          ? StepOf(jobs_, task)
                          : std::nullopt;
    if (step) jobs_[step->job].over.set(step->duty);
  }
  ForgetMendedSlips(station_now.now);
  return sound;
}

bool Tracker::IsAMoveInAQueue(const Entry& entry) const {
  const auto* event = std::get_if<TrainEvent>(&entry.what);
  return event != nullptr && entry.changes.empty() &&
         std::ranges::count(jobs_, event->train, &Job::train) == 0 &&
         std::ranges::any_of(queues_, [&](const auto& queue) {
           return std::ranges::count(queue.second, event->train) > 0;
         });
}

bool Tracker::TakeInOperation(const StationNow& station_now, const History& history,
                              std::size_t index, bool invited, std::vector<Lapse>& lapses) {
  const Entry& entry = history[index];
  const PostId post = entry.post()->post;
  const std::optional<Move> move = MoveMade(station_now.station.logic, entry);
  if (!move) return false;

  const auto called_for = std::ranges::find_if(
      tasks_, [&](const Task& task) { return task.post == post && Fulfils(*move, task.move); });
  std::optional<Lapse> lapse;
  std::optional<JobStep> step;
  if (called_for != tasks_.end()) {
    step = StepOf(jobs_, *called_for);
    const std::optional<std::size_t> ring = RingPassedOver(tasks_, *called_for);
    tasks_.erase(called_for);
    if (ring && step) {
      lapse = LeftOut(station_now, tasks_[*ring]);
      NoteStep(jobs_[step->job], *tasks_[*ring].duty);
      tasks_.erase(tasks_.begin() + static_cast<std::ptrdiff_t>(*ring));
    }
  } else if (std::ranges::none_of(tasks_, [&](const Task& task) {
               return IsANotchOf(station_now.station.logic, entry, *move, task);
             })) {
    const State before = StateBefore(station_now, history, index);
    const Work work{jobs_,
                    grants_,
                    tasks_,
                    detours_,
                    omissions_.WasJustAdvised(post, *move, station_now.now),
                    std::ranges::count(slips_, post, &Slip::post) > 0};
    Judgement judgement = Judge(station_now, work, before, post, *move, entry);
    step = judgement.step;
    lapse = std::move(judgement.lapse);
    disturbed_at_ = station_now.now;
  }
  if (step) NoteStep(jobs_[step->job], step->duty);
  if (move->step) advice::NoteTaken(move->gesture(), detours_);
  omissions_.NoteAction(post, station_now.now);
  if (disturbed_at_ == station_now.now) Plans(station_now, jobs_).AdoptChoices();
  if (!lapse || invited) return true;

  lapse->entry = index;
  const bool orders = !move->step && !move->rings;
  lapse->misdirects = lapse->type == Lapse::Type::kWrongRoute ||
                      (orders && lapse->type == Lapse::Type::kHazard) ||
                      std::holds_alternative<language::Reverse>(move->action);
  if (lapse->IsDeparture()) {
    std::erase_if(slips_, [&](const Slip& slip) { return slip.post == post; });
    slips_.push_back({post, station_now.now, lapse->what, lapse->train});
  }
  return !lapses.emplace_back(std::move(*lapse)).IsDeparture();
}

void Tracker::NoteStep(Job& job, std::size_t index) {
  const Duty& duty = job.duty(index);
  if (ThreadOf(duty.part) == ThreadOf(Part::kSet)) job.begun = true;
  if (!duty.IsStanding() || duty.IsRing() || !duty.done) job.over.set(index);
}

bool Tracker::TakeInEvent(const StationNow& station_now, const Entry& entry) {
  Plans plans(station_now, jobs_);
  const auto turned = [&](const std::string& train) { plans.NoteStop(train, /*reversed=*/true); };
  if (const auto* operation = std::get_if<Entry::Operation>(&entry.what)) {
    if (const auto* order = std::get_if<language::Reverse>(&operation->action))
      turned(order->train);
  } else if (const auto* intervention = std::get_if<language::Intervention>(&entry.what)) {
    const auto* handling = std::get_if<language::HandleTrain>(intervention);
    if (handling != nullptr && handling->handling == language::HandleTrain::Handling::kReverse) {
      turned(handling->train);
    }
  } else if (const auto* transfer = std::get_if<Entry::Transfer>(&entry.what)) {
    plans.SeeOff(transfer->train);
    for (auto& [line, queue] : queues_) std::erase(queue, transfer->train);
    if (transfer->type == Entry::Transfer::Type::kEntered ||
        transfer->type == Entry::Transfer::Type::kOffLink) {
      plans.Welcome(transfer->train, queues_);
      plans.AdoptChoices();
    }
  } else if (const auto* event = std::get_if<TrainEvent>(&entry.what)) {
    if (const auto* passed = std::get_if<TrainEvent::Passed>(&event->what)) {
      plans.NotePassing(event->train, *passed);
    } else if (std::holds_alternative<TrainEvent::Stopped>(event->what)) {
      plans.NoteStop(event->train, /*reversed=*/false);
    } else if (const auto* at = std::get_if<TrainEvent::AtMarker>(&event->what)) {
      // What a tail has left may be put back, and the next train could take a signal that it has.
      return !entry.changes.empty() || at->axle == Axle::kTail;
    } else if (const auto* in = std::get_if<TrainEvent::AtSection>(&event->what)) {
      return !entry.changes.empty() || in->axle == Axle::kTail;
    }
  }
  return true;
}

void Tracker::ForgetMendedSlips(ExerciseTime now) {
  if (!tasks_.empty() && tasks_.front().type < Task::Type::kStep) return;
  std::erase_if(slips_, [&](const Slip& slip) {
    return now - slip.time >= kSlipRemembered || omissions_.HasActedSince(slip.post, slip.time);
  });
}

std::vector<Task> Tracker::Look(const StationNow& station_now) {
  if (station_now.procedures.all.empty()) return {};
  Plans plans(station_now, jobs_);
  const advice::Safety safety(station_now.station, station_now.railway, station_now.state);
  const std::size_t planned = jobs_.size();
  plans.CallUp(queues_);
  plans.LookForChores(tasks_.empty() && station_now.railway.train_count() == 0);
  if (jobs_.size() != planned) plans.FollowTrains();

  bool rerouted = false;
  bool tried_other_ways = false;
  for (;;) {
    std::erase_if(jobs_, [](const Job& job) { return job.IsFinished(); });
    grants_ = advice::Dispatch(station_now, safety, jobs_);
    if (advice::NoteWhatIsDone(station_now, jobs_, grants_)) continue;
    if (!std::exchange(rerouted, true) && Reroute(station_now)) continue;
    advice::Agenda agenda =
        advice::MakeAgenda(station_now, safety, jobs_, grants_, detours_, tried_other_ways);
    if (agenda.hopeless) {
      const auto [job, duty] = *agenda.hopeless;
      jobs_[job - jobs_.data()].over.set(duty);
    } else if (agenda.standstill && !std::exchange(tried_other_ways, true)) {
      RerouteAnyhow(station_now, safety);
    } else {
      return std::move(agenda.tasks);
    }
  }
}

// Gives one train the least bad other way that would get things moving.
void Tracker::RerouteAnyhow(const StationNow& station_now, const advice::Safety& safety) {
  for (const auto& [index, procedure] : OtherRoutes(station_now, jobs_)) {
    std::vector<Job> jobs = jobs_;
    Plans plans(station_now, jobs);
    plans.TakeRoute(jobs[index], *procedure);
    plans.FollowTrains();
    const advice::Grants grants = advice::Dispatch(station_now, safety, jobs);
    const advice::Grant& grant = grants[index];
    if (!advice::CanAllLeave(station_now.station.layout, advice::CoursesOf(jobs, grants))) continue;
    advice::Detours detours;
    const advice::Agenda agenda = advice::MakeAgenda(station_now, safety, jobs, grants, detours);
    const bool turns = grant.hold_up && grant.hold_up->cause == advice::HoldUp::Cause::kTurn;
    const bool moves = turns
                           ? std::ranges::count(agenda.tasks, jobs[index].train, &Task::train) > 0
                           : grant.route && std::ranges::count(agenda.with_a_way, &jobs[index]) > 0;
    if (!moves) continue;
    jobs_ = std::move(jobs);
    return;
  }
}

bool Tracker::Reroute(const StationNow& station_now) {
  for (std::size_t i = 0; i < jobs_.size(); ++i) {
    const auto itinerary = advice::BetterWay(station_now, jobs_, grants_, jobs_[i]);
    if (!itinerary) continue;
    Plans plans(station_now, jobs_);
    plans.Replace(std::string(jobs_[i].train), i, *itinerary);
    plans.FollowTrains();
    return true;
  }
  return false;
}

}  // namespace seinhuis::tracking
