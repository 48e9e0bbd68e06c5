#include "server/training/debrief/workload.h"

#include <vector>

#include "server/training/robots/agenda.h"

namespace seinhuis::debrief {
namespace {

void AddStep(const Logic& logic, const Task& task, Workload& workload) {
  if (task.job == nullptr) {
    // Nobody waits for a stray lever to be put back, but the road does wait for its barriers.
    workload.has_step |=
        task.move.control && logic.elements[*task.move.control].kind == Kind::kBomen;
    return;
  }
  workload.has_step = true;
  workload.holds_up.insert(task.job->train);
  if (const auto ringer = task.duty().rung_by) workload.owes_answer_to.insert(*ringer);
}

// Whether it is the state of the post's own apparatus that a step waits for.
bool IsOwnAffair(HoldUp::Cause cause) {
  return cause == HoldUp::Cause::kApparatus || cause == HoldUp::Cause::kRoute ||
         cause == HoldUp::Cause::kMistake;
}

}  // namespace

Table<PostId, Workload> WorkloadsAt(const TrackedExercise& tracked, StationId station) {
  const Scene scene(tracked.exercise(), station);
  Table<PostId, Workload> workloads(scene.station.posts.size());
  std::vector<Task> waits;
  for (const PostId post : workloads.ids()) {
    for (Task& task : AgendaOf(scene, tracked.tracker(station), post)) {
      if (task.HasMove()) AddStep(scene.station.logic, task, workloads[post]);
      if (task.type == Task::Type::kWait) waits.push_back(std::move(task));
    }
  }
  // A post that holds up one train also holds up those that wait for it.
  for (const Task& wait : waits) {
    for (const PostId post : workloads.ids()) {
      Workload& workload = workloads[post];
      const std::string& other = wait.hold_up.other;
      if ((!other.empty() && workload.holds_up.contains(other)) ||
          (workload.has_step && post == wait.duty().post && IsOwnAffair(wait.hold_up.cause))) {
        workload.holds_up.insert(wait.job->train);
      }
    }
  }
  return workloads;
}

}  // namespace seinhuis::debrief
