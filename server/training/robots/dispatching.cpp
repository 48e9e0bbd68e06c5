#include "server/training/robots/dispatching.h"

#include <algorithm>

#include "server/training/robots/deadlock.h"

namespace seinhuis::robots {
namespace {

using Reason = HoldUp::Cause;

// How long before a train's departure its line is asked for, and its route set.
constexpr std::chrono::seconds kAskAhead{120};
constexpr std::chrono::seconds kSetAhead{75};
// A line is asked for this much further ahead of a train than its signal is cleared.
constexpr Metres kAskFurther = 1500;
// A train waits this long for its booked track before it is given another.
constexpr std::chrono::minutes kBookedTrackPatience{4};

std::optional<HoldUp> IsTrainReady(const tracking::StationNow& station_now,
                                   const tracking::Job& job, Part part) {
  const Layout& layout = station_now.station.layout;
  const Procedure& procedure = *job.procedure;
  const auto train = station_now.railway.Find(job.train);
  if (!train || !job.entered) return HoldUp{Reason::kTrain};
  if (train->wait == Wait::kInstructor) return HoldUp{Reason::kHeld};

  const bool halts =
      train->halt && tracking::AreBeside(layout, train->halt->spoor, procedure.from.id);
  const bool will_turn = halts && train->halt->then == Halt::Then::kReverse && !train->ready_at;
  if (will_turn || train->direction != procedure.direction) {
    return HoldUp{FacesAway(station_now, job) ? Reason::kTurn : Reason::kTrain};
  }
  if (halts &&
      station_now.now < train->halt->until - (part == Part::kAsk ? kAskAhead : kSetAhead)) {
    return HoldUp{.cause = Reason::kDeparture, .time = train->halt->until};
  }
  const Metres signal = layout.signals[procedure.signal].places.front().km;
  const Metres near = kNearBy + (part == Part::kAsk ? kAskFurther : 0);
  const bool far = (signal - train->head.km) * Sign(procedure.direction) > near;
  return far && !train->stopped() ? std::optional(HoldUp{Reason::kTrain}) : std::nullopt;
}

std::optional<HoldUp> IsItsTurn(const tracking::StationNow& station_now, tracking::Jobs jobs,
                                const tracking::Job& job, Part part) {
  if (const tracking::Job* ahead = tracking::AheadOf(jobs, job))
    return HoldUp{Reason::kQueue, ahead->train};
  const tracking::Job* previous = tracking::PreviousLeg(jobs, job);
  if (previous != nullptr && !previous->IsRestored()) {
    const std::vector<std::string>& onward = previous->procedure->through_to;
    const bool through = std::ranges::find(onward, job.procedure->to.id) != onward.end();
    if (!previous->claimed || (part == Part::kSet && !through)) return HoldUp{Reason::kTrain};
  }
  return IsTrainReady(station_now, job, part);
}

// The train that is on this track, or has a route to it.
std::optional<std::string> TakerOf(const tracking::StationNow& station_now, tracking::Jobs jobs,
                                   const Berth& track, const std::string& train) {
  if (track.line) return std::nullopt;
  for (const tracking::Job& other : jobs) {
    if (other.chore != nullptr || other.gone || other.train == train) continue;
    if (other.IsRestored()) continue;
    const tracking::Job* previous = tracking::PreviousLeg(jobs, other);
    const bool leaving =
        other.procedure->from == track && (previous == nullptr || previous->claimed);
    if (leaving || (other.procedure->to == track && other.claimed)) return other.train;
  }
  return station_now.OccupantOf(track, train);
}

std::optional<HoldUp> IsOnwardLineFree(const tracking::StationNow& station_now, tracking::Jobs jobs,
                                       const tracking::Job& job) {
  const Procedure& procedure = *job.procedure;
  const bool two_way = IsTwoWay(station_now.station.layout.lines[*procedure.to.line]);
  for (const tracking::Job& other : jobs) {
    if (other.train == job.train) continue;
    const Procedure& theirs = *other.procedure;
    const bool coming =
        two_way && theirs.from == procedure.to && tracking::IsOnItsLine(jobs, other);
    const bool sent = other.IsRestored() && other.HasFinished(Part::kReport, theirs.lead);
    const bool going = theirs.to == procedure.to && other.asked && (!sent || procedure.shunt);
    // A person may have asked for the line long before that train can use it.
    if (going && !other.claimed && !other.passed && IsItsTurn(station_now, jobs, other, Part::kAsk))
      continue;
    if (coming || going) return HoldUp{Reason::kLine, other.train};
  }
  return std::nullopt;
}

// Whether all could still leave if the job's train were given `ahead` as its course.
bool LeavesRoom(const tracking::StationNow& station_now, tracking::Jobs jobs,
                const tracking::Job& job, std::vector<const Berth*> ahead) {
  std::vector<Course> courses = CoursesOf(jobs);
  auto own = std::ranges::find(courses, job.train, &Course::train);
  if (own == courses.end()) own = courses.insert(own, {job.train});
  own->berths = std::move(ahead);
  return CanAllLeave(station_now.station.layout, courses);
}

// Where the job and the train's later ones lead.
std::vector<const Berth*> BerthsAfter(tracking::Jobs jobs, const tracking::Job& job) {
  std::vector<const Berth*> berths;
  for (const tracking::Job* leg = &job; leg != jobs.data() + jobs.size() && leg->train == job.train;
       ++leg) {
    berths.push_back(&leg->procedure->to);
  }
  return berths;
}

std::optional<HoldUp> MayAdmit(const tracking::StationNow& station_now, tracking::Jobs jobs,
                               const tracking::Job& job) {
  const Berth& line = job.procedure->from;
  if (IsTwoWay(station_now.station.layout.lines[*line.line])) {
    for (const tracking::Job& other : jobs) {
      if (other.procedure->to == line && other.asked && other.train != job.train) {
        return HoldUp{Reason::kLine, other.train};
      }
    }
  }
  std::vector<const Berth*> course = BerthsAfter(jobs, job);
  course.insert(course.begin(), &line);
  if (!LeavesRoom(station_now, jobs, job, std::move(course))) return HoldUp{Reason::kRoom};
  return std::nullopt;
}

std::optional<HoldUp> AreStretchesFree(tracking::Jobs jobs, const tracking::Job& job) {
  for (const tracking::Job& other : jobs) {
    if (&other == &job || !other.claimed || other.IsRestored()) continue;
    if (job.chore == nullptr && other.train == job.train) continue;
    if ((other.procedure->uses & job.procedure->uses) != 0) {
      return HoldUp{Reason::kRoute, other.train};
    }
  }
  return std::nullopt;
}

std::optional<HoldUp> MayMoveUp(const tracking::StationNow& station_now,
                                const tracking::Tracker& tracker, const tracking::Job& job,
                                Part part) {
  const tracking::Jobs jobs = tracker.jobs();
  const Procedure& procedure = *job.procedure;
  if (auto hold_up = IsItsTurn(station_now, jobs, job, part)) return hold_up;
  if (job.cancelled || (procedure.to.line && tracker.HasChoreOn(station_now, *procedure.to.line))) {
    return HoldUp{Reason::kMistake};
  }
  if (procedure.to.line && !job.asked) {
    if (auto hold_up = IsOnwardLineFree(station_now, jobs, job)) return hold_up;
  }
  if (auto taker = TakerOf(station_now, jobs, procedure.to, job.train)) {
    return HoldUp{Reason::kTrack, std::move(*taker)};
  }
  // When people have already left no way out, any move may help.
  if (!LeavesRoom(station_now, jobs, job, BerthsAfter(jobs, job)) &&
      CanAllLeave(station_now.station.layout, CoursesOf(jobs))) {
    return HoldUp{Reason::kRoom};
  }
  return part == Part::kSet ? AreStretchesFree(jobs, job) : std::nullopt;
}

}  // namespace

std::optional<HoldUp> Deliberate(const tracking::StationNow& station_now,
                                 const tracking::Tracker& tracker, const tracking::Job& job,
                                 Part part) {
  const tracking::Jobs jobs = tracker.jobs();
  switch (part) {
    case Part::kOffer:
      return job.IsAdmitted() ? std::nullopt : MayAdmit(station_now, jobs, job);
    case Part::kAsk:
      return job.asked ? std::nullopt : MayMoveUp(station_now, tracker, job, part);
    case Part::kSet:
      if (!job.claimed) return MayMoveUp(station_now, tracker, job, part);
      if (job.passed || job.cleared) return std::nullopt;
      // Someone else may have chosen this route, and not have looked.
      if (auto occupant = station_now.OccupantOf(job.procedure->to, job.train)) {
        return HoldUp{Reason::kTrack, std::move(*occupant)};
      }
      return std::nullopt;
    case Part::kRestore:
      // Tidying up moves the same controls as setting the route, so it needs the same stretches
      // free.
      return job.claimed ? std::nullopt : AreStretchesFree(jobs, job);
    case Part::kBehind:
    case Part::kReport:
      break;
  }
  return std::nullopt;
}

bool FacesAway(const tracking::StationNow& station_now, const tracking::Job& job) {
  const auto train = station_now.railway.Find(job.train);
  return train && train->direction != job.procedure->direction &&
         train->spoor == job.procedure->from.id &&
         (train->wait == Wait::kAuthority || train->wait == Wait::kTrackEnd);
}

std::optional<tracking::Itinerary> BetterWay(const tracking::StationNow& station_now,
                                             const tracking::Tracker& tracker,
                                             const tracking::Job& job) {
  const Procedure& planned = *job.procedure;
  const Journey* journey = station_now.exercise.FindJourney(job.train);
  if (journey == nullptr || job.claimed || job.asked) return std::nullopt;
  const bool booked = journey->visit() != nullptr && !journey->visit()->track.empty();
  if (booked &&
      station_now.now - job.standing_since.value_or(station_now.now) < kBookedTrackPatience) {
    return std::nullopt;
  }
  const tracking::Jobs jobs = tracker.jobs();
  const tracking::TrainPosition start{planned.from, planned.direction,
                                      planned.shunt && planned.from.line};
  for (tracking::Itinerary& itinerary :
       tracking::ItinerariesFrom(station_now.station, tracker.procedures(), *journey, start)) {
    if (itinerary.empty() || itinerary.front() == &planned) continue;
    if (TakerOf(station_now, jobs, itinerary.front()->to, job.train)) continue;
    std::vector<const Berth*> course;
    if (!job.IsAdmitted()) course.push_back(&planned.from);
    for (const Procedure* leg : itinerary) course.push_back(&leg->to);
    if (LeavesRoom(station_now, jobs, job, std::move(course))) return std::move(itinerary);
  }
  return std::nullopt;
}

}  // namespace seinhuis::robots
