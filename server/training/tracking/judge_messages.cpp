// The part of `ActionJudge` for what one post tells another: releases, reports and rings.
#include <algorithm>

#include "server/training/tracking/action_judge.h"

namespace seinhuis::tracking {
namespace {

using advice::Job;

// A ring within this time of one from that post is an answer to it.
constexpr std::chrono::seconds kAnsweredWithin{60};

}  // namespace

std::optional<Lapse> ActionJudge::Release() const {
  const auto told = std::ranges::find_if(entry_.messages, [](const PostMessage& message) {
    return message.medium == PostMessage::Medium::kApparatus &&
           message.meaning <= Meaning::kTrainArrived;
  });
  if (told == entry_.messages.end()) return std::nullopt;
  const std::string& to = station_now_.station.posts[told->to.post].name;
  if (step_) {
    if (!duty().rung || job().IsDone(*duty().rung, before_)) return std::nullopt;
    return Say(
        Type::kBlockMisuse, job().train, "{1} was released for train {2} without having rung",
        "{1} werd voor trein {2} ontblokt zonder te hebben gewekt", RuleOfStep(), to, job().train);
  }
  // The bell does not say which line is meant, or whether there is a train at all.
  if (told->meaning == Meaning::kRelease && HasJustRung(told->to.post)) {
    return Note("{} answered a ring that was for no train",
                "{} beantwoordde een wekkersein zonder trein");
  }
  const Text rule =
      Ours("the block is worked only for a train", "het blok wordt alleen voor een trein bediend");
  return told->meaning == Meaning::kRelease
             ? Say(Type::kBlockMisuse, "", "{1} was released for no train",
                   "{1} werd ontblokt terwijl er geen trein was aangeboden", rule, to)
             : Say(Type::kBlockMisuse, "", "{} told {1} of a train that had not run",
                   "{} meldde {1} een trein die niet had gereden", rule, to);
}

std::optional<Lapse> ActionJudge::Ring() const {
  if (!move_.rings) return std::nullopt;
  const auto awaits_it = [&](const Job& job) {
    for (std::size_t i = 0; i < job.size(); ++i) {
      const Duty& ring = job.duty(i);
      if (ring.post == post_ && ring.IsRing() && ring.move->SameAs(move_) &&
          job.IsDone(i, before_) && !job.passed)
        return true;
    }
    return false;
  };
  const Text rule = Ours("a post is rung for a train that concerns it",
                         "een post wordt gewekt voor een trein die hem aangaat");
  const std::string& to = station_now_.station.posts[*move_.rings].name;
  for (const advice::Task& task : work_.tasks) {
    if (task.post != post_ || !task.move.rings) continue;
    return Say(Type::kUncalledFor, task.train, "{1} was rung for train {2}, instead of {3}",
               "{1} werd voor trein {2} gewekt, in plaats van {3}",
               RuleOf(task.procedure, task.step()), to, task.train,
               station_now_.station.posts[*task.move.rings].name);
  }
  if (HasJustRung(*move_.rings))
    return Note("{} answered a ring", "{} beantwoordde een wekkersein");
  if (std::ranges::any_of(work_.jobs, awaits_it))
    return Note("{} repeated an earlier ring", "{} herhaalde een eerder wekkersein");
  return Say(Type::kUncalledFor, "", "{1} was rung for no train",
             "{1} werd gewekt terwijl er geen trein voor was", rule, to);
}

bool ActionJudge::HasJustRung(PostId other) const {
  return std::ranges::any_of(station_now_.exercise.calls(), [&](const PostMessage& call) {
    return call.medium == PostMessage::Medium::kBell &&
           call.from == PostRef{station_now_.id, other} &&
           call.to == PostRef{station_now_.id, post_} &&
           station_now_.now - call.time <= kAnsweredWithin;
  });
}

}  // namespace seinhuis::tracking
