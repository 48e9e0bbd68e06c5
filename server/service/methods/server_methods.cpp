#include "server/service/hosting/updates.h"
#include "server/service/methods/methods.h"

namespace seinhuis::methods {
namespace {

v1::IdentifyResponse::Role RoleOf(const access::Caller& caller) {
  switch (caller.role) {
    case access::Role::kSeat:
      return v1::IdentifyResponse::ROLE_SEAT;
    case access::Role::kObserver:
      return v1::IdentifyResponse::ROLE_OBSERVER;
    case access::Role::kRoom:
      return v1::IdentifyResponse::ROLE_ROOM;
    case access::Role::kTrainee:
      return v1::IdentifyResponse::ROLE_TRAINEE;
    case access::Role::kInstructor:
      break;
  }
  return v1::IdentifyResponse::ROLE_INSTRUCTOR;
}

}  // namespace

rpc::Result<> Identify(const CallContext& context, const v1::IdentifyRequest&) {
  const access::Caller& caller = context.caller;
  v1::IdentifyResponse response;
  response.set_role(RoleOf(caller));
  response.set_exercise(caller.exercise);
  if (caller.has_post()) response.set_post(caller.seat);
  response.set_class_id(caller.class_id);
  response.set_trainee(caller.trainee);
  response.set_looks_on(caller.looks_on);
  response.set_version(SEINHUIS_VERSION);
  response.set_server_time_ms(hosting::ServerTimeMs());
  return Reply(context.call, response);
}

}  // namespace seinhuis::methods
