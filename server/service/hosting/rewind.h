#pragma once

#include <string_view>

#include "db/journal/reader.h"
#include "server/service/hosting/recoverable_state.h"
#include "server/service/views/presenter.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::hosting {

// The railway as it stood after record `seq`, paused, and without the people and the past.
[[nodiscard]] rpc::Result<RecoverableState> RewoundState(const db::Reader& reader,
                                                         std::string_view exercise,
                                                         const views::Presenter& presenter,
                                                         db::Seq seq);

// The first record of an exercise that begins so.
[[nodiscard]] Text StartedFrom(std::string_view exercise, db::Seq seq);

}  // namespace seinhuis::hosting
