#pragma once

#include <memory>
#include <string>
#include <tl/expected.hpp>

#include "db/journal/record.h"
#include "server/service/hosting/recoverable_state.h"

// Records and snapshots as the journal keeps them: JSON, by name. See docs/api.md.
namespace seinhuis::hosting {

[[nodiscard]] db::Record StoreRecord(const Scenario& scenario, const v1::Record& record,
                                     const StateChange& change);

// The audit must be readable after tampering too, so a payload that is damaged is left out.
[[nodiscard]] v1::Record LoadRecord(const db::Record& stored);
[[nodiscard]] tl::expected<StateChange, std::string> LoadStateChange(const Scenario& scenario,
                                                                     const db::Record& stored);

[[nodiscard]] db::Snapshot StoreState(const RecoverableState& state);
[[nodiscard]] tl::expected<RecoverableState, std::string> LoadState(
    const std::shared_ptr<const Scenario>& scenario, const db::Snapshot& snapshot);

}  // namespace seinhuis::hosting
