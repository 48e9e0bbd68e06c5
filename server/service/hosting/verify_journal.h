#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "db/journal/reader.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::hosting {

// Checks the hash chain, and then all that is stored beside the chain against what its records say:
// that the exercise has ended, which codes were revoked, and which snapshots were taken. It takes
// as long as the journal is, and gives up once `is_wanted` returns false.
[[nodiscard]] rpc::Result<db::Verification> VerifyJournal(const db::Reader& reader,
                                                          std::string_view exercise,
                                                          const std::optional<db::Hash>& known,
                                                          const std::function<bool()>& is_wanted);

}  // namespace seinhuis::hosting
