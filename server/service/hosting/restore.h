#pragma once

#include <memory>
#include <string_view>

#include "db/journal/reader.h"
#include "server/service/hosting/recoverable_state.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::hosting {

// How the exercise stood after record `through`, or its last: the latest snapshot, and the commands
// since then done again. Restarting, rolling back, replaying and rewinding all come to this.
[[nodiscard]] rpc::Result<RecoverableState> RestoreState(
    const db::Reader& reader, std::string_view exercise,
    const std::shared_ptr<const Scenario>& scenario, db::Seq through = db::kLastSeq);

// The journal's error as a caller is told it.
[[nodiscard]] tl::unexpected<rpc::Status> Failed(const db::Error& error);

}  // namespace seinhuis::hosting
