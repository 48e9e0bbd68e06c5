#include "server/training/tracking/judge.h"

#include <algorithm>

#include "server/core/interlocking/lookup.h"
#include "server/core/station/moves.h"
#include "server/training/advice/dispatching.h"
#include "server/training/tracking/action_judge.h"

namespace seinhuis::tracking {

namespace {

using advice::Job;

// Steps are not put down to a train whose departure is further off than this.
constexpr std::chrono::minutes kFarOff{5};

}  // namespace

Judgement Judge(const advice::StationNow& station_now, const Work& work, const State& before,
                PostId post, const Move& move, const Entry& entry) {
  const ActionJudge judge(station_now, work, before, post, move, entry);
  std::optional<Lapse> lapse = judge.Grave();
  if (!lapse && station_now.procedures.all.empty()) return {judge.Emergency()};
  if (!lapse) lapse = judge.Other();
  return {std::move(lapse), judge.step()};
}

ActionJudge::ActionJudge(const advice::StationNow& station_now, const Work& work,
                         const State& before, PostId post, const Move& move, const Entry& entry)
    : station_now_(station_now),
      logic_(station_now.station.logic),
      work_(work),
      before_(before),
      post_(post),
      move_(move),
      entry_(entry),
      action_(QuotedMove(station_now.station, move)),
      safety_(station_now.station, station_now.railway, before),
      step_(LikeliestStep(station_now, work, before, post, move)) {
  State after = before;
  if (auto step = move.step ? Make(logic_, after, move.gesture()) : std::nullopt) {
    LetPartsArrive(logic_, after, *step);
    consequence_ = safety_.Weigh(*step, after);
  }
}

std::optional<Lapse> ActionJudge::Grave() const {
  return First({&ActionJudge::TooSoon, &ActionJudge::Unsafe});
}

Lapse ActionJudge::Other() const {
  const Found found =
      First({&ActionJudge::JustAdvised, &ActionJudge::Order, &ActionJudge::Idle,
             &ActionJudge::OwnWayBack, &ActionJudge::Emergency, &ActionJudge::TakenBack,
             &ActionJudge::RouteChosen, &ActionJudge::Release, &ActionJudge::StepOfAJob,
             &ActionJudge::Ring, &ActionJudge::Undone, &ActionJudge::Harmless});
  return found.value_or(
      Say(Type::kUncalledFor, "", "{} served no train", "{} was voor geen enkele trein nodig",
          Ours("work only what a train needs", "bedien alleen wat een trein nodig heeft")));
}

std::optional<Lapse> ActionJudge::First(std::initializer_list<Rule> rules) const {
  for (const Rule rule : rules) {
    if (Found found = (this->*rule)()) return found;
  }
  return std::nullopt;
}

Text ActionJudge::Ours(std::string_view en, std::string_view nl) {
  return {"the trainer's own rule: " + std::string(en),
          "eigen regel van de trainer: " + std::string(nl)};
}

std::optional<Lapse> ActionJudge::JustAdvised() const {
  if (!work_.just_advised) return std::nullopt;
  return Note("{} had been due until a moment before", "{} was tot even daarvoor aan de beurt");
}

std::optional<Lapse> ActionJudge::Idle() const {
  const auto lasts = [&](const Change& change) {
    return before_[change.element] != station_now_.state[change.element];
  };
  if (!move_.step || !entry_.messages.empty() || std::ranges::any_of(entry_.changes, lasts))
    return {};
  if (IsEmergency(logic_, *move_.step) && !entry_.changes.empty()) return std::nullopt;
  return Note("{} changed nothing", "{} veranderde niets");
}

std::optional<Lapse> ActionJudge::OwnWayBack() const {
  // Whoever has put a signal back may prefer to give the whole route up.
  const auto gives_it_up = [&](const Job& job) {
    if (job.passed || !work_.after_a_slip || before_[job.procedure->route->element] == kOff)
      return false;
    if (before_[station_now_.station.wiring.signals[job.procedure->signal]] != kAspectStop)
      return false;
    return std::ranges::any_of(job.procedure->duties, [&](const Duty& duty) {
      return duty.part == Part::kRestore && duty.move && duty.move->SameAs(move_);
    });
  };
  if (!move_.step) return std::nullopt;
  if (!advice::IsAmong(move_.gesture(), work_.detours) &&
      std::ranges::none_of(work_.jobs, gives_it_up))
    return std::nullopt;
  return Note("{} was part of putting things right", "{} hoorde bij het herstel");
}

std::optional<Lapse> ActionJudge::Emergency() const {
  if (!move_.step || !IsEmergency(logic_, *move_.step) || entry_.changes.empty()) return {};
  if (step_ && job().IsNext(step_->duty, before_) && job().HasReached(step_->duty)) return {};
  const Text thing = PartName(station_now_.station, logic_.actions[*move_.step].subjects.front());
  const Text rule{"a seal is broken only where a procedure leaves no other way",
                  "een zegel wordt alleen verbroken als de handelingen geen andere weg laten"};
  return std::holds_alternative<language::Unseal>(move_.action)
             ? Say(Type::kSeal, "", "the seal of {1} was broken",
                   "het zegel van {1} werd verbroken", rule, thing)
             : Say(Type::kSeal, "", "emergency {1} was used without need",
                   "nood{1} werd zonder noodzaak bediend", rule, thing);
}

std::optional<Lapse> ActionJudge::StepOfAJob() const {
  if (!step_) return std::nullopt;
  const std::optional<advice::HoldUp>& hold_up = work_.grants[step_->job].hold_up;
  if (duty().clears == job().procedure->signal && hold_up &&
      hold_up->cause == advice::HoldUp::Cause::kLine) {
    return Say(Type::kHazard, job().train,
               "train {1} was signalled to {2}, which was taken by train {3}",
               "trein {1} kreeg een veilig sein naar {2}, terwijl trein {3} daar was of heen ging",
               RuleOfStep(), job().train, BerthName(station_now_.station, job().procedure->to),
               hold_up->other);
  }
  const Duty* first = StepPassedOver(job(), step_->duty, before_);
  const bool far_off = hold_up && hold_up->time - station_now_.now > kFarOff;
  if (first == nullptr || far_off || ServesAnotherRoute()) {
    return Note("{} was done for train {} before its usual moment",
                "{} werd voor trein {} eerder gedaan dan gebruikelijk", job().train);
  }
  Lapse lapse = Say(Type::kOutOfOrder, job().train, " should have come before {}",
                    " vóór {} moeten komen", RuleOf(job().procedure, first));
  lapse.what = InBoth("for train {}, ", "voor trein {} had ", job().train) +
               QuotedMove(station_now_.station, *first->move) + lapse.what;
  return lapse;
}

std::optional<Lapse> ActionJudge::Undone() const {
  for (std::size_t j = 0; move_.control && j < work_.jobs.size(); ++j) {
    const Job& job = work_.jobs[j];
    for (std::size_t i = job.size(); i-- > 0;) {
      const Duty& duty = job.duty(i);
      if (duty.control() != move_.control || !duty.done->Holds(before_) ||
          duty.done->Holds(station_now_.state))
        continue;
      const bool stood = duty.IsStanding() && advice::IsOpen(station_now_.station, work_.jobs, job,
                                                             work_.grants[j], duty);
      if (!job.over[i] && (!stood || ServesAnotherRoute())) continue;
      if (!job.over[i] && !job.HasReached(i)) {
        return Note("{} undid what train {} would need later",
                    "{} maakte ongedaan wat trein {} later nodig had", job.train);
      }
      return Say(Type::kUncalledFor, job.train, "{} undid a step for train {}",
                 "{} maakte een handeling voor trein {} ongedaan", RuleOf(job.procedure, &duty),
                 job.train);
    }
  }
  return std::nullopt;
}

std::optional<Lapse> ActionJudge::Harmless() const {
  if (ServesAnotherRoute()) {
    return Note("{} prepared another route than the planned one",
                "{} bereidde een andere rijweg voor dan de geplande");
  }
  const Action& action = logic_.actions[*move_.step];
  const ElementId subject = action.subjects.front();
  if (action.verb == Verb::kRelease ||
      station_now_.station.appearances[subject].purpose == "hold") {
    return Note("{} was not needed at that moment", "{} was op dat moment niet nodig");
  }
  const auto switches_out = [&](const Procedure& procedure) {
    return Mentions(procedure.automatic, subject);
  };
  const auto is_worked = [&](const Procedure& procedure) {
    return std::ranges::count(procedure.duties, subject, &Duty::control) > 0;
  };
  const std::vector<Procedure>& all = station_now_.procedures.all;
  if (station_now_.state[subject] == logic_.rest[subject] && action.verb != Verb::kHold) {
    return Note("{} came earlier than usual", "{} kwam eerder dan gebruikelijk");
  }
  if (std::ranges::any_of(all, switches_out) && std::ranges::none_of(all, is_worked)) {
    return Note("{} switched the post out", "{} schakelde de post uit");
  }
  return std::nullopt;
}

}  // namespace seinhuis::tracking
