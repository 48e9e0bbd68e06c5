#include "server/training/tracking/tracker.h"

#include <algorithm>

#include "server/training/tracking/attribution.h"
#include "server/training/tracking/evidence.h"

namespace seinhuis::tracking {
namespace {

Berth BerthOf(const Layout& layout, const std::string& spoor) {
  for (const LineId line : layout.lines.ids()) {
    if (layout.lines[line].id == spoor) return {spoor, line};
  }
  return {spoor};
}

Itinerary BestWay(const StationNow& station_now, const Procedures& procedures,
                  const std::string& train, const TrainPosition& start) {
  const Journey* journey = station_now.exercise.FindJourney(train);
  if (journey == nullptr) return {};
  std::vector<Itinerary> itineraries =
      ItinerariesFrom(station_now.station, procedures, *journey, start);
  return itineraries.empty() ? Itinerary() : std::move(itineraries.front());
}

ExerciseTime DueOf(const StationNow& station_now, const std::string& train) {
  const Journey* journey = station_now.exercise.FindJourney(train);
  const Visit* visit = journey != nullptr ? journey->visit() : nullptr;
  if (visit == nullptr || !visit->departure) return station_now.now;
  return std::max<ExerciseTime>(station_now.now, *visit->departure + journey->day);
}

// What was done for the old plan and serves the new one too.
void CarryOver(const Job& old, Job& job) {
  const bool same_line = old.procedure->to == job.procedure->to;
  job.entered = old.entered || !job.procedure->entrance;
  job.asked = old.asked && same_line;
  job.standing_since = old.standing_since;
  std::vector<bool> taken(old.marks.size());
  for (std::size_t own = 0; own < job.marks.size(); ++own) {
    const Duty& duty = job.duty(own);
    if (duty.part >= Part::kRestore || (duty.part == Part::kAsk && !same_line)) continue;
    for (std::size_t theirs = 0; theirs < old.marks.size() && duty.move; ++theirs) {
      const Duty& was = old.duty(theirs);
      if (taken[theirs] || was.part != duty.part || was.post != duty.post) continue;
      if (!was.move || !was.move->SameAs(*duty.move)) continue;
      job.marks[own] = old.marks[theirs];
      job.marks[own].acted = false;
      taken[theirs] = true;
      break;
    }
  }
}

// A train that was put on the line was not sent by anyone.
void SkipEntrance(Job& job) {
  job.entered = true;
  for (std::size_t i = 0; i < job.marks.size() && job.duty(i).part < Part::kAsk; ++i) {
    job.marks[i].done = job.marks[i].closed = true;
  }
}

}  // namespace

Tracker::Tracker(std::shared_ptr<const Procedures> procedures)
    : procedures_(std::move(procedures)) {}

void Tracker::Begin(const StationNow& station_now) {
  for (const TrainView& train : station_now.railway.Trains()) Welcome(station_now, train.number);
}

bool Tracker::Observe(const StationNow& station_now, const History& history, std::size_t first,
                      bool tick, std::vector<Lapse>& lapses) {
  Findings findings(station_now, lapses);
  findings.set_entry(history.empty() ? 0 : history.size() - 1);
  bool concerned = tick;
  bool prescribed = false;
  for (std::size_t i = first; i < history.size(); ++i) {
    if (history[i].station != station_now.id || history[i].refused) continue;
    concerned = true;
    if (history[i].outcome == Entry::Outcome::kAccepted) findings.set_entry(i);
    prescribed |= TakeIn(station_now, history[i], findings);
  }
  if (!concerned) return false;

  for (Job& job : jobs_) FollowTrain(station_now, jobs_, job, findings);
  FollowChoices(station_now);
  LookForChores(station_now);
  for (Job& job : jobs_) {
    ReadApparatus(station_now, jobs_, job);
    WatchSignal(station_now, job, findings);
    if (tick) ReportOverdue(station_now, job, findings);
    if (job.IsFinished()) CloseForgottenRings(job, std::nullopt, findings);
  }
  std::erase_if(jobs_, [](const Job& job) { return job.IsFinished(); });
  return prescribed;
}

void Tracker::Engage(const Job& job, Part part) {
  Job& own = jobs_[IndexOf(job)];
  if (ThreadOf(part) == ThreadOf(Part::kSet) && own.procedure->to.line && !own.asked) {
    Reattribute(jobs_, own);
    own.asked = true;
  }
  if (part == Part::kSet || part == Part::kRestore) own.claimed = true;
}

void Tracker::Reroute(const StationNow& station_now, const Job& job, const Itinerary& itinerary) {
  const std::size_t first = IndexOf(job);
  Replace(station_now, std::string(job.train), first, itinerary);
  std::vector<Lapse> none;  // Planning causes no lapses.
  Findings findings(station_now, none);
  for (Job& leg : std::span(jobs_).subspan(first, itinerary.size())) {
    FollowTrain(station_now, jobs_, leg, findings);
    ReadApparatus(station_now, jobs_, leg);
  }
}

void Tracker::CancelRoute(const Job& job) {
  Job& own = jobs_[IndexOf(job)];
  own.cancelled = true;
  own.asked = own.claimed = own.shown = own.cleared = false;
}

std::size_t Tracker::IndexOf(const Job& job) const {
  return static_cast<std::size_t>(&job - jobs_.data());
}

bool Tracker::TakeIn(const StationNow& station_now, const Entry& entry, Findings& findings) {
  if (std::holds_alternative<Entry::Operation>(entry.what)) {
    return Attribute(station_now, jobs_, entry, findings);
  }
  if (const auto* transfer = std::get_if<Entry::Transfer>(&entry.what)) {
    using Moved = Entry::Transfer::Type;
    SeeOff(transfer->train);
    if (transfer->type == Moved::kEntered || transfer->type == Moved::kOffLink) {
      Welcome(station_now, transfer->train);
    }
  } else if (const auto* event = std::get_if<TrainEvent>(&entry.what)) {
    if (std::holds_alternative<TrainEvent::Stopped>(event->what)) {
      PlanFromWhereItStands(station_now, event->train, false);
    }
  } else if (const auto* intervention = std::get_if<language::Intervention>(&entry.what)) {
    const auto* handling = std::get_if<language::HandleTrain>(intervention);
    if (handling != nullptr && handling->handling == language::HandleTrain::Handling::kReverse) {
      PlanFromWhereItStands(station_now, handling->train, true);
    }
  }
  return false;
}

void Tracker::Welcome(const StationNow& station_now, const std::string& train) {
  const Journey* journey = station_now.exercise.FindJourney(train);
  const auto view = station_now.railway.Find(train);
  if (journey == nullptr || !view) return;
  const Layout& layout = station_now.station.layout;
  const Berth berth = journey->from ? Berth{layout.lines[*journey->from].id, journey->from}
                                    : BerthOf(layout, view->spoor);
  if (berth.line && layout.lines[*berth.line].inward != view->direction) return;

  const std::size_t at = jobs_.size();
  Replace(station_now, train, at,
          BestWay(station_now, *procedures_, train, {berth, view->direction}));
  if (!journey->from && at < jobs_.size()) SkipEntrance(jobs_[at]);
}

// The train has left. The block steps of a line that it was on must still be done as if it had
// arrived.
void Tracker::SeeOff(const std::string& train) {
  std::erase_if(jobs_, [&](const Job& job) {
    const bool on_a_line = job.entered && job.procedure->entrance;
    return job.train == train && !job.gone && !job.passed && !on_a_line;
  });
  for (Job& job : jobs_) job.gone = job.gone || job.train == train;
}

void Tracker::PlanFromWhereItStands(const StationNow& station_now, const std::string& train,
                                    bool reversed) {
  const auto view = station_now.railway.Find(train);
  if (!view || view->spoor.empty()) return;
  const Berth here = BerthOf(station_now.station.layout, view->spoor);
  const auto own = [&](const Job& job) { return job.train == view->number && !job.gone; };
  const auto next =
      std::ranges::find_if(jobs_, [&](const Job& job) { return own(job) && !job.passed; });

  if (next == jobs_.end()) {
    if (!reversed) return;
  } else if (next->procedure->from == here) {
    if (!reversed || next->procedure->direction == view->direction) return;
  } else if (here.line || view->wait == Wait::kInstructor) {
    return;  // It is still on its way there.
  }
  const TrainPosition start{here, view->direction, here.line && view->shunting};
  Replace(station_now, view->number, static_cast<std::size_t>(next - jobs_.begin()),
          BestWay(station_now, *procedures_, view->number, start));
}

// Gives the train this way in place of its jobs from `at` on.
void Tracker::Replace(const StationNow& station_now, const std::string& train, std::size_t at,
                      const Itinerary& itinerary) {
  std::vector<Job> old;
  while (at < jobs_.size() && jobs_[at].train == train && !jobs_[at].gone) {
    old.push_back(std::move(jobs_[at]));
    jobs_.erase(jobs_.begin() + static_cast<std::ptrdiff_t>(at));
  }
  for (std::size_t leg = 0; leg < itinerary.size(); ++leg) {
    Job job{.procedure = itinerary[leg],
            .train = train,
            .due = DueOf(station_now, train),
            .entered = !itinerary[leg]->entrance,
            .marks = std::vector<Mark>(itinerary[leg]->duties.size())};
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
