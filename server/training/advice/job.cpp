#include "server/training/advice/job.h"

#include <algorithm>

namespace seinhuis::advice {

void Job::MarkOver(Part first, Part last) {
  for (std::size_t i = 0; i < size(); ++i) {
    if (duty(i).part >= first && duty(i).part <= last) over.set(i);
  }
}

bool Job::HasReached(std::size_t index) const {
  for (std::optional<std::size_t> i = index; i; i = duty(*i).previous) {
    if (duty(*i).train && !reached[*i]) return false;
  }
  return true;
}

bool Job::IsDone(std::size_t index, const State& state) const {
  const Duty& step = duty(index);
  if (over[index] || !step.IsStanding()) return over[index];
  return step.done ? step.done->Holds(state) : !step.move && HasReached(index);
}

bool Job::IsNext(std::size_t index, const State& state) const {
  if (IsDone(index, state)) return false;
  for (auto i = duty(index).previous; i; i = duty(*i).previous) {
    if (!IsDone(*i, state)) return false;
  }
  return true;
}

bool Job::IsUnhindered(std::size_t index, const State& state) const {
  for (auto i = duty(index).previous; i; i = duty(*i).previous) {
    if (!duty(*i).IsRing() && !IsDone(*i, state)) return false;
  }
  return true;
}

bool Job::HasFinished(Part part, std::optional<PostId> post) const {
  for (std::size_t i = 0; i < size(); ++i) {
    if (over[i] || duty(i).part != part || duty(i).IsRing()) continue;
    if (!post || duty(i).post == post) return false;
  }
  return true;
}

bool Job::IsFinished() const {
  for (std::size_t i = 0; passed && i < size(); ++i) {
    if (!over[i] && !(duty(i).IsRing() && duty(i).trailing)) return false;
  }
  return passed.has_value();
}

const Job* PreviousLeg(Jobs jobs, const Job& job) {
  if (&job == jobs.data() || job.gone) return nullptr;
  const Job* before = &job - 1;
  return before->train == job.train && !before->gone ? before : nullptr;
}

const Job* NextLegOf(Jobs jobs, std::string_view train) {
  const auto found =
      std::ranges::find_if(jobs, [&](const Job& job) { return !job.passed && job.train == train; });
  return found != jobs.end() ? &*found : nullptr;
}

}  // namespace seinhuis::advice
