#include "server/training/debrief/workload.h"

#include <vector>

#include "server/training/robots/agenda.h"

namespace seinhuis::debrief {
namespace {

void AddStep(const Logic& logic, const robots::Task& task, Workload& workload) {
  if (task.job == nullptr) {
    // Putting back a stray lever is not urgent, but opening the barriers is, because road users
    // wait.
    workload.has_step |=
        task.move.control && logic.elements[*task.move.control].kind == Kind::kBomen;
    return;
  }
  workload.has_step = true;
  workload.holds_up.insert(task.job->train);
  if (const auto ringer = task.duty().rung_by) workload.owes_answer_to.insert(*ringer);
}

// Whether it is the state of the post's own apparatus that a step waits for.
bool IsOwnAffair(robots::HoldUp::Cause cause) {
  return cause == robots::HoldUp::Cause::kApparatus || cause == robots::HoldUp::Cause::kRoute ||
         cause == robots::HoldUp::Cause::kMistake;
}

}  // namespace

Table<PostId, Workload> WorkloadsAt(const tracking::TrackedExercise& tracked, StationId station) {
  const tracking::StationNow station_now(tracked.exercise(), station);
  Table<PostId, Workload> workloads(station_now.station.posts.size());
  std::vector<robots::Task> waits;
  for (const PostId post : workloads.ids()) {
    for (robots::Task& task : robots::AgendaOf(station_now, tracked.tracker(station), post)) {
      if (task.HasMove()) AddStep(station_now.station.logic, task, workloads[post]);
      if (task.type == robots::Task::Type::kWait) waits.push_back(std::move(task));
    }
  }
  // A post that holds up one train also holds up those that wait for it.
  for (const robots::Task& wait : waits) {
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
