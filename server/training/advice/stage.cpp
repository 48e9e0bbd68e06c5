#include "server/training/advice/stage.h"

#include <algorithm>

#include "server/core/station/moves.h"
#include "server/training/advice/dispatching.h"
#include "server/training/advice/faults.h"

namespace seinhuis::advice {
namespace {

std::optional<Lack> LackOfAspect(const Station& station, const State& state, SignalId signal) {
  Condition clear = Not(Is(station.wiring.signals[signal], kAspectStop));
  if (clear.Holds(state) || IsOnlyAFaultAgainst(station.logic, state, clear)) return std::nullopt;
  return Lack{std::move(clear)};
}

std::optional<Lack> TryMove(const Logic& logic, const Safety& safety, const Move& move,
                            State& state) {
  std::optional<Step> step = Make(logic, state, move.gesture());
  if (!step) return Lack{.action = move.step};
  LetPartsArrive(logic, state, *step);
  Consequence consequence = safety.Weigh(*step, state);
  std::optional<Danger>& danger = consequence.danger;
  if (!danger && !consequence.up_to_a_train) return std::nullopt;
  // No lever moves another train out of the way.
  return Lack{!danger || danger->IsBetweenTrains() ? Never() : std::move(danger->cure)};
}

std::optional<Lack> TryDuty(const Logic& logic, const Safety& safety, const Duty& duty,
                            State& state) {
  if (!duty.when.Holds(state)) return Lack{duty.when};
  if (!duty.move) return std::nullopt;
  if (duty.holding) {
    if (auto lack = TryMove(logic, safety, MoveTo(logic, *duty.holding, kOn), state)) return lack;
  }
  if (auto lack = TryMove(logic, safety, *duty.move, state)) return lack;
  if (duty.holding) (void)TryMove(logic, safety, MoveTo(logic, *duty.holding, kOff), state);
  return duty.done && !duty.done->Holds(state) ? std::optional(Lack{*duty.done}) : std::nullopt;
}

}  // namespace

std::optional<Lack> Stage::TryOn(const Station& station, const Safety& safety, State& state) const {
  for (const std::size_t i : duties) {
    if (job->duty(i).IsRing() || job->IsDone(i, state)) continue;
    if (!job->HasReached(i)) return Lack{Never()};
    if (auto lack = TryDuty(station.logic, safety, job->duty(i), state)) return lack;
  }
  return signal ? LackOfAspect(station, state, *signal) : std::nullopt;
}

std::optional<Stage> StageOf(const StationNow& station_now, Jobs jobs, const Job& job,
                             const Grant& grant, int thread, bool by_order) {
  Stage stage{&job};
  for (std::size_t i = 0; i < job.size() && !stage.signal; ++i) {
    const Duty& duty = job.duty(i);
    if (ThreadOf(duty.part) != thread || !duty.IsStanding() || job.over[i]) continue;
    if (!IsOpen(station_now.station, jobs, job, grant, duty)) continue;
    if (!duty.clears || !HasCleared(station_now, job, i)) {
      if (duty.clears && by_order) break;
      stage.duties.push_back(i);
      stage.signal = duty.clears;
      continue;
    }
    // With the signal clear, only the controls still matter.
    std::erase_if(stage.duties, [&](std::size_t before) { return !job.duty(before).control(); });
  }
  const auto is_done = [&](std::size_t i) { return job.IsDone(i, station_now.state); };
  if (!stage.signal && std::ranges::all_of(stage.duties, is_done)) return std::nullopt;
  return stage;
}

bool HasCleared(const StationNow& station_now, const Job& job, std::size_t index) {
  const SignalId signal = *job.duty(index).clears;
  return job.IsDone(index, station_now.state) &&
         (signal != job.procedure->signal || station_now.IsShown(*job.procedure)) &&
         !LackOfAspect(station_now.station, station_now.state, signal);
}

}  // namespace seinhuis::advice
