#include "server/service/hosting/updates.h"
#include "server/service/methods/methods.h"

namespace seinhuis::methods {

rpc::Result<> Identify(const CallContext& context, const v1::IdentifyRequest&) {
  const access::Caller& caller = context.caller;
  v1::IdentifyResponse response;
  response.set_role(caller.is_instructor()               ? v1::IdentifyResponse::ROLE_INSTRUCTOR
                    : caller.role == access::Role::kSeat ? v1::IdentifyResponse::ROLE_SEAT
                                                         : v1::IdentifyResponse::ROLE_OBSERVER);
  response.set_exercise(caller.exercise);
  if (caller.role == access::Role::kSeat) response.set_post(caller.seat);
  response.set_version(SEINHUIS_VERSION);
  response.set_server_time_ms(hosting::ServerTimeMs());
  return Reply(context.call, response);
}

}  // namespace seinhuis::methods
