#include "server/service/classes/tries.h"

#include "server/service/classes/attempt.h"
#include "server/service/classes/refuse.h"

namespace seinhuis::classes {

bool SitsExamination(const LiveClass& live, const std::string& trainee, const std::string& lesson) {
  const Crew* crew = live.state().CrewOf(trainee);
  if (crew == nullptr || crew->ended || live.state().MemberOf(trainee)->looks_on) return false;
  const Assignment& assignment = live.state().AssignmentOf(*crew);
  return assignment.examination && assignment.lesson == lesson &&
         live.monitor().PhaseOf(*crew) != v1::Crew::PHASE_GETTING_READY;
}

bool MayNotTake(const LiveClass& live, const std::string& trainee, const Assignment& assignment) {
  return assignment.examination && (HasUsedUpTries(live.attempts(), trainee, assignment.lesson) ||
                                    SitsExamination(live, trainee, assignment.lesson));
}

bool LacksAssignment(const ClassState& state, const std::string& trainee) {
  const Crew* crew = state.CrewOf(trainee);
  return state.for_everybody != 0 &&
         (crew == nullptr || (crew->ended && crew->assignment < state.for_everybody));
}

bool IsBarred(const LiveClass& live, const std::string& trainee) {
  const ClassState& state = live.state();
  return LacksAssignment(state, trainee) &&
         MayNotTake(live, trainee, state.assignments.at(state.for_everybody));
}

rpc::Result<> MayHandIn(const LiveClass& live, const std::string& trainee) {
  const Crew* crew = live.state().CrewOf(trainee);
  if (crew == nullptr || crew->ended || live.state().MemberOf(trainee)->looks_on) {
    return Refuse(rpc::Code::kFailedPrecondition, "you have no post in an exercise that is running",
                  "u hebt geen post in een lopende oefening");
  }
  if (live.state().AssignmentOf(*crew).ends_by_itself()) {
    return Refuse(rpc::Code::kFailedPrecondition, "a lesson ends by itself",
                  "een les eindigt vanzelf");
  }
  if (live.monitor().StatusOf(*crew).trains_through) return {};
  return Refuse(rpc::Code::kFailedPrecondition, "not every train has run yet",
                "nog niet alle treinen hebben gereden");
}

rpc::Result<> MayTryAgain(const LiveClass& live, const std::string& trainee) {
  const Crew* crew = live.state().CrewOf(trainee);
  if (crew == nullptr || live.monitor().PhaseOf(*crew) == v1::Crew::PHASE_GETTING_READY) {
    return Refuse(rpc::Code::kFailedPrecondition, "you have not begun yet",
                  "u bent nog niet begonnen");
  }
  const Assignment& assignment = live.state().AssignmentOf(*crew);
  if (MayNotTake(live, trainee, assignment)) {
    return Refuse(rpc::Code::kFailedPrecondition,
                  "an examination has no second try, unless the instructor grants one",
                  "een examen heeft geen herkansing, tenzij de instructeur die geeft");
  }
  // An examination that has ended gets this far only by the instructor's leave.
  const bool granted = assignment.examination && live.FindAttempt(trainee, crew->exercise);
  if (assignment.crew_size > 1 || crew->members.size() > 1 ||
      (!assignment.may_try_again && !granted && !(assignment.chosen && live.state().go_on_alone))) {
    return Refuse(rpc::Code::kFailedPrecondition, "ask the instructor for another try",
                  "vraag de instructeur om een nieuwe poging");
  }
  return {};
}

}  // namespace seinhuis::classes
