// The part of `ActionJudge` that looks at the trains: dangers, and orders to drivers.
#include <algorithm>

#include "server/core/exercise/post_view.h"
#include "server/training/advice/faults.h"
#include "server/training/tracking/action_judge.h"

namespace seinhuis::tracking {

using advice::Danger;
using advice::Job;

// With the signal at stop and the train short of it, giving a route up is no hazard.
std::optional<Lapse> ActionJudge::TooSoon() const {
  for (std::size_t j = 0; j < work_.jobs.size(); ++j) {
    const Job& job = work_.jobs[j];
    if (work_.grants[j].rank > advice::Grant::Rank::kSignalled) continue;
    for (std::size_t i = 0; i < job.size(); ++i) {
      const Duty& duty = job.duty(i);
      if (duty.hazard.empty() || duty.post != post_ || !duty.move || !duty.move->SameAs(move_))
        continue;
      if (job.over[i] || job.HasReached(i) || entry_.changes.empty()) continue;
      Lapse lapse = Say(Type::kHazard, job.train, " (train {1})", " (trein {1})",
                        RuleOf(job.procedure, &duty), job.train);
      lapse.what = duty.hazard + lapse.what;
      return lapse;
    }
  }
  return std::nullopt;
}

std::optional<Lapse> ActionJudge::Unsafe() const {
  if (!consequence_.danger) return std::nullopt;
  const Danger& danger = *consequence_.danger;
  // Whoever sends a train by the rules does not answer for one that is out of sight.
  if (danger.IsBetweenTrains() && step_ && job().IsUnhindered(step_->duty, before_)) {
    const std::string_view other =
        danger.train->number == job().train ? danger.subject : danger.train->number;
    const std::vector<TrainView> seen =
        VisibleTrains(station_now_.exercise, {station_now_.id, post_});
    const bool is_neighbour = station_now_.station.posts[post_].role == Post::Role::kNeighbour;
    if (is_neighbour || std::ranges::count(seen, other, &TrainView::number) == 0)
      return std::nullopt;
  }
  Lapse lapse =
      Say(Type::kHazard, danger.train->number, "{} was not safe: ", "{} was niet veilig: ",
          step_ ? RuleOfStep()
                : Ours("look at the railway before each step",
                       "kijk voor elke handeling naar het spoor"));
  lapse.what = lapse.what + Describe(station_now_.station, danger);
  return lapse;
}

std::optional<Lapse> ActionJudge::Order() const {
  const Text rule = Ours(
      "an order is for a signal that cannot be cleared, and needs all that the signal would prove",
      "een lastgeving is voor een sein dat niet veilig kan komen, en vereist alles wat het sein "
      "zou bewijzen");
  if (const auto* reverse = std::get_if<language::Reverse>(&move_.action)) {
    return Say(Type::kOrder, reverse->train, "train {1} was ordered to reverse without need",
               "trein {1} kreeg zonder noodzaak opdracht te keren",
               Ours("a train reverses only if it cannot go on",
                    "een trein keert alleen als hij niet verder kan"),
               reverse->train);
  }
  const auto* order = std::get_if<language::Order>(&move_.action);
  if (order == nullptr) return std::nullopt;
  const auto say = [&](Type type, std::string_view en, std::string_view nl) {
    return Say(type, order->train, en, nl, rule, order->train,
               PartName(station_now_.station, Kind::kSein, order->signal));
  };
  const Layout& layout = station_now_.station.layout;
  const auto signal = static_cast<SignalId>(
      std::ranges::find(layout.signals, order->signal, &Signal::id) - layout.signals.begin());
  const railway::Train& train = *station_now_.FindTrain(order->train);
  const railway::Way& way = safety_.WayOf(train);
  const bool into_a_train =
      way.train_ahead != nullptr && !way.passed.empty() && way.passed.back().by_order;
  if (into_a_train || std::ranges::count(safety_.dangers(), &train, &Danger::train) > 0 ||
      !IsSecured(train, signal)) {
    return say(Type::kHazard, "train {1} was ordered past {2} with its route or block not secured",
               "trein {1} kreeg een lastgeving voor {2} zonder dat rijweg of blok was verzekerd");
  }
  const ElementId aspect = station_now_.station.wiring.signals[signal];
  if (train.overran || station_now_.HasFailed(aspect) ||
      (before_[aspect] == kAspectStop &&
       advice::FaultAgainst(logic_, before_, Not(Is(aspect, kAspectStop))))) {
    return say(Type::kSound, "train {1} was given its order for {2} early",
               "trein {1} kreeg de lastgeving voor {2} vroeg");
  }
  return say(Type::kOrder, "train {1} was ordered past {2}, which had not failed",
             "trein {1} kreeg een lastgeving voor {2}, dat niet gestoord was");
}

// Whether all has been done for the train that comes before the clearing of that signal.
bool ActionJudge::IsSecured(const railway::Train& train, SignalId signal) const {
  for (const Job& job : work_.jobs) {
    for (std::size_t i = 0; job.train == train.number && i < job.size(); ++i) {
      if (job.duty(i).clears != signal || job.over[i]) continue;
      if (signal == job.procedure->signal) return station_now_.IsSet(*job.procedure->route);
      return job.IsUnhindered(i, before_) && job.duty(i).when.Holds(before_);
    }
  }
  return true;
}

}  // namespace seinhuis::tracking
