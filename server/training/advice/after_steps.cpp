// The part of `AgendaMaker` for the steps that follow a signal's clearing or a train's passing.
#include <fmt/core.h>

#include <algorithm>

#include "server/training/advice/agenda_maker.h"

namespace seinhuis::advice {
namespace {

// How long a running train gets to free the apparatus before a seal is broken.
constexpr std::chrono::seconds kSealPatience{45};

}  // namespace

void AgendaMaker::WorkBehindTrain(const Job& job) {
  std::vector<std::size_t> blocked;
  // The first part in which a step can be taken, or waits for the train.
  std::optional<Part> under_way;
  const auto is_under_way = [&](const Duty& duty) {
    under_way = std::min(under_way.value_or(duty.part), duty.part);
  };
  for (std::size_t i = 0; i < job.size(); ++i) {
    const Duty& duty = job.duty(i);
    if (job.over[i] || !claims_.IsOpen(job, i) || !job.IsNext(i, state_)) continue;
    if (duty.IsStanding() || (duty.rung && !job.IsDone(*duty.rung, state_))) {
      is_under_way(duty);
      continue;
    }
    const std::size_t before = duty.previous.value_or(i);
    if (job.duty(before).clears && !job.over[before] && !HasCleared(station_now_, job, before))
      continue;
    const Outcome outcome = AdviseStep(job, i);
    if (outcome == Outcome::kImpossible) {
      blocked.push_back(i);
    } else if (outcome == Outcome::kNotYet && IsOvertaken(job, i)) {
      agenda_.hopeless = {&job, i};
    } else {
      is_under_way(duty);
    }
    if (outcome == Outcome::kAdvised && duty.move->step && !duty.holding) {
      prospects_.push_back({[this, step = *duty.move->step](State& state) {
        return Allows(logic_, state, step) ? std::nullopt : std::optional(Lack{.action = step});
      }});
    }
  }
  if (blocked.empty()) return;
  for (const std::size_t i : blocked) {
    if (ForceStep(job, i)) is_under_way(job.duty(i));
  }
  // A step in its thread, or in one before it, may yet make this one possible.
  if (!under_way || ThreadOf(*under_way) > ThreadOf(job.duty(blocked.front()).part)) {
    agenda_.hopeless = {&job, blocked.front()};
  }
}

// Whether the step would give back a line that another train has got onto. That train's own steps
// will do so.
bool AgendaMaker::IsOvertaken(const Job& job, std::size_t index) const {
  const std::optional<Move>& move = job.duty(index).move;
  if (!job.HasReached(index) || !move || !move->step) return false;
  State state = state_;
  const std::optional<Step> step = Make(logic_, state, move->gesture());
  const std::optional<Danger> danger = step ? safety_.Weigh(*step, state).danger : std::nullopt;
  return danger && danger->type == Danger::Type::kLineGivenUp &&
         (danger->train->number != job.train || job.gone);
}

// Looks for a way in which its post can take the step after all. Returns whether there is hope.
bool AgendaMaker::ForceStep(const Job& job, std::size_t index) {
  const Duty& duty = job.duty(index);
  const Goal possible = [this, &duty](State& state) -> std::optional<Lack> {
    if (duty.done && duty.done->Holds(state)) return std::nullopt;
    const std::optional<ActionId> action = duty.move ? duty.move->step : std::nullopt;
    if (!duty.when.Holds(state) || (action && !Allows(logic_, state, *action)))
      return Lack{duty.when, action};
    const bool unsafe =
        action && safety_.Weigh(Make(logic_, state, duty.move->gesture()).value(), state).danger;
    return unsafe ? std::optional(Lack{Never()}) : std::nullopt;
  };
  const std::string purpose = fmt::format("{} {} step {}", job.train, job.procedure->id, index);
  const railway::Train* train = job.gone ? nullptr : station_now_.FindTrain(job.train);
  const bool patient = train != nullptr && !station_now_.Stands(*train) &&
                       station_now_.now - DetourFor(purpose).since < kSealPatience;

  const bool settled = !station_now_.ArePartsMoving();
  Latitude latitude{.only_by = duty.post, .patient = patient, .may_search = settled};
  for (const Job& other : jobs_) {
    for (const Duty& theirs : other.procedure->duties) {
      const std::optional<ElementId> control = theirs.control();
      if (control && claims_.Holds(other, *control)) latitude.fixed.push_back(*control);
    }
  }
  return AdviseDetour(
             purpose, possible, latitude,
             {.type = Task::Type::kMend, .train = job.train, .procedure = job.procedure}) ||
         patient || !settled;
}

}  // namespace seinhuis::advice
