// The part of `ActionJudge` for routes and their signals.
#include <algorithm>

#include "server/training/advice/dispatching.h"
#include "server/training/advice/timing.h"
#include "server/training/tracking/action_judge.h"
#include "server/training/tracking/route_fit.h"

namespace seinhuis::tracking {

using advice::Job;

std::optional<Lapse> ActionJudge::TakenBack() const {
  for (std::size_t j = 0; j < work_.jobs.size(); ++j) {
    const Job& job = work_.jobs[j];
    for (std::size_t i = 0; i < job.size(); ++i) {
      const Duty& duty = job.duty(i);
      if (!duty.clears || job.over[i] || !job.IsDone(i, before_)) continue;
      if (!advice::IsOpen(station_now_.station, work_.jobs, job, work_.grants[j], duty)) continue;
      const ElementId aspect = station_now_.station.wiring.signals[*duty.clears];
      if (before_[aspect] == kAspectStop || station_now_.state[aspect] != kAspectStop) continue;
      return Say(Type::kTakenBack, job.train, "{1} was put back in front of train {2}",
                 "{1} werd teruggezet voordat trein {2} er voorbij was",
                 {"a signal is put back in front of a train only in danger",
                  "een sein wordt alleen bij gevaar voor een naderende trein teruggezet"},
                 PartName(station_now_.station, aspect), job.train);
    }
  }
  return std::nullopt;
}

// One command may serve several routes. The post gets the benefit of the best.
std::optional<Lapse> ActionJudge::RouteChosen() const {
  Found best;
  for (const Procedure& procedure : station_now_.procedures.all) {
    const bool was_shown =
        before_[procedure.route->element] == kOn || procedure.chosen.Holds(before_);
    const bool set_now =
        station_now_.IsSet(*procedure.route) && before_[procedure.route->element] == kOff;
    if ((was_shown && !set_now) || !station_now_.IsShown(procedure)) continue;
    Found found = WeighRoute(procedure);
    if (!found) return std::nullopt;
    const auto merit = [](const Lapse& lapse) {
      return std::pair(!lapse.train.empty(), lapse.type);
    };
    if (!best || merit(*found) > merit(*best)) best = std::move(found);
  }
  return best;
}

// Nothing, if it is the planned route of the first train to come.
std::optional<Lapse> ActionJudge::WeighRoute(const Procedure& procedure) const {
  const Job* taker = FirstTaker(station_now_, work_.jobs, procedure);
  const auto name = [&](const Berth& berth) { return BerthName(station_now_.station, berth); };
  const auto say = [&](Type type, std::string_view en, std::string_view nl,
                       const Text& other = {}) {
    const std::string train = taker != nullptr ? taker->train : "";
    return Say(type, train, en, nl, RuleOf(&procedure, nullptr), train, name(procedure.from),
               name(procedure.to), other);
  };
  if (procedure.automatic.Holds(station_now_.state))
    return Note("{} switched the post out", "{} schakelde de post uit");
  if (taker == nullptr) {
    if (IsExpected(procedure)) {
      return say(Type::kSound, "the route from {2} to {3} was set before its train had come",
                 "de rijweg van {2} naar {3} werd ingesteld voordat de trein er was");
    }
    return say(Type::kUncalledFor, "the route from {2} to {3} was chosen for no train",
               "de rijweg van {2} naar {3} werd gekozen terwijl er geen trein voor was");
  }
  const railway::Train* occupant = station_now_.OccupantOf(procedure.to, taker->train);
  if (occupant != nullptr && station_now_.Stands(*occupant)) {
    return say(Type::kHazard, "train {1} was given a route onto {3}, which held train {4}",
               "trein {1} kreeg een rijweg naar {3}, dat bezet was door trein {4}",
               {occupant->number, occupant->number});
  }
  if (taker->procedure == &procedure) return std::nullopt;
  if (FitOf(station_now_, work_.jobs, *taker, procedure) == Fit::kSound) {
    return say(Type::kSound, "train {1} was routed to {3} instead of {4}",
               "trein {1} werd naar {3} geleid in plaats van naar {4}", name(taker->procedure->to));
  }
  return say(Type::kWrongRoute, "train {1} was given the route to {3}, and should go to {4}",
             "trein {1} kreeg de rijweg naar {3}, en moet naar {4}", name(taker->procedure->to));
}

bool ActionJudge::IsExpected(const Procedure& procedure) const {
  return std::ranges::count(advice::RoutesExpected(station_now_), &procedure) > 0;
}

// Whether the action is in its right place among the steps that set the route.
bool ActionJudge::IsStepTowards(const Procedure& procedure) const {
  Job job{.procedure = &procedure};
  for (std::size_t i = 0; i < job.size(); ++i) {
    const Duty& duty = job.duty(i);
    job.over[i] = duty.IsRing();
    if (ThreadOf(duty.part) != ThreadOf(Part::kSet) || duty.post != post_) continue;
    if (duty.move && duty.move->SameAs(move_)) return StepPassedOver(job, i, before_) == nullptr;
  }
  return false;
}

// Whether it is a step towards a route that would serve a train, or that another post has chosen.
bool ActionJudge::ServesAnotherRoute() const {
  return std::ranges::any_of(station_now_.procedures.all, [&](const Procedure& procedure) {
    if (!IsStepTowards(procedure)) return false;
    const Job* taker = FirstTaker(station_now_, work_.jobs, procedure);
    if (taker != nullptr && taker->procedure == &procedure) return false;
    if (procedure.lead != post_ && procedure.chosen.Holds(before_)) return true;
    if (taker == nullptr) return move_.control && IsExpected(procedure);
    return !station_now_.IsSet(*taker->procedure->route) &&
           FitOf(station_now_, work_.jobs, *taker, procedure) == Fit::kSound;
  });
}

}  // namespace seinhuis::tracking
