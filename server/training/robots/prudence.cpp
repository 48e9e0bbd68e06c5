#include "server/training/robots/prudence.h"

#include <algorithm>

#include "server/training/robots/room.h"

namespace seinhuis {
namespace {

using Reason = HoldUp::Cause;

// How long before a train's departure its line is asked for, and its route set.
constexpr std::chrono::seconds kAskAhead{120};
constexpr std::chrono::seconds kSetAhead{75};
// A line is asked for this much further ahead of a train than its signal is cleared.
constexpr Metres kAskFurther = 1500;
// A train waits this long for its booked track before it is given another.
constexpr std::chrono::minutes kBookedTrackPatience{4};

std::optional<HoldUp> IsTrainReady(const Scene& scene, const Job& job, Part part) {
  const Layout& layout = scene.station.layout;
  const Procedure& procedure = *job.procedure;
  const auto train = scene.railway.Find(job.train);
  if (!train || !job.entered) return HoldUp{Reason::kTrain};
  if (train->wait == Wait::kInstructor) return HoldUp{Reason::kHeld};

  const bool halts = train->halt && AreBeside(layout, train->halt->spoor, procedure.from.id);
  const bool will_turn = halts && train->halt->then == Halt::Then::kReverse && !train->ready_at;
  if (will_turn || train->direction != procedure.direction) {
    return HoldUp{FacesAway(scene, job) ? Reason::kTurn : Reason::kTrain};
  }
  if (halts && scene.now < train->halt->until - (part == Part::kAsk ? kAskAhead : kSetAhead)) {
    return HoldUp{.cause = Reason::kDeparture, .time = train->halt->until};
  }
  const Metres signal = layout.signals[procedure.signal].places.front().km;
  const Metres near = kNearBy + (part == Part::kAsk ? kAskFurther : 0);
  const bool far = (signal - train->head.km) * Sign(procedure.direction) > near;
  return far && !train->stopped() ? std::optional(HoldUp{Reason::kTrain}) : std::nullopt;
}

std::optional<HoldUp> IsItsTurn(const Scene& scene, Jobs jobs, const Job& job, Part part) {
  if (const Job* ahead = AheadOf(jobs, job)) return HoldUp{Reason::kQueue, ahead->train};
  const Job* previous = PreviousLeg(jobs, job);
  if (previous != nullptr && !previous->IsRestored()) {
    const std::vector<std::string>& onward = previous->procedure->through_to;
    const bool through = std::ranges::find(onward, job.procedure->to.id) != onward.end();
    if (!previous->claimed || (part == Part::kSet && !through)) return HoldUp{Reason::kTrain};
  }
  return IsTrainReady(scene, job, part);
}

// The train that is on this track, or has a route to it.
std::optional<std::string> TakerOf(const Scene& scene, Jobs jobs, const Berth& track,
                                   const std::string& train) {
  if (track.line) return std::nullopt;
  for (const Job& other : jobs) {
    if (other.chore != nullptr || other.gone || other.train == train) continue;
    if (other.IsRestored()) continue;
    const Job* previous = PreviousLeg(jobs, other);
    const bool leaving =
        other.procedure->from == track && (previous == nullptr || previous->claimed);
    if (leaving || (other.procedure->to == track && other.claimed)) return other.train;
  }
  return scene.OccupantOf(track, train);
}

std::optional<HoldUp> IsOnwardLineFree(const Scene& scene, Jobs jobs, const Job& job) {
  const Procedure& procedure = *job.procedure;
  const bool two_way = IsTwoWay(scene.station.layout.lines[*procedure.to.line]);
  for (const Job& other : jobs) {
    if (other.train == job.train) continue;
    const Procedure& theirs = *other.procedure;
    const bool coming = two_way && theirs.from == procedure.to && IsOnItsLine(jobs, other);
    const bool sent = other.IsRestored() && other.HasFinished(Part::kReport, theirs.lead);
    const bool going = theirs.to == procedure.to && other.asked && (!sent || procedure.shunt);
    // A person may have asked for the line long before that train can use it.
    if (going && !other.claimed && !other.passed && IsItsTurn(scene, jobs, other, Part::kAsk))
      continue;
    if (coming || going) return HoldUp{Reason::kLine, other.train};
  }
  return std::nullopt;
}

// Whether all could still leave if the job's train were given `ahead` as its course.
bool LeavesRoom(const Scene& scene, Jobs jobs, const Job& job, std::vector<const Berth*> ahead) {
  std::vector<Course> courses = CoursesOf(jobs);
  auto own = std::ranges::find(courses, job.train, &Course::train);
  if (own == courses.end()) own = courses.insert(own, {job.train});
  own->berths = std::move(ahead);
  return CanAllLeave(scene.station.layout, courses);
}

// Where the job and the train's later ones lead.
std::vector<const Berth*> BerthsAfter(Jobs jobs, const Job& job) {
  std::vector<const Berth*> berths;
  for (const Job* leg = &job; leg != jobs.data() + jobs.size() && leg->train == job.train; ++leg) {
    berths.push_back(&leg->procedure->to);
  }
  return berths;
}

std::optional<HoldUp> MayAdmit(const Scene& scene, Jobs jobs, const Job& job) {
  const Berth& line = job.procedure->from;
  if (IsTwoWay(scene.station.layout.lines[*line.line])) {
    for (const Job& other : jobs) {
      if (other.procedure->to == line && other.asked && other.train != job.train) {
        return HoldUp{Reason::kLine, other.train};
      }
    }
  }
  std::vector<const Berth*> course = BerthsAfter(jobs, job);
  course.insert(course.begin(), &line);
  if (!LeavesRoom(scene, jobs, job, std::move(course))) return HoldUp{Reason::kRoom};
  return std::nullopt;
}

std::optional<HoldUp> AreStretchesFree(Jobs jobs, const Job& job) {
  for (const Job& other : jobs) {
    if (&other == &job || !other.claimed || other.IsRestored()) continue;
    if (job.chore == nullptr && other.train == job.train) continue;
    if ((other.procedure->uses & job.procedure->uses) != 0) {
      return HoldUp{Reason::kRoute, other.train};
    }
  }
  return std::nullopt;
}

std::optional<HoldUp> MayMoveUp(const Scene& scene, const Tracker& tracker, const Job& job,
                                Part part) {
  const Jobs jobs = tracker.jobs();
  const Procedure& procedure = *job.procedure;
  if (auto hold_up = IsItsTurn(scene, jobs, job, part)) return hold_up;
  if (job.spurned || (procedure.to.line && tracker.HasChoreOn(scene, *procedure.to.line))) {
    return HoldUp{Reason::kMistake};
  }
  if (procedure.to.line && !job.asked) {
    if (auto hold_up = IsOnwardLineFree(scene, jobs, job)) return hold_up;
  }
  if (auto taker = TakerOf(scene, jobs, procedure.to, job.train)) {
    return HoldUp{Reason::kTrack, std::move(*taker)};
  }
  // When people have already left no way out, any move may help.
  if (!LeavesRoom(scene, jobs, job, BerthsAfter(jobs, job)) &&
      CanAllLeave(scene.station.layout, CoursesOf(jobs))) {
    return HoldUp{Reason::kRoom};
  }
  return part == Part::kSet ? AreStretchesFree(jobs, job) : std::nullopt;
}

}  // namespace

std::optional<HoldUp> Deliberate(const Scene& scene, const Tracker& tracker, const Job& job,
                                 Part part) {
  const Jobs jobs = tracker.jobs();
  switch (part) {
    case Part::kOffer:
      return job.IsAdmitted() ? std::nullopt : MayAdmit(scene, jobs, job);
    case Part::kAsk:
      return job.asked ? std::nullopt : MayMoveUp(scene, tracker, job, part);
    case Part::kSet:
      if (!job.claimed) return MayMoveUp(scene, tracker, job, part);
      if (job.passed || job.cleared) return std::nullopt;
      // Someone else may have chosen this route, and not have looked.
      if (auto occupant = scene.OccupantOf(job.procedure->to, job.train)) {
        return HoldUp{Reason::kTrack, std::move(*occupant)};
      }
      return std::nullopt;
    case Part::kRestore:
      // Clearing up where no route was set moves the same controls as setting one.
      return job.claimed ? std::nullopt : AreStretchesFree(jobs, job);
    case Part::kBehind:
    case Part::kReport:
      break;
  }
  return std::nullopt;
}

bool FacesAway(const Scene& scene, const Job& job) {
  const auto train = scene.railway.Find(job.train);
  return train && train->direction != job.procedure->direction &&
         train->spoor == job.procedure->from.id &&
         (train->wait == Wait::kAuthority || train->wait == Wait::kTrackEnd);
}

std::optional<Way> BetterWay(const Scene& scene, const Tracker& tracker, const Job& job) {
  const Procedure& planned = *job.procedure;
  const Journey* journey = scene.exercise.FindJourney(job.train);
  if (journey == nullptr || job.claimed || job.asked) return std::nullopt;
  const bool booked = journey->visit() != nullptr && !journey->visit()->track.empty();
  if (booked && scene.now - job.standing_since.value_or(scene.now) < kBookedTrackPatience) {
    return std::nullopt;
  }
  const Jobs jobs = tracker.jobs();
  const Whereabouts start{planned.from, planned.direction, planned.shunt && planned.from.line};
  for (Way& way : WaysOn(scene.station, tracker.procedures(), *journey, start)) {
    if (way.empty() || way.front() == &planned) continue;
    if (TakerOf(scene, jobs, way.front()->to, job.train)) continue;
    std::vector<const Berth*> course;
    if (!job.IsAdmitted()) course.push_back(&planned.from);
    for (const Procedure* leg : way) course.push_back(&leg->to);
    if (LeavesRoom(scene, jobs, job, std::move(course))) return std::move(way);
  }
  return std::nullopt;
}

}  // namespace seinhuis
