#include <algorithm>
#include <tuple>

#include "server/core/exercise/bilingual.h"
#include "server/core/station/moves.h"
#include "server/training/advice/dispatching.h"
#include "server/training/tracking/judge.h"

namespace seinhuis::tracking {

bool Fulfils(const Move& move, const Move& advised) {
  const auto* order = std::get_if<language::Order>(&move.action);
  const auto* wanted = std::get_if<language::Order>(&advised.action);
  if (order != nullptr && wanted != nullptr) {
    return order->train == wanted->train && order->signal == wanted->signal;
  }
  // Holding a button down does all that a press does, but not the other way round.
  return move.SameAs(advised) && (!move.step || !move.gesture().press || advised.gesture().press);
}

bool IsANotchOf(const Logic& logic, const Entry& entry, const Move& move,
                const advice::Task& task) {
  if (!move.control || move.control != task.move.control) return false;
  const auto turn = std::ranges::find(entry.changes, *move.control, &Change::element);
  if (turn == entry.changes.end() ||
      logic.actions[*task.move.step].state != logic.rest[*move.control])
    return false;
  return IsAtOuterNotch(logic.elements[*move.control], turn->from);
}

std::optional<JobStep> StepOf(advice::Jobs jobs, const advice::Task& task) {
  for (std::size_t i = 0; task.duty && i < jobs.size(); ++i) {
    const advice::Job& job = jobs[i];
    if (job.procedure == task.procedure && job.train == task.train && !job.over[*task.duty]) {
      return JobStep{i, *task.duty};
    }
  }
  return std::nullopt;
}

std::optional<std::size_t> RingPassedOver(std::span<const advice::Task> tasks,
                                          const advice::Task& taken) {
  for (std::size_t i = 0; taken.duty && &tasks[i] != &taken; ++i) {
    const advice::Task& ring = tasks[i];
    if (ring.move.rings && ring.post == taken.post && ring.procedure == taken.procedure &&
        ring.train == taken.train && ring.duty < taken.duty && ring.step()->trailing) {
      return i;
    }
  }
  return std::nullopt;
}

std::optional<JobStep> LikeliestStep(const advice::StationNow& station_now, const Work& work,
                                     const State& before, PostId post, const Move& move) {
  std::optional<JobStep> best;
  std::tuple<bool, bool, bool, advice::Grant::Rank, ExerciseTime> least_unlikely;
  for (std::size_t j = 0; j < work.jobs.size(); ++j) {
    const advice::Job& job = work.jobs[j];
    const advice::Grant& grant = work.grants[j];
    for (std::size_t i = 0; i < job.size(); ++i) {
      const Duty& duty = job.duty(i);
      if (duty.post != post || !duty.move || !duty.move->SameAs(move)) continue;
      if (job.IsDone(i, before)) continue;
      const bool open = advice::IsOpen(station_now.station, work.jobs, job, grant, duty);
      // Only a step towards a signal can be taken early, and only for the first train in line.
      const bool may_be_early =
          duty.IsStanding() && !duty.trailing &&
          (duty.part == Part::kOffer ? grant.first_to_offer
                                     : advice::AheadOf(station_now, work.jobs, job) == nullptr);
      if (open ? duty.trailing && !job.IsUnhindered(i, before) : !may_be_early) continue;
      const bool held = grant.hold_up && grant.hold_up->cause == advice::HoldUp::Cause::kHeld;
      const std::tuple unlikely(!open, held, StepPassedOver(job, i, before) != nullptr, grant.rank,
                                job.due);
      if (!best || unlikely < least_unlikely) {
        best = {j, i};
        least_unlikely = unlikely;
      }
      break;
    }
  }
  return best;
}

const Duty* StepPassedOver(const advice::Job& job, std::size_t index, const State& before) {
  const Duty& duty = job.duty(index);
  const Duty* first = nullptr;
  for (auto i = duty.previous; i && !duty.replaces; i = job.duty(*i).previous) {
    const Duty& earlier = job.duty(*i);
    if (!earlier.move || earlier.replaces || job.IsDone(*i, before)) continue;
    if (earlier.done && earlier.done->Holds(before)) continue;
    if (earlier.sheet == duty.sheet && earlier.number < duty.number) first = &earlier;
  }
  return first;
}

Text RuleOf(const Procedure* procedure, const Duty* duty) {
  if (duty != nullptr && !duty->source.empty()) return duty->source;
  if (procedure == nullptr || procedure->route == nullptr) {
    return {"the trainer's own measure", "maatstaf van de trainer"};
  }
  const auto clearing = std::ranges::find(procedure->duties, procedure->signal, &Duty::clears);
  if (duty == nullptr && !clearing->source.empty()) return clearing->source;
  const Text& title = procedure->route->title;
  return Text{"the procedure for the route ", "de handelingen voor de rijweg "} + title +
         Text{" (reconstructed)", " (gereconstrueerd)"};
}

}  // namespace seinhuis::tracking
