#include "server/service/methods/routes.h"

#include <array>
#include <type_traits>

#include "server/service/methods/methods.h"

namespace seinhuis::methods {
namespace {

constexpr std::size_t kLongestExerciseId = 64;
// A slowed seat's requests wait in memory, and only an upload has reason to be large.
constexpr std::size_t kLargestPlainRequest = 8192;

// A code is good for one exercise, whatever the request says.
rpc::Result<> Confine(const access::Caller& caller, std::string& exercise) {
  if (exercise.empty()) exercise = caller.exercise;
  if (!caller.is_instructor() && exercise != caller.exercise) {
    return rpc::Fail(rpc::Code::kPermissionDenied, "this code is for another exercise");
  }
  if (exercise.empty() || exercise.size() > kLongestExerciseId) {
    return rpc::Fail(rpc::Code::kInvalidArgument, "give the id of an exercise");
  }
  return {};
}

template <typename Request>
rpc::Result<> Decode(Method<Request>* method, const CallContext& context, std::string_view bytes) {
  if (!std::is_same_v<Request, v1::StartRequest> && bytes.size() > kLargestPlainRequest) {
    return rpc::Fail(rpc::Code::kResourceExhausted, "the request is too large");
  }
  Request request;
  if (!request.ParseFromArray(bytes.data(), static_cast<int>(bytes.size()))) {
    return rpc::Fail(rpc::Code::kInvalidArgument, "the request is not a " + request.GetTypeName());
  }
  if constexpr (requires { request.mutable_exercise(); }) {
    rpc::Result<> confined = Confine(context.caller, *request.mutable_exercise());
    if (!confined) return confined;
  }
  return method(context, request);
}

template <auto kMethod>
rpc::Result<> To(const CallContext& context, std::string_view bytes) {
  return Decode(kMethod, context, bytes);
}

// clang-format off
constexpr auto kRoutes = std::to_array<MethodRoute>({
    //                                               seat   observer
    {"/seinhuis.v1.SeatService/Act",                 true,  false, To<Act>},
    {"/seinhuis.v1.SeatService/Join",                true,  false, To<Join>},
    {"/seinhuis.v1.SeatService/Leave",               true,  false, To<Leave>},
    {"/seinhuis.v1.SeatService/Watch",               true,  true,  To<Watch>},
    {"/seinhuis.v1.SeatService/GetHint",             true,  false, To<GetHint>},
    {"/seinhuis.v1.SeatService/ReadRegister",        true,  true,  To<ReadRegister>},
    {"/seinhuis.v1.ExerciseService/GetCatalogue",    false, false, To<GetCatalogue>},
    {"/seinhuis.v1.ExerciseService/Start",           false, false, To<Start>},
    {"/seinhuis.v1.ExerciseService/Rewind",          false, false, To<Rewind>},
    {"/seinhuis.v1.ExerciseService/List",            false, false, To<List>},
    {"/seinhuis.v1.ExerciseService/End",             false, false, To<End>},
    {"/seinhuis.v1.ExerciseService/Delete",          false, false, To<Delete>},
    {"/seinhuis.v1.ExerciseService/DeleteOld",       false, false, To<DeleteOld>},
    {"/seinhuis.v1.ExerciseService/Invite",          false, false, To<Invite>},
    {"/seinhuis.v1.ExerciseService/Revoke",          false, false, To<Revoke>},
    {"/seinhuis.v1.ExerciseService/ExportTimetable", false, true,  To<ExportTimetable>},
    {"/seinhuis.v1.ExerciseService/Step",            false, false, To<Step>},
    {"/seinhuis.v1.AuditService/Read",               false, true,  To<Read>},
    {"/seinhuis.v1.AuditService/Verify",             false, true,  To<Verify>},
    {"/seinhuis.v1.AuditService/Report",             false, true,  To<Report>},
    {"/seinhuis.v1.AuditService/Replay",             false, true,  To<Replay>},
    {"/seinhuis.v1.ServerService/Identify",          true,  true,  To<Identify>},
    {"/seinhuis.v1.ServerService/Backup",            false, false, To<Backup>},
    {"/seinhuis.v1.ServerService/ReadLogbook",       false, false, To<ReadLogbook>},
});
// clang-format on

}  // namespace

bool MethodRoute::Allows(access::Role role) const {
  return role == access::Role::kInstructor || (role == access::Role::kSeat ? seat : observer);
}

std::span<const MethodRoute> Routes() { return kRoutes; }

}  // namespace seinhuis::methods
