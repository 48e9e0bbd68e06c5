#include "server/training/tracking/job.h"

#include <algorithm>

namespace seinhuis::tracking {

bool Job::HasReached(std::size_t index) const {
  for (std::optional<std::size_t> i = index; i; i = duty(*i).previous) {
    if (duty(*i).train && !marks[*i].reached) return false;
  }
  return true;
}

bool Job::IsNext(std::size_t index) const {
  if (marks[index].done) return false;
  for (auto i = duty(index).previous; i; i = duty(*i).previous) {
    if (!marks[*i].done) return false;
  }
  return true;
}

bool Job::IsUnhindered(std::size_t index) const {
  for (auto i = duty(index).previous; i; i = duty(*i).previous) {
    if (!marks[*i].done && !duty(*i).IsRing()) return false;
  }
  return true;
}

bool Job::HasFinished(Part part, std::optional<PostId> post) const {
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (marks[i].done || duty(i).part != part || duty(i).IsRing()) continue;
    if (!post || duty(i).post == post) return false;
  }
  return true;
}

bool Job::IsFinished() const {
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (!marks[i].done && !duty(i).IsRing()) return false;
  }
  return passed.has_value();
}

bool Job::IsAdmitted() const {
  for (std::size_t i = 0; !entered && i < marks.size() && duty(i).part == Part::kOffer; ++i) {
    if (marks[i].done && !duty(i).IsRing()) return true;
  }
  return entered;
}

bool Job::IsBegun() const {
  return std::ranges::any_of(marks, [](const Mark& mark) { return mark.acted || mark.detour > 0; });
}

bool Job::IsEngagedIn(Part part) const {
  switch (part) {
    case Part::kOffer:
      return IsAdmitted();
    case Part::kBehind:
      return entered;
    case Part::kAsk:
      return asked;
    case Part::kSet:
      return claimed;
    case Part::kRestore:
    case Part::kReport:
      break;
  }
  return passed.has_value();
}

bool Job::Holds(ElementId control) const {
  for (std::size_t i = 0; i < marks.size(); ++i) {
    const Duty& held = duty(i);
    if (!marks[i].done || held.control() != control) continue;
    if (procedure->route == nullptr) return true;  // A chore, until it is finished.
    if (!held.IsStanding() || !IsEngagedIn(held.part)) continue;
    if (!held.undo) return !IsRestored();
    const bool may_undo = IsEngagedIn(duty(*held.undo).part) && HasReached(*held.undo);
    return !may_undo && !marks[*held.undo].done;
  }
  return false;
}

bool Job::Needs(ElementId control) const {
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (duty(i).control() != control || !IsEngagedIn(duty(i).part)) continue;
    if (!marks[duty(i).undo.value_or(i)].done) return true;
  }
  return Holds(control);
}

bool Job::Sets(ElementId control) const {
  return std::ranges::any_of(procedure->duties, [&](const Duty& step) {
    return step.part == Part::kSet && step.control() == control;
  });
}

const Job* PreviousLeg(Jobs jobs, const Job& job) {
  const Job* previous = nullptr;
  for (const Job* other = jobs.data(); other != &job; ++other) {
    if (other->train == job.train && other->gone == job.gone) previous = other;
  }
  return job.chore == nullptr ? previous : nullptr;
}

bool IsOnItsLine(Jobs jobs, const Job& job) {
  if (job.chore != nullptr || !job.procedure->from.line || job.IsRestored()) return false;
  const Job* previous = PreviousLeg(jobs, job);
  return previous != nullptr ? previous->asked : job.IsAdmitted();
}

const Job* AheadOf(Jobs jobs, const Job& job) {
  if (!job.procedure->from.line || job.procedure->shunt) return nullptr;
  for (const Job& other : jobs) {
    if (other.passed || other.train == job.train) continue;
    if (other.procedure->from != job.procedure->from) continue;
    if (other.procedure->shunt ? IsOnItsLine(jobs, other) : &other < &job) return &other;
  }
  return nullptr;
}

bool IsOpen(const Station& station, Jobs jobs, const Job& job, const Duty& duty) {
  if (duty.part == Part::kOffer) {
    return std::none_of(jobs.data(), &job, [&](const Job& earlier) {
      return earlier.procedure->from == job.procedure->from &&
             !(earlier.HasFinished(Part::kOffer) && earlier.HasFinished(Part::kBehind));
    });
  }
  if (ThreadOf(duty.part) == ThreadOf(Part::kSet)) return true;
  if (!job.IsEngagedIn(duty.part)) return false;
  if (duty.part != Part::kReport || station.posts[duty.post].role != Post::Role::kNeighbour) {
    return true;
  }
  return std::ranges::none_of(jobs, [&](const Job& other) {
    return other.passed && other.passed < job.passed && other.procedure->to == job.procedure->to &&
           !other.HasFinished(Part::kReport, duty.post);
  });
}

}  // namespace seinhuis::tracking
