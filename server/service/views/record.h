#pragma once

#include <cstdint>

#include "seinhuis/v1/audit.pb.h"
#include "server/core/exercise/entry.h"
#include "server/service/views/presenter.h"

namespace seinhuis::views {

// The entry by name, as record `seq`. It lacks the wall time, the command's id and the hash.
[[nodiscard]] v1::Record RecordOf(const Presenter& presenter, const Entry& entry,
                                  std::uint64_t seq);

// It lacks `seq`.
[[nodiscard]] v1::PostMessage MessageOf(const Scenario& scenario, const PostMessage& message);

}  // namespace seinhuis::views
