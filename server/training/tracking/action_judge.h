#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "server/core/exercise/bilingual.h"
#include "server/core/station/wording.h"
#include "server/training/tracking/judge.h"

namespace seinhuis::tracking {

// Judges one action. Each rule answers for one sort of action, and the first that answers decides.
// Private to this folder.
class ActionJudge {
 public:
  using Found = std::optional<Lapse>;

  ActionJudge(const advice::StationNow& station_now, const Work& work, const State& before,
              PostId post, const Move& move, const Entry& entry);

  [[nodiscard]] Found Grave() const;
  [[nodiscard]] Lapse Other() const;
  [[nodiscard]] Found Emergency() const;

  // A control's position speaks for itself, once its turn has come.
  [[nodiscard]] std::optional<JobStep> step() const { return move_.control ? std::nullopt : step_; }

 private:
  using Type = Lapse::Type;
  using Rule = Found (ActionJudge::*)() const;

  // In judge.cpp.
  [[nodiscard]] Found First(std::initializer_list<Rule> rules) const;
  [[nodiscard]] Found JustAdvised() const;
  [[nodiscard]] Found Idle() const;
  [[nodiscard]] Found OwnWayBack() const;
  [[nodiscard]] Found StepOfAJob() const;
  [[nodiscard]] Found Undone() const;
  [[nodiscard]] Found Harmless() const;

  // In judge_dangers.cpp.
  [[nodiscard]] Found TooSoon() const;
  [[nodiscard]] Found Unsafe() const;
  [[nodiscard]] Found Order() const;
  [[nodiscard]] bool IsSecured(const railway::Train& train, SignalId signal) const;

  // In judge_routes.cpp.
  [[nodiscard]] Found TakenBack() const;
  [[nodiscard]] Found RouteChosen() const;
  [[nodiscard]] Found WeighRoute(const Procedure& procedure) const;
  [[nodiscard]] bool IsExpected(const Procedure& procedure) const;
  [[nodiscard]] bool IsStepTowards(const Procedure& procedure) const;
  [[nodiscard]] bool ServesAnotherRoute() const;

  // In judge_messages.cpp.
  [[nodiscard]] Found Release() const;
  [[nodiscard]] Found Ring() const;
  [[nodiscard]] bool HasJustRung(PostId other) const;

  // A rule that the regulations do not give.
  [[nodiscard]] static Text Ours(std::string_view en, std::string_view nl);
  // The action is the first word that the sentences can use.
  template <typename... Words>
  [[nodiscard]] Lapse Say(Type type, const std::string& train, std::string_view en,
                          std::string_view nl, const Text& rule, const Words&... words) const {
    return {.type = type,
            .time = station_now_.now,
            .post = {station_now_.id, post_},
            .train = train,
            .what = InBoth(en, nl, action_, words...),
            .rule = rule};
  }
  [[nodiscard]] Lapse Note(std::string_view en, std::string_view nl,
                           const std::string& train = "") const {
    return Say(Type::kSound, train, en, nl, {}, train);
  }

  [[nodiscard]] const advice::Job& job() const { return work_.jobs[step_->job]; }
  [[nodiscard]] const Duty& duty() const { return job().duty(step_->duty); }
  [[nodiscard]] Text RuleOfStep() const { return RuleOf(job().procedure, &duty()); }

  const advice::StationNow& station_now_;
  const Logic& logic_;
  const Work& work_;
  const State& before_;
  PostId post_;
  const Move& move_;
  const Entry& entry_;
  Text action_;
  advice::Safety safety_;  // As it was before a step, and as it is after an order.
  std::optional<JobStep> step_;
  advice::Consequence consequence_;
};

}  // namespace seinhuis::tracking
