#include "server/training/debrief/workload.h"

#include <algorithm>

namespace seinhuis::debrief {
namespace {

void AddTask(const Logic& logic, const advice::Task& task, Workload& workload) {
  if (task.CanWait(logic)) return;
  workload.has_step = true;
  if (task.type == advice::Task::Type::kTidy) return;
  workload.holds_up.insert(task.train);
  if (task.duty && task.step()->rung_by) workload.owes_answer_to.insert(*task.step()->rung_by);
}

}  // namespace

Table<PostId, Workload> WorkloadsAt(const tracking::TrackedExercise& tracked, StationId station) {
  const Logic& logic = tracked.exercise().scenario().station(station).logic;
  const tracking::Tracker& tracker = tracked.tracker(station);
  Table<PostId, Workload> workloads(logic.posts.size());
  for (const advice::Task& task : tracker.tasks()) AddTask(logic, task, workloads[task.post]);
  // A post that holds up one train also holds up those that wait for it.
  for (Workload& workload : workloads) {
    for (const advice::Job& job : workload.has_step ? tracker.jobs() : advice::Jobs()) {
      const std::string* other = AwaitedBy(tracker, job.train);
      if (other != nullptr && workload.holds_up.contains(*other))
        workload.holds_up.insert(job.train);
    }
  }
  return workloads;
}

bool IsInTheWayOf(const tracking::TrackedExercise& tracked, StationId station,
                  std::string_view stray, std::string_view train) {
  const tracking::Tracker& tracker = tracked.tracker(station);
  if (const std::string* awaited = AwaitedBy(tracker, train)) return *awaited == stray;
  const advice::Job* job = advice::NextLegOf(tracker.jobs(), train);
  if (job == nullptr) return stray == train;
  // It could have its route, and yet no post has a step for it.
  return tracker.grants()[job - tracker.jobs().data()].route &&
         std::ranges::count(tracker.tasks(), train, &advice::Task::train) == 0;
}

const std::string* AwaitedBy(const tracking::Tracker& tracker, std::string_view train) {
  const advice::Job* job = advice::NextLegOf(tracker.jobs(), train);
  if (job == nullptr) return nullptr;
  const advice::Grant& grant = tracker.grants()[job - tracker.jobs().data()];
  for (const std::optional<advice::HoldUp>* hold_up : {&grant.admission, &grant.hold_up}) {
    if (*hold_up && !(*hold_up)->other.empty()) return &(*hold_up)->other;
  }
  // It has what the dispatcher can give, but the train before it is still in the block.
  const auto is_before_it = [&](const advice::Job& other) {
    return other.train != train && other.passed &&
           (job->entered ? other.procedure->to == job->procedure->to
                         : other.procedure->from == job->procedure->from);
  };
  const auto before = std::ranges::find_if(tracker.jobs(), is_before_it);
  return before != tracker.jobs().end() ? &before->train : nullptr;
}

}  // namespace seinhuis::debrief
