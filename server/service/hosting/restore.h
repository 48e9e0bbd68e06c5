#pragma once

#include <string_view>

#include "db/journal/reader.h"
#include "server/service/hosting/recoverable_state.h"
#include "server/service/views/presenter.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::hosting {

// A journal without records gives an empty one.
[[nodiscard]] rpc::Result<db::Record> LastRecordOf(const db::Reader& reader,
                                                   std::string_view exercise);

// The latest snapshot that is not later than record `through`.
[[nodiscard]] rpc::Result<RecoverableState> LoadSnapshot(const db::Reader& reader,
                                                         std::string_view exercise,
                                                         const views::Presenter& presenter,
                                                         db::Seq through);

// How the exercise stood after record `through`, or its last: the latest snapshot, and a `Rerun` of
// the records since then. Restarting, rolling back, replaying and rewinding all come to this.
[[nodiscard]] rpc::Result<RecoverableState> RestoreState(const db::Reader& reader,
                                                         std::string_view exercise,
                                                         const views::Presenter& presenter,
                                                         db::Seq through = db::kLastSeq);

// The journal's error as a caller is told it.
[[nodiscard]] tl::unexpected<rpc::Status> Failed(const db::Error& error);

}  // namespace seinhuis::hosting
