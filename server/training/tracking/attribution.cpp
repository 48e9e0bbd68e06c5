#include "server/training/tracking/attribution.h"

#include <algorithm>
#include <tuple>

#include "server/training/tracking/evidence.h"

namespace seinhuis::tracking {
namespace {

// How well an action fits a job, best first.
enum class Fit : std::uint8_t {
  kNext,     // It is the next step of work that is under way.
  kLater,    // It is a later step of such work.
  kOpening,  // It would begin the work.
};

struct Match {
  Job* job = nullptr;
  std::size_t index = 0;
  Fit fit{};
};

bool IsPending(const Job& job, std::size_t index, PostId post, const Move& move) {
  const Duty& duty = job.duty(index);
  return !job.marks[index].done && duty.post == post && duty.move && duty.move->SameAs(move);
}

// A second ring for a train is no request for the next one.
bool IsRepeatedRequest(Jobs jobs, const Job& job, const Move& move) {
  return std::ranges::any_of(jobs, [&](const Job& other) {
    if (&other == &job || other.passed || !other.asked) return false;
    if (other.procedure->to == job.procedure->to) return true;
    for (std::size_t i = 0; i < other.marks.size(); ++i) {
      const Duty& answer = other.duty(i);
      if (answer.rung && !other.marks[i].done && answer.post == move.rings) return true;
    }
    return false;
  });
}

// Putting a signal back before its train has passed undoes the step that cleared it. It does not
// count as the step that restores it.
bool IsTakenBack(const Job& job, std::size_t index) {
  for (std::size_t i = 0; i < index; ++i) {
    if (job.duty(i).undo == index && !job.marks[i].closed) return true;
  }
  return false;
}

std::optional<Fit> FitOf(const StationNow& station_now, Jobs jobs, const Job& job,
                         std::size_t index) {
  const Duty& duty = job.duty(index);
  const bool next = job.IsNext(index);
  if ((duty.IsRing() && duty.trailing && !next) || IsTakenBack(job, index)) return std::nullopt;
  if (job.IsEngagedIn(duty.part)) {
    return next && IsOpen(station_now.station, jobs, job, duty) ? Fit::kNext : Fit::kLater;
  }
  if (!duty.IsStanding() || duty.part == Part::kReport) return std::nullopt;
  if (duty.part == Part::kOffer) {
    return IsOpen(station_now.station, jobs, job, duty) ? std::optional(Fit::kOpening)
                                                        : std::nullopt;
  }
  if (AheadOf(jobs, job) != nullptr) return std::nullopt;
  if (duty.part == Part::kAsk && IsRepeatedRequest(jobs, job, *duty.move)) return std::nullopt;
  return Fit::kOpening;
}

std::vector<Match> MatchesOf(const StationNow& station_now, std::span<Job> jobs, PostId post,
                             const Move& move) {
  std::vector<Match> matches;
  for (Job& job : jobs) {
    for (std::size_t i = 0; i < job.marks.size(); ++i) {
      const auto fit =
          IsPending(job, i, post, move) ? FitOf(station_now, jobs, job, i) : std::nullopt;
      if (!fit) continue;
      matches.push_back({&job, i, *fit});
      break;
    }
  }
  std::ranges::stable_sort(matches, {}, [](const Match& match) {
    return std::tuple(match.fit, match.job->passed.value_or(match.job->due));
  });
  return matches;
}

// With the signal at stop and the train short of it, giving a route up is no hazard.
bool ReportHazards(Jobs jobs, PostId post, const Move& move, Findings& findings) {
  for (const Job& job : jobs) {
    if (!job.passed && !job.cleared) continue;
    for (std::size_t i = 0; i < job.marks.size(); ++i) {
      if (job.duty(i).hazard.empty() || !IsPending(job, i, post, move)) continue;
      if (job.HasReached(i)) continue;
      findings.TooSoon(job, job.duty(i));
      return true;
    }
  }
  return false;
}

void ReportDisorder(const Job& job, std::size_t index, Findings& findings) {
  const Duty& duty = job.duty(index);
  for (std::size_t i = index + 1; i < job.marks.size() && !duty.replaces; ++i) {
    const Duty& later = job.duty(i);
    if (!job.marks[i].acted || later.replaces || later.post != duty.post) continue;
    if (ThreadOf(later.part) != ThreadOf(duty.part) || later.sheet != duty.sheet) continue;
    if (later.number <= duty.number) continue;
    findings.OutOfOrder(job, duty, later);
    return;
  }
}

// The earlier step that this one reverses before what came between has been done, if any.
std::optional<std::size_t> UndoneTooSoon(const Job& job, std::size_t index) {
  const auto control = job.duty(index).control();
  bool between = false;
  for (auto i = job.duty(index).previous; control && i; i = job.duty(*i).previous) {
    if (job.duty(*i).control() == control) return between ? i : std::nullopt;
    between = between || (job.duty(*i).move && !job.marks[*i].done);
  }
  return std::nullopt;
}

bool TakeDetour(const StationNow& station_now, std::span<Job> jobs, PostId post, const Move& move) {
  for (Job& job : jobs) {
    for (std::size_t i = 0; i < job.marks.size(); ++i) {
      const Duty& duty = job.duty(i);
      Mark& mark = job.marks[i];
      if (mark.done || !mark.since || duty.post != post || !job.IsEngagedIn(duty.part)) continue;
      const auto taken = std::ranges::find_if(
          duty.otherwise, [&](const Move& itinerary) { return itinerary.SameAs(move); });
      if (taken == duty.otherwise.end()) continue;
      mark.detour = static_cast<std::uint8_t>(taken - duty.otherwise.begin() + 1);
      // If these actions do not help, they are tried again after the same wait.
      if (mark.detour == duty.otherwise.size()) mark.since = station_now.now;
      return true;
    }
  }
  return false;
}

std::optional<Move> MoveOf(const Entry& entry, const Entry::Operation& operation) {
  if (operation.step) return Move{.step = operation.step};
  for (const PostMessage& message : entry.messages) {
    if (message.medium == PostMessage::Medium::kBell) return Move{.rings = message.to.post};
  }
  return std::nullopt;
}

bool HasAnythingFailed(const StationNow& station_now) {
  for (const ElementId part : station_now.station.logic.elements.ids()) {
    if (station_now.HasFailed(part)) return true;
  }
  return false;
}

// Whether all has been done that the signal of this step would have proved.
bool IsSecured(const StationNow& station_now, const Job& job, std::size_t index) {
  const Duty& duty = job.duty(index);
  if (duty.clears == job.procedure->signal) return station_now.IsSet(*job.procedure->route);
  return duty.part == Part::kReport ||
         (job.IsUnhindered(index) && duty.when.Holds(station_now.state));
}

void NoteOrder(const StationNow& station_now, std::span<Job> jobs, PostId post,
               const language::Order& order, Findings& findings) {
  bool judged = false;  // A train that shunts comes to the same signal again later.
  for (Job& job : jobs) {
    for (std::size_t i = 0; i < job.marks.size() && job.train == order.train; ++i) {
      const auto signal = job.duty(i).clears;
      if (!signal || station_now.station.layout.signals[*signal].id != order.signal) continue;
      job.marks[i].ordered = true;
      if (std::exchange(judged, true) || job.marks[i].done) continue;
      if (!IsSecured(station_now, job, i) && !HasAnythingFailed(station_now)) {
        findings.RashOrder(job, job.duty(i), post);
      }
    }
  }
}

}  // namespace

bool Attribute(const StationNow& station_now, std::span<Job> jobs, const Entry& entry,
               Findings& findings) {
  const auto& operation = std::get<Entry::Operation>(entry.what);
  if (const auto* order = std::get_if<language::Order>(&operation.action)) {
    NoteOrder(station_now, jobs, operation.post, *order, findings);
  }
  const auto move = MoveOf(entry, operation);
  if (!move) return false;

  const bool too_soon = ReportHazards(jobs, operation.post, *move, findings);
  const std::vector<Match> matches = MatchesOf(station_now, jobs, operation.post, *move);
  if (matches.empty()) return TakeDetour(station_now, jobs, operation.post, *move);

  const auto [job, index, fit] = matches.front();
  const Duty& duty = job->duty(index);
  // A lever that several trains could use tells nothing about any of them.
  if (fit == Fit::kOpening && duty.part == Part::kSet && duty.control() && matches.size() > 1) {
    return true;
  }
  if (const auto undone = duty.IsStanding() ? std::nullopt : UndoneTooSoon(*job, index)) {
    job->marks[*undone].done = job->marks[*undone].acted = false;
    return false;
  }
  if (!duty.IsStanding() && !duty.trailing) CloseForgottenRings(*job, index, findings);
  if (!too_soon) ReportDisorder(*job, index, findings);
  Mark& mark = job->marks[index];
  mark.done = mark.acted = true;
  mark.since = station_now.now;
  // So that it counts as undone if the control is put back before the next look.
  if (duty.control()) mark.evident = true;
  if (duty.part == Part::kAsk && duty.post == job->procedure->lead) job->asked = true;
  return !too_soon;
}

void Reattribute(std::span<Job> jobs, Job& job) {
  for (Job& other : jobs) {
    if (&other == &job || other.claimed || other.passed) continue;
    for (std::size_t theirs = 0; theirs < other.marks.size(); ++theirs) {
      const Duty& done = other.duty(theirs);
      if (!other.marks[theirs].acted || ThreadOf(done.part) != ThreadOf(Part::kSet)) continue;
      if (done.part == Part::kAsk && other.procedure->to != job.procedure->to) continue;
      for (std::size_t own = 0; own < job.marks.size() && !done.control(); ++own) {
        if (job.duty(own).part != done.part || !IsPending(job, own, done.post, *done.move))
          continue;
        job.marks[own] = std::exchange(other.marks[theirs], {});
        job.marks[own].acted = false;  // Its place in the order is lost.
        break;
      }
    }
    if (!job.asked && other.procedure->to == job.procedure->to) other.asked = false;
  }
}

}  // namespace seinhuis::tracking
