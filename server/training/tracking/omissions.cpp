#include "server/training/tracking/omissions.h"

#include <algorithm>

#include "server/core/exercise/bilingual.h"
#include "server/core/station/wording.h"
#include "server/training/tracking/judge.h"

namespace seinhuis::tracking {
namespace {

using advice::Task;

constexpr std::chrono::minutes kOverdueAfter{4};
// A step that lapses is noted if its post had this long for it, and is a finding after longer.
constexpr std::chrono::seconds kTimeToReact{15};
constexpr std::chrono::seconds kTimeEnough{45};
constexpr std::chrono::seconds kAdviceHoldsFor{30};

// Whether the train has gone by without the step.
bool IsTooLate(advice::Jobs jobs, const Task& task) {
  if (!task.duty || task.train.empty()) return false;
  const std::optional<JobStep> step = StepOf(jobs, task);
  return task.step()->IsRing() ? !step : !step && task.step()->IsStanding();
}

Lapse Lapsed(const advice::StationNow& station_now, advice::Jobs jobs, const Task& task,
             ExerciseTime idle) {
  Lapse lapse = LeftOut(station_now, task);
  const Text action = QuotedMove(station_now.station, task.move);
  if (task.type == Task::Type::kProtect && idle >= kTimeToReact) {
    lapse.type = Lapse::Type::kHazard;
    lapse.what =
        action +
        Text{" was left undone despite this danger: ", " bleef achterwege ondanks dit gevaar: "} +
        task.why;
  } else if (idle < kTimeEnough || !IsTooLate(jobs, task)) {
    lapse.type = Lapse::Type::kSound;
    lapse.what = action + Text{" was due for a while, and was not done",
                               " was even aan de beurt, maar is niet gedaan"};
  }
  return lapse;
}

// The step may yet be taken, so it has not been left out.
Lapse Overdue(const advice::StationNow& station_now, const Task& task) {
  Lapse lapse = LeftOut(station_now, task);
  if (task.train.empty()) return lapse;
  lapse.what =
      QuotedMove(station_now.station, task.move) +
      InBoth(" for train {} was still not done after {} minutes",
             " voor trein {} was na {} minuten nog niet gedaan", task.train, kOverdueAfter.count());
  return lapse;
}

}  // namespace

void Omissions::Compare(const advice::StationNow& station_now, advice::Jobs jobs,
                        std::span<const Task> earlier, std::span<Task> tasks, std::size_t entry,
                        std::vector<Lapse>& lapses) {
  const ExerciseTime now = station_now.now;
  const auto report = [&](Lapse lapse) {
    lapse.entry = entry;
    lapses.push_back(std::move(lapse));
  };
  std::erase_if(withdrawn, [&](const Withdrawn& old) { return now - old.time > kAdviceHoldsFor; });
  for (Task& task : tasks) task.since = now;

  for (const Task& was : earlier) {
    const auto is = std::ranges::find_if(tasks, [&](const Task& task) { return task.SameAs(was); });
    const auto acted = acted_at.find(was.post);
    const ExerciseTime idle =
        now - std::max(was.since, acted != acted_at.end() ? acted->second : was.since);
    if (is == tasks.end()) {
      withdrawn.push_back({was, now});
    } else {
      is->since = was.since;
      is->overdue = was.overdue;
    }
    const bool unprotected =
        was.type == Task::Type::kProtect && (is == tasks.end() || is->type != was.type);
    // Tidying may wait while the post is busy.
    const bool was_due = was.type != Task::Type::kTidy || idle >= kTimeToReact;
    const bool lapsed = is == tasks.end() && !was.overdue && was_due;
    if ((unprotected && idle >= kTimeToReact) || (lapsed && now - was.since >= kTimeToReact))
      report(Lapsed(station_now, jobs, was, idle));
  }

  for (Task& task : tasks) {
    if (task.overdue || now - task.since < kOverdueAfter) continue;
    task.overdue = true;
    report(Overdue(station_now, task));
  }
}

bool Omissions::HasActedSince(PostId post, ExerciseTime time) const {
  const auto acted = acted_at.find(post);
  return acted != acted_at.end() && acted->second > time;
}

bool Omissions::WasJustAdvised(PostId post, const Move& move, ExerciseTime now) const {
  return std::ranges::any_of(withdrawn, [&](const Withdrawn& old) {
    return old.task.post == post && now - old.time <= kAdviceHoldsFor &&
           !HasActedSince(post, old.time - ExerciseTime(1)) && Fulfils(move, old.task.move);
  });
}

Lapse LeftOut(const advice::StationNow& station_now, const Task& task) {
  const Text action = QuotedMove(station_now.station, task.move);
  Lapse lapse{.type = Lapse::Type::kSkipped,
              .time = station_now.now,
              .omission = true,
              .post = {station_now.id, task.post},
              .train = task.train,
              .what = action + InBoth(" was left out for train {}",
                                      " werd voor trein {} overgeslagen", task.train),
              .rule = RuleOf(task.duty ? task.procedure : nullptr, task.step())};
  if (task.train.empty()) {
    lapse.type = Lapse::Type::kSound;
    lapse.what = action + Text{" was put off for minutes", " werd minutenlang uitgesteld"};
  }
  return lapse;
}

}  // namespace seinhuis::tracking
