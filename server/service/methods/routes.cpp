#include "server/service/methods/routes.h"

#include <array>
#include <type_traits>

#include "server/service/methods/class_methods.h"

namespace seinhuis::methods {
namespace {

constexpr std::size_t kLongestExerciseId = 64;
// A slowed seat's requests wait in memory, and only an upload has reason to be large.
constexpr std::size_t kLargestPlainRequest = 8192;

// A code is good for what is its own, whatever the request says.
rpc::Result<> Confine(const access::Caller& caller, std::string_view what, const std::string& own,
                      std::string& named) {
  if (named.empty()) named = own;
  if (caller.is_instructor() || named == own) return {};
  return rpc::Fail(rpc::Code::kPermissionDenied, "this code is for another " + std::string(what));
}

rpc::Result<> ConfineToExercise(const access::Caller& caller, std::string& exercise) {
  if (caller.is_trainee() && caller.exercise.empty()) {
    return rpc::Fail(rpc::Code::kFailedPrecondition,
                     "you have no post at the moment; wait for the instructor to assign one");
  }
  return Confine(caller, "exercise", caller.exercise, exercise).and_then([&]() -> rpc::Result<> {
    if (!exercise.empty() && exercise.size() <= kLongestExerciseId) return {};
    return rpc::Fail(rpc::Code::kInvalidArgument, "give the id of an exercise");
  });
}

template <typename Request>
rpc::Result<> Decode(Method<Request>* method, const CallContext& context, std::string_view bytes) {
  constexpr bool kUploads =
      std::is_same_v<Request, v1::StartRequest> || std::is_same_v<Request, v1::AssignRequest>;
  if (!kUploads && bytes.size() > kLargestPlainRequest) {
    return rpc::Fail(rpc::Code::kResourceExhausted, "the request is too large");
  }
  Request request;
  if (!request.ParseFromArray(bytes.data(), static_cast<int>(bytes.size()))) {
    return rpc::Fail(rpc::Code::kInvalidArgument, "the request is not a " + request.GetTypeName());
  }
  const access::Caller& caller = context.caller;
  rpc::Result<> confined;
  if constexpr (requires { request.mutable_exercise(); }) {
    confined = ConfineToExercise(caller, *request.mutable_exercise());
  }
  if constexpr (requires { request.mutable_class_id(); }) {
    confined = Confine(caller, "class", caller.class_id, *request.mutable_class_id());
  }
  if constexpr (requires { request.mutable_trainee(); }) {
    if (confined) confined = Confine(caller, "trainee", caller.trainee, *request.mutable_trainee());
  }
  return confined ? method(context, request) : confined;
}

template <auto kMethod>
rpc::Result<> To(const CallContext& context, std::string_view bytes) {
  return Decode(kMethod, context, bytes);
}

// clang-format off
constexpr auto kRoutes = std::to_array<MethodRoute>({
    //                                               seat   observer  room   trainee
    {"/seinhuis.v1.SeatService/Act",                 true,  false,    false, false, To<Act>},
    {"/seinhuis.v1.SeatService/Join",                true,  false,    false, false, To<Join>},
    {"/seinhuis.v1.SeatService/Leave",               true,  false,    false, false, To<Leave>},
    {"/seinhuis.v1.SeatService/Attend",              true,  false,    false, false, To<Attend>},
    {"/seinhuis.v1.SeatService/Watch",               true,  true,     false, false, To<Watch>},
    {"/seinhuis.v1.SeatService/Explain",             true,  true,     false, false, To<Explain>},
    {"/seinhuis.v1.SeatService/GetHint",             true,  false,    false, false, To<GetHint>},
    {"/seinhuis.v1.SeatService/ReadRegister",        true,  true,     false, false, To<ReadRegister>},
    {"/seinhuis.v1.SeatService/SetPace",             true,  false,    false, false, To<SetPace>},
    {"/seinhuis.v1.CourseService/GetCourse",         true,  true,     false, true,  To<GetCourse>},
    {"/seinhuis.v1.ExerciseService/GetCatalogue",    false, false,    false, false, To<GetCatalogue>},
    {"/seinhuis.v1.ExerciseService/Start",           false, false,    false, false, To<Start>},
    {"/seinhuis.v1.ExerciseService/Rewind",          false, false,    false, false, To<Rewind>},
    {"/seinhuis.v1.ExerciseService/List",            false, false,    false, false, To<List>},
    {"/seinhuis.v1.ExerciseService/End",             false, false,    false, false, To<End>},
    {"/seinhuis.v1.ExerciseService/Delete",          false, false,    false, false, To<Delete>},
    {"/seinhuis.v1.ExerciseService/DeleteOld",       false, false,    false, false, To<DeleteOld>},
    {"/seinhuis.v1.ExerciseService/Invite",          false, false,    false, false, To<Invite>},
    {"/seinhuis.v1.ExerciseService/Revoke",          false, false,    false, false, To<Revoke>},
    {"/seinhuis.v1.ExerciseService/ExportTimetable", false, true,     false, false, To<ExportTimetable>},
    {"/seinhuis.v1.ExerciseService/Step",            false, false,    false, false, To<Step>},
    {"/seinhuis.v1.AuditService/Read",               false, true,     false, false, To<Read>},
    {"/seinhuis.v1.AuditService/Verify",             false, true,     false, false, To<Verify>},
    {"/seinhuis.v1.AuditService/Report",             false, true,     false, false, To<Report>},
    {"/seinhuis.v1.AuditService/Replay",             false, true,     false, false, To<Replay>},
    {"/seinhuis.v1.ServerService/Identify",          true,  true,     true,  true,  To<Identify>},
    {"/seinhuis.v1.ServerService/Backup",            false, false,    false, false, To<Backup>},
    {"/seinhuis.v1.ServerService/ReadLogbook",       false, false,    false, false, To<ReadLogbook>},
    {"/seinhuis.v1.ClassService/CreateClass",        false, false,    false, false, To<CreateClass>},
    {"/seinhuis.v1.ClassService/ListClasses",        false, false,    false, false, To<ListClasses>},
    {"/seinhuis.v1.ClassService/UpdateClass",        false, false,    false, false, To<UpdateClass>},
    {"/seinhuis.v1.ClassService/DeleteClass",        false, false,    false, false, To<DeleteClass>},
    {"/seinhuis.v1.ClassService/WatchRoom",          false, false,    true,  false, To<WatchRoom>},
    {"/seinhuis.v1.ClassService/Enrol",              false, false,    true,  false, To<Enrol>},
    {"/seinhuis.v1.ClassService/Learn",              false, false,    false, false, To<Learn>},
    {"/seinhuis.v1.ClassService/UpdateTrainee",      false, false,    false, false, To<UpdateTrainee>},
    {"/seinhuis.v1.ClassService/Forget",             false, false,    false, false, To<Forget>},
    {"/seinhuis.v1.ClassService/Assign",             false, false,    false, false, To<Assign>},
    {"/seinhuis.v1.ClassService/Move",               false, false,    false, false, To<Move>},
    {"/seinhuis.v1.ClassService/Rotate",             false, false,    false, false, To<Rotate>},
    {"/seinhuis.v1.ClassService/Instruct",           false, false,    false, false, To<Instruct>},
    {"/seinhuis.v1.ClassService/EndAssignment",      false, false,    false, false, To<EndAssignment>},
    {"/seinhuis.v1.ClassService/WatchWall",          false, false,    false, false, To<WatchWall>},
    {"/seinhuis.v1.ClassService/WatchDesk",          false, false,    false, true,  To<WatchDesk>},
    {"/seinhuis.v1.ClassService/UpdateDesk",         false, false,    false, true,  To<UpdateDesk>},
    {"/seinhuis.v1.ClassService/GetResults",         false, false,    false, true,  To<GetResults>},
    {"/seinhuis.v1.ClassService/ExportResults",      false, false,    false, true,  To<ExportResults>},
    {"/seinhuis.v1.ClassService/ReviewAttempt",      false, false,    false, false, To<ReviewAttempt>},
    {"/seinhuis.v1.ClassService/ReplayAttempt",      false, false,    false, true,  To<ReplayAttempt>},
});
// clang-format on

}  // namespace

bool MethodRoute::Allows(const access::Caller& caller) const {
  switch (caller.role) {
    case access::Role::kSeat:
      return seat;
    case access::Role::kObserver:
      return observer;
    case access::Role::kRoom:
      return room;
    case access::Role::kTrainee:
      return trainee || (seat && (observer || !caller.looks_on));
    case access::Role::kInstructor:
      break;
  }
  return true;
}

std::span<const MethodRoute> Routes() { return kRoutes; }

}  // namespace seinhuis::methods
