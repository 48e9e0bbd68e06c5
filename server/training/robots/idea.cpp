#include "server/training/robots/idea.h"

#include "server/core/station/reasons.h"
#include "server/training/advice/dispatching.h"

namespace seinhuis::robots {
namespace {

std::string_view ReasonForTask(const Station& station, const advice::Task& task) {
  using Type = advice::Task::Type;
  if (task.type == Type::kProtect) return reason::kProtect;
  if (task.duty) return task.step()->why;
  if (task.type == Type::kStep) return reason::kHoldButton;

  const std::string_view by_move = ReasonFor(station, task.move);
  if (task.type == Type::kOrder || by_move == reason::kUnseal || by_move == reason::kHoldButton) {
    return by_move;
  }
  if (task.type == Type::kTidy) return by_move == reason::kOpenBarriers ? by_move : reason::kTidy;
  // A mend that has a reason of its own secures the way for an order.
  return task.why.empty() ? reason::kMend : reason::kOrder;
}

bool AwaitsTail(const advice::Job& job, std::size_t index) {
  for (std::optional<std::size_t> i = index; i; i = job.duty(*i).previous) {
    const std::optional<Progress>& wanted = job.duty(*i).train;
    if (wanted && wanted->type == Progress::Type::kTail && !job.reached[*i]) return true;
  }
  return false;
}

std::string_view ReasonForWait(const Station& station, const tracking::Tracker& tracker,
                               const advice::Job& job, const Duty& duty) {
  if (AwaitsTail(job, static_cast<std::size_t>(&duty - job.procedure->duties.data()))) {
    return reason::kAwaitTail;
  }
  const advice::Grant& grant = tracker.grants()[&job - tracker.jobs().data()];
  const auto& hold_up = duty.part == Part::kOffer ? grant.admission : grant.hold_up;
  if (!hold_up || !duty.IsStanding() || duty.post != job.procedure->lead ||
      advice::IsOpen(station, tracker.jobs(), job, grant, duty)) {
    return duty.why;
  }
  if (hold_up->cause == advice::HoldUp::Cause::kTurn) return reason::kReverse;
  return hold_up->IsOnlyEarly() ? reason::kAwaitTrain : reason::kAwaitOther;
}

}  // namespace

std::string IdeaOf(const Station& station, const advice::Task& task) {
  return std::string(ReasonForTask(station, task));
}

std::string IdeaOf(const Station& station, const tracking::Tracker& tracker,
                   const Waiting& waiting) {
  return std::string(ReasonForWait(station, tracker, *waiting.job, *waiting.duty));
}

}  // namespace seinhuis::robots
