// The part of `Plans` that notes how far each train has come.
#include <algorithm>
#include <tuple>
#include <utility>

#include "server/core/railway/occupied_track.h"
#include "server/training/advice/timing.h"
#include "server/training/tracking/plans.h"

namespace seinhuis::tracking {
namespace {

using advice::Job;
using advice::StationNow;

bool HasCome(const StationNow& station_now, const railway::Train& train, const Progress& progress) {
  if (progress.type == Progress::Type::kNear) {
    return railway::Ahead(train.direction, station_now.HeadOf(train),
                          std::get<Metres>(progress.landmark)) <= kNearBy;
  }
  const Axle axle = progress.type == Progress::Type::kHead ? Axle::kHead : Axle::kTail;
  return railway::HasPassed(train, axle, progress.landmark, station_now.now);
}

}  // namespace

bool Plans::FollowTrains() {
  bool news = false;
  for (Job& job : jobs_) news |= FollowTrain(job);
  return news;
}

bool Plans::FollowTrain(Job& job) {
  const Procedure& procedure = *job.procedure;
  const railway::Train* train = station_now_.FindTrain(job.train);
  const std::optional<Part> was_ripe = std::exchange(job.ripe, std::nullopt);
  for (const Part part : {Part::kAsk, Part::kSet}) {
    if (train != nullptr && !job.passed && !advice::IsEarly(station_now_, job, *train, part))
      job.ripe = part;
  }
  if (train != nullptr && !job.gone) {
    if (!station_now_.Stands(*train)) job.standing_since.reset();
    if (station_now_.Stands(*train) && !job.standing_since) job.standing_since = station_now_.now;
    const Job* previous = advice::PreviousLeg(jobs_, job);
    if (previous != nullptr && !previous->passed) return job.ripe != was_ripe;
    if (train->direction != procedure.direction && !job.passed) return job.ripe != was_ripe;
    job.gone = train->direction != procedure.direction;
  }
  const auto before = std::tuple(job.entered, job.passed, job.reached, job.over);
  // A train that has turned back has not come off its line by that.
  const bool still_out = job.gone && train != nullptr && procedure.to.line &&
                         station_now_.BerthOf(*train) == procedure.to;
  if (job.gone) train = nullptr;

  // A train that has overrun a signal is still waiting for it.
  const auto has_passed = [&](MarkerId joint) {
    if (train == nullptr) return true;
    const Layout& layout = station_now_.station.layout;
    const Metres km = layout.markers[joint].places.front().km;
    // One that set out from beyond the signal has passed it as soon as it has been started.
    if (railway::Ahead(train->direction, train->head_trail.from, km) < 0) {
      return !train->regime.starter;
    }
    const bool by_overrunning = train->overran && layout.stops[*train->overran].place.km == km;
    return std::ranges::count(train->head_trail.markers, joint) > 0 && !by_overrunning;
  };
  if (!job.entered) job.entered = has_passed(procedure.entrance->joint);
  if (!job.passed && has_passed(procedure.joint)) {
    job.passed = station_now_.now;
    // There is nothing to restore behind a train that had no route.
    if (!station_now_.IsSet(*procedure.route)) job.MarkOver(Part::kRestore, Part::kRestore);
  }
  for (std::size_t i = 0; i < job.size(); ++i) {
    const Duty& duty = job.duty(i);
    if (duty.train && !job.reached[i]) {
      job.reached[i] = train != nullptr ? HasCome(station_now_, *train, *duty.train)
                                        : !still_out || duty.part != Part::kReport;
    }
    if (!duty.IsStanding() || job.over[i]) continue;
    if (has_passed(*duty.until)) job.over.set(i);
  }
  // Once the answer shows, that speaks for the ring. If the answer is lost, the ring is due again.
  for (std::size_t i = 0; train != nullptr && i < job.size(); ++i) {
    const Duty& ring = job.duty(i);
    if (!job.over[i] || !ring.IsRing() || !ring.IsStanding() || !ring.done) continue;
    if (!has_passed(*ring.until) && ring.done->Holds(station_now_.state)) job.over.reset(i);
  }
  return job.ripe != was_ripe ||
         before != std::tuple(job.entered, job.passed, job.reached, job.over);
}

}  // namespace seinhuis::tracking
