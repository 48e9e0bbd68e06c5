#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "seinhuis/v1/seat.pb.h"
#include "server/service/access/caller.h"
#include "server/service/hosting/recoverable_state.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::hosting {

// The name under which the audit records whoever joins a seat that `occupant` has or had. A name
// that cannot be seen, or could be taken for one of the audit's own, is refused in the request's
// language. An occupant who comes back keeps their name, whatever rules it was accepted under. The
// instructor's name gets `kInstructorSuffix`.
[[nodiscard]] rpc::Result<std::string> OperatorName(const access::Caller& caller,
                                                    const v1::JoinRequest& request,
                                                    const Occupant& occupant);

// Why a trainee cannot have this name, which is trimmed and not empty; nothing if they can.
[[nodiscard]] std::optional<Text> ObjectionToName(std::string_view name);

}  // namespace seinhuis::hosting
