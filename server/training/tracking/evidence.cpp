#include "server/training/tracking/evidence.h"

#include <algorithm>

namespace seinhuis::tracking {
namespace {

constexpr std::chrono::minutes kOverdueAfter{5};

bool HasCome(const StationNow& station_now, const TrainView& train, const Progress& progress) {
  if (progress.type == Progress::Type::kNear) {
    return (std::get<Metres>(progress.landmark) - train.head.km) * Sign(train.direction) <= kNearBy;
  }
  const Axle axle = progress.type == Progress::Type::kHead ? Axle::kHead : Axle::kTail;
  return station_now.railway.HasPassed(train.number, axle, progress.landmark);
}

void Close(Job& job, std::size_t index, Findings& findings) {
  Mark& mark = job.marks[index];
  const Duty& duty = job.duty(index);
  const bool expected = duty.move && !duty.trailing && !duty.clears && job.IsEngagedIn(duty.part);
  if (!mark.done && !job.gone && expected) findings.Skipped(job, duty);
  mark.done = mark.closed = true;
}

bool IsHeldByAnother(Jobs jobs, const Job& job, ElementId control) {
  return std::ranges::any_of(
      jobs, [&](const Job& other) { return &other != &job && other.Holds(control); });
}

void ReadStanding(const StationNow& station_now, Job& job, std::size_t index) {
  Mark& mark = job.marks[index];
  const Duty& duty = job.duty(index);
  const bool evident = job.HasReached(index) && duty.done->Holds(station_now.state);
  if (evident == mark.evident) return;
  mark.done = mark.evident = evident;
  mark.acted = mark.acted && evident;
  mark.since = evident ? std::optional(station_now.now) : std::nullopt;
}

bool IsAccomplished(const StationNow& station_now, Jobs jobs, const Job& job, std::size_t index) {
  const Duty& duty = job.duty(index);
  if (const auto control = duty.control()) {
    // The control may already be in this position before the step is due, so that alone is not
    // enough.
    return job.IsUnhindered(index) && job.HasReached(index) &&
           (duty.done->Holds(station_now.state) || IsHeldByAnother(jobs, job, *control));
  }
  if (duty.done) return duty.done->Holds(station_now.state);
  return !duty.move && job.HasReached(index);
}

}  // namespace

void FollowTrain(const StationNow& station_now, Jobs jobs, Job& job, Findings& findings) {
  const Procedure& procedure = *job.procedure;
  const auto train =
      job.gone || job.chore != nullptr ? std::nullopt : station_now.railway.Find(job.train);
  if (train) {
    if (!train->standing) job.standing_since.reset();
    if (train->standing && !job.standing_since) job.standing_since = station_now.now;
    const Job* previous = PreviousLeg(jobs, job);
    if (train->direction != procedure.direction) return;
    if (previous != nullptr && !previous->passed) return;
  }
  // Without a train, there is nothing left to wait for.
  const auto has_passed = [&](MarkerId joint) {
    return !train || station_now.railway.HasPassed(job.train, Axle::kHead, joint);
  };
  if (!job.entered) job.entered = has_passed(*procedure.entrance);
  if (!job.passed && has_passed(procedure.joint)) job.passed = station_now.now;

  for (std::size_t i = 0; i < job.marks.size(); ++i) {
    const Duty& duty = job.duty(i);
    Mark& mark = job.marks[i];
    if (duty.train && !mark.reached)
      mark.reached = !train || HasCome(station_now, *train, *duty.train);
    if (duty.IsStanding() && !mark.closed && has_passed(*duty.until)) Close(job, i, findings);
  }
}

void ReadApparatus(const StationNow& station_now, Jobs jobs, Job& job) {
  for (std::size_t i = 0; i < job.marks.size(); ++i) {
    const Duty& duty = job.duty(i);
    Mark& mark = job.marks[i];
    if (duty.IsStanding() ? mark.closed : mark.done) continue;
    if (!IsOpen(station_now.station, jobs, job, duty)) continue;
    if (!duty.IsStanding()) {
      mark.done = IsAccomplished(station_now, jobs, job, i);
    } else if (duty.done) {
      ReadStanding(station_now, job, i);
    } else if (!duty.move) {
      mark.done = job.HasReached(i);
    }
    if (mark.done) continue;
    const bool its_turn = job.IsNext(i) && job.HasReached(i);
    mark.since = its_turn ? std::optional(mark.since.value_or(station_now.now)) : std::nullopt;
  }
}

void WatchSignal(const StationNow& station_now, Job& job, Findings& findings) {
  const Procedure& procedure = *job.procedure;
  if (job.chore != nullptr || !job.claimed || job.passed) return;
  const StateIndex aspect = station_now.AspectOf(procedure.signal);
  const bool was_cleared = std::exchange(job.cleared, aspect != kAspectStop);
  if (was_cleared || aspect != kAspectProceed) return;
  if (const auto occupant = station_now.OccupantOf(procedure.to, job.train)) {
    const auto duty = std::ranges::find(procedure.duties, procedure.signal, &Duty::clears);
    findings.OccupiedTrack(job, *duty, *occupant);
  }
}

void ReportOverdue(const StationNow& station_now, Job& job, Findings& findings) {
  for (std::size_t i = 0; i < job.marks.size(); ++i) {
    const Duty& duty = job.duty(i);
    Mark& mark = job.marks[i];
    if (mark.done || mark.overdue || !mark.since || !duty.move || duty.IsStanding()) continue;
    if (!job.IsEngagedIn(duty.part) || !duty.when.Holds(station_now.state) ||
        station_now.Try(*duty.move)) {
      mark.possible_since.reset();
    } else if (!mark.possible_since) {
      mark.possible_since = station_now.now;
    } else if (station_now.now - *mark.possible_since >= kOverdueAfter) {
      mark.overdue = true;
      findings.Skipped(job, duty);
    }
  }
}

void CloseForgottenRings(Job& job, std::optional<std::size_t> before, Findings& findings) {
  for (std::size_t i = 0; i < before.value_or(job.marks.size()); ++i) {
    const Duty& duty = job.duty(i);
    Mark& mark = job.marks[i];
    if (mark.done || !duty.IsRing() || duty.IsStanding()) continue;
    if (before && (duty.post != job.duty(*before).post || duty.part == job.duty(*before).part)) {
      continue;
    }
    if (!mark.overdue && job.IsEngagedIn(duty.part)) findings.Skipped(job, duty);
    mark.done = true;
  }
}

}  // namespace seinhuis::tracking
