#pragma once

#include <memory>
#include <optional>
#include <string>
#include <tl/expected.hpp>

#include "db/journal/record.h"
#include "server/service/hosting/recoverable_state.h"
#include "server/training/debrief/debrief.h"

// Records and snapshots as the journal keeps them: JSON, by name. See docs/api.md.
namespace seinhuis::hosting {

[[nodiscard]] db::Record StoreRecord(const v1::Record& record);
void AttachStateChange(db::Record& stored, const Scenario& scenario, const StateChange& change);

// The audit must be readable after tampering too, so a payload that is damaged is left out.
[[nodiscard]] v1::Record LoadRecord(const db::Record& stored);
[[nodiscard]] tl::expected<StateChange, std::string> LoadStateChange(const Scenario& scenario,
                                                                     const db::Record& stored);

// The record that ends an exercise keeps its debrief, unless release 1.0.0 wrote it.
void AttachDebrief(db::Record& stored, const debrief::Debrief& debrief);
[[nodiscard]] tl::expected<std::optional<debrief::Debrief>, std::string> DebriefIn(
    const db::Record& stored);

// A record after which a snapshot is taken keeps the hash of that snapshot's state, which brings
// the snapshot under the chain. Release 1.0.0 did not keep it.
void AttachSnapshotHash(db::Record& stored, const db::Snapshot& snapshot);
[[nodiscard]] std::optional<db::Hash> SnapshotHashIn(const db::Record& stored);

[[nodiscard]] db::Snapshot StoreState(const RecoverableState& state);
[[nodiscard]] tl::expected<RecoverableState, std::string> LoadState(
    const std::shared_ptr<const Scenario>& scenario, const db::Snapshot& snapshot);

}  // namespace seinhuis::hosting
