// The part of `Tracker` that makes sense of what the apparatus shows: for which train a route has
// been set, and what has been left standing for none.
#include <algorithm>
#include <tuple>

#include "server/training/tracking/attribution.h"
#include "server/training/tracking/tracker.h"

namespace seinhuis::tracking {
namespace {

// A chore waits this long, in case a person set things that way on purpose.
constexpr std::chrono::minutes kChoreAfter{2};

bool IsShown(const StationNow& station_now, const Procedure& procedure) {
  return station_now.IsSet(*procedure.route) || procedure.chosen.Holds(station_now.state);
}

int ControlsAmiss(const StationNow& station_now, const Procedure& procedure) {
  return static_cast<int>(std::ranges::count_if(procedure.duties, [&](const Duty& duty) {
    return duty.part == Part::kSet && duty.control() && !duty.done->Holds(station_now.state);
  }));
}

bool MayAdopt(const StationNow& station_now, Jobs jobs, const Job& job,
              const Procedure& procedure) {
  const Procedure& planned = *job.procedure;
  if (job.passed || planned.from != procedure.from || AheadOf(jobs, job) != nullptr) return false;
  if (job.cancelled || (planned.from.line && planned.shunt != procedure.shunt)) {
    return false;
  }
  if (job.claimed && station_now.IsSet(*planned.route)) return false;
  if (job.shown && planned.chosen != procedure.chosen) return false;
  if (planned.direction == procedure.direction) return true;
  const auto train = station_now.railway.Find(job.train);
  return train && train->spoor == planned.from.id && train->direction == procedure.direction;
}

// Ranks the trains that a route may be for, likeliest first. A train that is there comes before one
// that is only planned to be.
auto Unlikelihood(const StationNow& station_now, Jobs jobs, const Job& job,
                  const Procedure& procedure) {
  const Job* previous = PreviousLeg(jobs, job);
  const int distance = previous == nullptr || previous->passed ? 0 : previous->claimed ? 1 : 2;
  const int amiss = station_now.IsSet(*procedure.route) ? ControlsAmiss(station_now, procedure) : 0;
  return std::tuple(!job.shown, amiss, distance == 2, job.procedure->route != procedure.route,
                    job.procedure != &procedure, distance, !job.asked, job.due);
}

// Routes may hold each other's controls, so they are undone side by side, and before all else.
// Other chores wait for the work behind trains, which may well be what calls for them.
bool MustWaitFor(const Chore& chore, const Job& job) {
  const Procedure& own = chore.procedure;
  if (job.chore == &chore) return true;
  if (chore.urgent || (job.chore != nullptr && job.chore->urgent)) return false;
  if (own.route != nullptr) {
    return job.chore != nullptr && !own.chosen.IsNever() && own.chosen == job.procedure->chosen;
  }
  if (job.chore != nullptr) return true;
  return job.passed &&
         !(job.HasFinished(Part::kRestore, own.lead) && job.HasFinished(Part::kReport, own.lead));
}

}  // namespace

void Tracker::FollowChoices(const StationNow& station_now) {
  for (Job& job : jobs_) {
    if (job.chore != nullptr) continue;
    if (job.cancelled && !IsShown(station_now, *job.procedure)) job.cancelled = false;
    if (!job.claimed || job.spent) continue;
    if (IsShown(station_now, *job.procedure)) {
      job.shown = true;
    } else if (job.passed) {
      job.spent = true;
    } else if (job.shown) {
      job.claimed = job.shown = job.cleared = false;
    }
  }
  // Each round assigns one set route to a train, so there are at most as many rounds as procedures.
  for (std::size_t round = 0; round < procedures_->all.size() && AdoptOne(station_now); ++round) {
  }
}

bool Tracker::IsExplained(const StationNow& station_now, const Procedure& procedure) const {
  const bool set = station_now.IsSet(*procedure.route);
  return std::ranges::any_of(jobs_, [&](const Job& job) {
    const bool stands = job.chore != nullptr ? job.IsBegun() : job.claimed && !job.spent;
    if (!stands) return false;
    if (job.procedure->route == procedure.route) return true;
    return !set && job.procedure->chosen == procedure.chosen;
  });
}

bool Tracker::AdoptOne(const StationNow& station_now) {
  const Job* best = nullptr;
  const Procedure* taken = nullptr;
  for (const Procedure& procedure : procedures_->all) {
    if (!IsShown(station_now, procedure) || IsExplained(station_now, procedure)) continue;
    for (const Job& job : jobs_) {
      if (!MayAdopt(station_now, jobs_, job, procedure)) continue;
      if (best == nullptr || Unlikelihood(station_now, jobs_, job, procedure) <
                                 Unlikelihood(station_now, jobs_, *best, *taken)) {
        best = &job;
        taken = &procedure;
      }
    }
  }
  if (best == nullptr) return false;

  const std::size_t index = IndexOf(*best);
  if (best->procedure != taken) {
    Itinerary itinerary = {taken};
    const Journey* journey = station_now.exercise.FindJourney(best->train);
    if (journey != nullptr && (!taken->to.line || taken->shunt)) {
      const std::vector<Itinerary> onward =
          ItinerariesFrom(station_now.station, *procedures_, *journey, EndOf(*taken));
      if (!onward.empty())
        itinerary.insert(itinerary.end(), onward.front().begin(), onward.front().end());
    }
    Reroute(station_now, *best, itinerary);
  }
  Job& job = jobs_[index];
  Reattribute(jobs_, job);
  job.asked = taken->to.line.has_value();
  job.claimed = job.shown = true;
  return true;
}

bool Tracker::IsCalledFor(const StationNow& station_now, const Chore& chore) const {
  if (!chore.when.Holds(station_now.state)) return false;
  if (chore.urgent) return true;
  const Procedure& procedure = chore.procedure;
  if (procedure.route != nullptr) return !IsExplained(station_now, procedure);

  bool wanted = !chore.for_arrival && !chore.for_departure;
  for (const Job& job : jobs_) {
    if (job.chore != nullptr) continue;
    const auto from = job.procedure->from.line;
    const auto to = job.procedure->to.line;
    if (chore.for_arrival && to == chore.for_arrival && job.asked) return false;
    if (chore.for_departure && from == chore.for_departure) return false;
    if (chore.none_from && from == chore.none_from && job.entered) return false;
    if (chore.none_to && to == chore.none_to && (job.passed || job.cleared)) return false;
    wanted |= (from && from == chore.for_arrival) || (to && to == chore.for_departure);
  }
  return wanted && !(chore.empty && station_now.OccupantOf(*chore.empty, ""));
}

bool Tracker::HasChoreOn(const StationNow& station_now, LineId line) const {
  return std::ranges::any_of(procedures_->chores, [&](const Chore& chore) {
    if (chore.none_to != line) return false;
    return IsCalledFor(station_now, chore) || std::ranges::count(jobs_, &chore, &Job::chore) > 0;
  });
}

void Tracker::LookForChores(const StationNow& station_now) {
  std::erase_if(jobs_, [&](const Job& job) {
    return job.chore != nullptr && !job.IsBegun() && !IsCalledFor(station_now, *job.chore);
  });
  for (std::size_t i = 0; i < procedures_->chores.size(); ++i) {
    const Chore& chore = procedures_->chores[i];
    const auto in_the_way = [&](const Job& job) { return MustWaitFor(chore, job); };
    if (!IsCalledFor(station_now, chore) || std::ranges::any_of(jobs_, in_the_way)) {
      suspected_.erase(i);
      continue;
    }
    const ExerciseTime since = suspected_.try_emplace(i, station_now.now).first->second;
    if (!chore.urgent && station_now.now - since < kChoreAfter) continue;
    suspected_.erase(i);
    jobs_.push_back({.procedure = &chore.procedure,
                     .chore = &chore,
                     .entered = true,
                     .passed = station_now.now,
                     .marks = std::vector(chore.procedure.duties.size(), Mark{.reached = true})});
  }
}

}  // namespace seinhuis::tracking
