#include "server/training/robots/checklist.h"

#include <algorithm>

#include "server/base/in_both.h"
#include "server/core/station/reasons.h"
#include "server/core/station/wording.h"
#include "server/training/robots/idea.h"
#include "server/training/robots/purpose.h"
#include "server/training/robots/step_order.h"

namespace seinhuis::robots {
namespace {

using Status = Checklist::Step::Status;

Text ConditionInWords(const Station& station, const Condition& condition) {
  if (condition.op == Condition::Op::kIs) {
    return StateClause(station, condition.element, condition.states);
  }
  std::vector<Text> clauses;
  clauses.reserve(condition.operands.size());
  for (const Condition& operand : condition.operands) {
    clauses.push_back(ConditionInWords(station, operand));
  }
  return Enumerate(clauses,
                   condition.op == Condition::Op::kAll ? Text{"and", "en"} : Text{"or", "of"});
}

Text ProgressInWords(const Station& station, const Progress& progress) {
  const Text place = PartName(station, progress.place.kind, progress.place.id);
  if (progress.type == Progress::Type::kTail) {
    return InBoth("the whole train is past {}", "de hele trein voorbij {} is", place);
  }
  return progress.type == Progress::Type::kHead
             ? InBoth("the train has reached {}", "de trein bij {} is", place)
             : InBoth("the train nears {}", "de trein {} nadert", place);
}

// What must be so before the step; empty if nothing. An indication tells of the train by itself.
Text CueOf(const Station& station, const Duty& duty) {
  if (!duty.when.IsAlways()) return ConditionInWords(station, duty.when);
  return duty.train ? ProgressInWords(station, *duty.train) : Text();
}

Text WorkOf(const Station& station, const Duty& duty) {
  Text work = MoveInWords(station, *duty.move);
  if (!duty.holding) return work;
  return InBoth("{}, with {} held down", "{}, met {} ingedrukt", work,
                PartName(station, *duty.holding));
}

Text HowOf(const Station& station, const Duty& duty) {
  const Text cue = CueOf(station, duty);
  if (!duty.move) return InBoth("wait until {}", "wachten tot {}", cue);
  return cue.empty() ? WorkOf(station, duty)
                     : InBoth("{}, once {}", "{}, zodra {}", WorkOf(station, duty), cue);
}

Text PurposeOfDuty(const Duty& duty) {
  if (!duty.say.empty()) return duty.say;
  if (duty.why == reason::kAwaitTail) return {"Let the train pass", "Laat de trein voorbijgaan"};
  if (duty.why == reason::kCommand) return {"Get the command", "Ontvang de opdracht"};
  if (duty.why == reason::kAskLine) return {"Get the release", "Ontvang de ontblokking"};
  if (duty.why == reason::kAskConsent) return {"Get the consent", "Ontvang de medewerking"};
  return {"See that you may go on", "Kijk of u verder mag"};
}

std::vector<ElementId> PartsOf(const Logic& logic, const Duty& duty) {
  if (duty.move) return ThingsToWork(logic, duty.post, *duty.move);
  std::vector<ElementId> watched;
  duty.when.ForEachAtom([&](const Condition& atom) { watched.push_back(atom.element); });
  return watched;
}

class ChecklistMaker {
 public:
  ChecklistMaker(const advice::StationNow& station_now, const tracking::Tracker& tracker,
                 PostId post, const advice::Job& job)
      : station_now_(station_now),
        station_(station_now.station),
        tracker_(tracker),
        post_(post),
        job_(job),
        order_(StepsInOrder(station_, *job.procedure)),
        list_{.train = job.train, .title = job.procedure->route->title} {
    for (const std::size_t index : order_) {
      const Duty& duty = job.duty(index);
      list_.steps.push_back(
          {.status = job.IsDone(index, station_now.state) ? Status::kDone : Status::kToCome,
           .post = duty.post,
           .purpose = PurposeOfDuty(duty),
           .how = HowOf(station_, duty),
           .idea = duty.why,
           .source = duty.source,
           .elements =
               duty.post == post ? PartsOf(station_.logic, duty) : std::vector<ElementId>()});
    }
  }

  // It chooses as `HintFor` does: the post's first task for the train, or else its wait.
  void MarkPresent() {
    const auto task = std::ranges::find_if(tracker_.tasks(), [&](const advice::Task& any) {
      return any.post == post_ && any.train == job_.train;
    });
    if (task != tracker_.tasks().end()) {
      if (JobOf(*task) == &job_) MarkTask(*task);
    } else if (const auto waiting = WaitingAt(station_now_, tracker_, post_, job_.train)) {
      if (waiting->job == &job_) MarkWait(*waiting);
    }
  }

  [[nodiscard]] Checklist Take() && { return std::move(list_); }

 private:
  [[nodiscard]] const advice::Job* JobOf(const advice::Task& task) const {
    const advice::Jobs jobs = tracker_.jobs();
    const auto served = std::ranges::find_if(jobs, [&](const advice::Job& job) {
      return job.train == task.train && job.procedure == task.procedure;
    });
    if (served != jobs.end()) return &*served;
    const advice::Job* next = advice::NextLegOf(jobs, task.train);
    return next != nullptr ? next : &*std::ranges::find(jobs, task.train, &advice::Job::train);
  }

  [[nodiscard]] Checklist::Step& StepAt(std::size_t index) {
    return list_.steps[static_cast<std::size_t>(std::ranges::find(order_, index) - order_.begin())];
  }

  void MarkTask(const advice::Task& task) {
    if (task.duty && task.procedure == job_.procedure) {
      StepAt(*task.duty).status = Status::kPresent;
      return;
    }
    // What the procedure does not have, such as an order, comes before the post's next step.
    const auto next = std::ranges::find_if(list_.steps, [&](const Checklist::Step& step) {
      return step.post == post_ && step.status == Status::kToCome;
    });
    const Text purpose = PurposeOfTask(station_now_, task);
    const Text to_the_driver{"Give the driver an order", "Licht de machinist in"};
    list_.steps.insert(next, {.status = Status::kPresent,
                              .post = post_,
                              .purpose = purpose.empty() ? to_the_driver : purpose,
                              .how = ActionInWords(station_, post_, task.move.action),
                              .idea = IdeaOf(station_, task),
                              .elements = ThingsToWork(station_.logic, post_, task.move)});
  }

  // The step says that it is not yet to be taken.
  void MarkWait(const Waiting& waiting) {
    const Duty& duty = *waiting.duty;
    Checklist::Step& step = StepAt(static_cast<std::size_t>(&duty - job_.procedure->duties.data()));
    step.status = Status::kPresent;
    step.how = duty.move
                   ? InBoth("{}. Then: {}", "{}. Daarna: {}", waiting.words, WorkOf(station_, duty))
                   : waiting.words;
  }

  const advice::StationNow& station_now_;
  const Station& station_;
  const tracking::Tracker& tracker_;
  PostId post_;
  const advice::Job& job_;
  std::vector<std::size_t> order_;
  Checklist list_;
};

}  // namespace

std::vector<Checklist> ChecklistsFor(const advice::StationNow& station_now,
                                     const tracking::Tracker& tracker, PostId post,
                                     const Hint& hint) {
  const bool busy_otherwise = hint.action && hint.train.empty();
  std::vector<Checklist> lists;
  for (const advice::Job& job : tracker.jobs()) {
    if (job.train.empty() || job.procedure->route == nullptr) continue;
    ChecklistMaker maker(station_now, tracker, post, job);
    if (!busy_otherwise) maker.MarkPresent();
    Checklist list = std::move(maker).Take();
    if (std::ranges::count(list.steps, post, &Checklist::Step::post) > 0) {
      lists.push_back(std::move(list));
    }
  }
  std::ranges::stable_partition(lists, [&](const Checklist& list) {
    return list.train == hint.train &&
           std::ranges::count(list.steps, Status::kPresent, &Checklist::Step::status) > 0;
  });
  return lists;
}

}  // namespace seinhuis::robots
