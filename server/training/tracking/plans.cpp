#include "server/training/tracking/plans.h"

#include <algorithm>

#include "server/core/railway/way.h"
#include "server/training/tracking/route_fit.h"

namespace seinhuis::tracking {
namespace {

using advice::Itinerary;
using advice::Job;
using advice::StationNow;

ExerciseTime DueOf(const StationNow& station_now, const std::string& train) {
  const Journey* journey = station_now.exercise.FindJourney(train);
  const Visit* visit = journey != nullptr ? journey->visit() : nullptr;
  if (visit == nullptr || !visit->departure) return station_now.now;
  return std::max<ExerciseTime>(station_now.now, *visit->departure + journey->day);
}

// What was done for the old plan and serves the new one too.
void CarryOver(const Job& old, Job& job) {
  job.entered = old.entered || !job.procedure->entrance;
  job.begun = old.begun;
  job.standing_since = old.standing_since;
  for (std::size_t own = 0; own < job.size(); ++own) {
    const Duty& duty = job.duty(own);
    for (std::size_t theirs = 0; theirs < old.size() && duty.part <= Part::kSet; ++theirs) {
      const Duty& was = old.duty(theirs);
      if (!old.over[theirs] || was.part != duty.part || was.post != duty.post) continue;
      if (duty.move && was.move ? duty.move->SameAs(*was.move) : !duty.move && !was.move) {
        job.over.set(own);
      }
    }
  }
}

bool IsOutward(const Layout& layout, const Berth& berth, Direction direction) {
  return berth.line && layout.lines[*berth.line].inward != direction;
}

// Whether a train that runs over `stretch` gets to the berth.
bool Reaches(const Layout& layout, const Stretch& stretch, Direction direction,
             const Berth& berth) {
  if (!berth.line) {
    const Stretch& spoor = advice::FindSpoor(layout, berth.id)->stretch;
    return Contains(stretch, {spoor.track, railway::FarEnd(direction, spoor)});
  }
  const Line& line = layout.lines[*berth.line];
  const Track& track = layout.tracks[line.out];
  return direction != line.inward &&
         Contains(stretch, {line.out, direction == Direction::kUp ? track.to : track.from});
}

}  // namespace

void Plans::Welcome(const std::string& number, Queues& queues) {
  const Journey* journey = station_now_.exercise.FindJourney(number);
  const railway::Train* train = station_now_.FindTrain(number);
  if (journey == nullptr || train == nullptr) return;
  if (journey->from) {
    queues[*journey->from].push_back(number);
    return CallUp(queues);
  }
  const std::optional<Berth> berth = station_now_.BerthOf(*train);
  if (berth && !IsOutward(station_now_.station.layout, *berth, train->direction)) {
    PlanFrom(*train, jobs_.size(), *berth);
  }
}

void Plans::CallUp(Queues& queues) {
  for (auto& [line, queue] : queues) {
    const Line& inward = station_now_.station.layout.lines[line];
    const auto waits_there = [line = line](const Job& job) {
      return job.procedure->from.line == line && !job.entered;
    };
    while (!queue.empty() && std::ranges::none_of(jobs_, waits_there)) {
      const std::string train = std::move(queue.front());
      queue.pop_front();
      Replace(train, jobs_.size(), BestWay(train, {{inward.id, line}, inward.inward}));
    }
  }
}

// Nobody sent the train to where it is, so there are no steps for that.
void Plans::PlanFrom(const railway::Train& train, std::size_t at, const Berth& berth) {
  Replace(train.number, at,
          BestWay(train.number, {berth, train.direction, berth.line && train.regime.shunting}));
  if (at == jobs_.size() || jobs_[at].train != train.number) return;
  jobs_[at].entered = true;
  jobs_[at].MarkOver(Part::kOffer, Part::kBehind);
}

// The block steps of a line that the train was on must still be done as if it had arrived.
void Plans::SeeOff(const std::string& train) {
  std::erase_if(jobs_, [&](const Job& job) {
    const bool on_a_line = job.entered && job.procedure->entrance;
    return job.train == train && !job.gone && !job.passed && !on_a_line;
  });
  for (Job& job : jobs_) job.gone = job.gone || job.train == train;
}

bool Plans::KeepsItsPlan(const railway::Train& train, const std::optional<Berth>& here,
                         bool reversed) const {
  const Layout& layout = station_now_.station.layout;
  const auto is_leaving = [&](const Job& job) {
    return job.train == train.number && !job.gone && job.passed && job.procedure->to.line;
  };
  if (!reversed && std::ranges::any_of(jobs_, is_leaving)) return true;
  const Job* next = advice::NextLegOf(jobs_, train.number);
  // Without a job it queues for one, or has ended its journey.
  if (next == nullptr) return !reversed && (train.regime.entering || train.ready_at);

  const bool outward = here && IsOutward(layout, *here, train.direction);
  // Its signal may stand well beyond the track that it starts from.
  const bool at_its_signal =
      train.stood_at && layout.IsStopOf(next->procedure->signal, *train.stood_at);
  if (at_its_signal && (!here || outward)) return true;
  if (outward) return false;
  if (here == next->procedure->from)
    return !reversed || next->procedure->direction == train.direction;
  // It has only been stopped on its way there.
  return !reversed && ((!here && train.wait != Wait::kTrackEnd) || train.held || train.overran);
}

void Plans::NoteStop(const std::string& number, bool reversed) {
  const railway::Train* train = station_now_.FindTrain(number);
  if (train == nullptr) return;
  FollowTrains();
  const Job* next = advice::NextLegOf(jobs_, number);
  const std::optional<Berth> here = station_now_.BerthOf(*train);
  const bool outward = here && IsOutward(station_now_.station.layout, *here, train->direction);
  if (KeepsItsPlan(*train, here, reversed)) return;
  if (!here || outward) return SeeOff(number);
  PlanFrom(*train, next != nullptr ? static_cast<std::size_t>(next - jobs_.data()) : jobs_.size(),
           *here);
}

// A train that passes a signal without its planned route goes where the points take it.
void Plans::NotePassing(const std::string& number, TrainEvent::Passed passed) {
  const Job* job = advice::NextLegOf(jobs_, number);
  const railway::Train* train = station_now_.FindTrain(number);
  if (job == nullptr || train == nullptr ||
      (!passed.by_order && station_now_.IsSet(*job->procedure->route)))
    return;
  const Layout& layout = station_now_.station.layout;
  std::vector<const Procedure*> possible;
  for (const Procedure& procedure : station_now_.procedures.all) {
    if (procedure.from == job->procedure->from && procedure.direction == train->direction &&
        procedure.shunt == (train->regime.shunting || job->procedure->shunt)) {
      possible.push_back(&procedure);
    }
  }
  const auto begins_here = [&](const Procedure* one) {
    return layout.IsStopOf(one->signal, passed.stop);
  };
  if (std::ranges::none_of(possible, begins_here)) return;
  for (const Stretch& stretch :
       railway::TrackAheadOf(station_now_.railway.map(), station_now_.railway.state(), *train)) {
    const auto taken = std::ranges::find_if(possible, [&](const Procedure* procedure) {
      return Reaches(layout, stretch, train->direction, procedure->to);
    });
    if (taken != possible.end()) return TakeRoute(*job, **taken);
  }
  Replace(number, static_cast<std::size_t>(job - jobs_.data()), {job->procedure});
}

void Plans::AdoptChoices() {
  for (const Procedure& procedure : station_now_.procedures.all) {
    if (!station_now_.IsShown(procedure)) continue;
    const auto explains = [&](const Job& job) {
      if (job.train.empty() || job.IsRestored()) return false;
      return station_now_.IsSet(*procedure.route) ? job.procedure->route == procedure.route
                                                  : job.procedure->chosen == procedure.chosen;
    };
    if (std::ranges::any_of(jobs_, explains)) continue;
    const Job* job = FirstTaker(station_now_, jobs_, procedure);
    if (job == nullptr || station_now_.IsSet(*job->procedure->route)) continue;
    if (station_now_.OccupantOf(procedure.to, job->train) != nullptr) continue;
    if (FitOf(station_now_, jobs_, *job, procedure) != Fit::kWrongLine) TakeRoute(*job, procedure);
  }
}

void Plans::LookForChores(bool quiet) {
  for (const Chore& chore : station_now_.procedures.chores) {
    const bool called_for = chore.when.Holds(station_now_.state);
    const auto job = std::ranges::find(jobs_, &chore.procedure, &Job::procedure);
    if (job != jobs_.end()) {
      if (!called_for && job->over.none()) jobs_.erase(job);
    } else if (called_for && (chore.urgent || (quiet && jobs_.empty()))) {
      jobs_.push_back({.procedure = &chore.procedure,
                       .entered = true,
                       .gone = true,
                       .passed = station_now_.now});
    }
  }
}

void Plans::TakeRoute(const Job& job, const Procedure& procedure) {
  if (job.procedure == &procedure) return;
  Itinerary itinerary;
  if (!procedure.to.line || procedure.shunt)
    itinerary = BestWay(job.train, advice::EndOf(procedure));
  itinerary.insert(itinerary.begin(), &procedure);
  Replace(std::string(job.train), static_cast<std::size_t>(&job - jobs_.data()), itinerary);
}

Itinerary Plans::BestWay(const std::string& train, const advice::TrainPosition& start) const {
  const Journey* journey = station_now_.exercise.FindJourney(train);
  if (journey == nullptr) return {};
  std::vector<Itinerary> itineraries =
      advice::ItinerariesFrom(station_now_.station, station_now_.procedures, *journey, start);
  return itineraries.empty() ? Itinerary() : std::move(itineraries.front());
}

void Plans::Replace(const std::string& train, std::size_t at, const Itinerary& itinerary) {
  std::vector<Job> old;
  while (at < jobs_.size() && jobs_[at].train == train && !jobs_[at].gone) {
    old.push_back(std::move(jobs_[at]));
    jobs_.erase(jobs_.begin() + static_cast<std::ptrdiff_t>(at));
  }
  for (std::size_t leg = 0; leg < itinerary.size(); ++leg) {
    Job job{.procedure = itinerary[leg],
            .train = train,
            .due = DueOf(station_now_, train),
            .entered = !itinerary[leg]->entrance};
    const auto before = std::ranges::find_if(old, [&](const Job& was) {
      return leg == 0 ? was.procedure->from == job.procedure->from
                      : was.procedure->to == job.procedure->to;
    });
    if (before != old.end() && before->procedure == job.procedure) {
      job = *before;
    } else if (before != old.end()) {
      CarryOver(*before, job);
    }
    jobs_.insert(jobs_.begin() + static_cast<std::ptrdiff_t>(at + leg), std::move(job));
  }
}

}  // namespace seinhuis::tracking
