#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "server/tools/proof/obligations.h"

// Whether the proof would notice a missing lock.
namespace seinhuis::proof {

// The locks that were written in a station's files and guard some action, in order; or, if `sample`
// is above 0, that many of them. The same seed gives the same sample on any machine.
[[nodiscard]] std::vector<LockId> LocksToDelete(const Logic& logic, int sample, std::uint64_t seed);

[[nodiscard]] Logic WithoutLock(Logic logic, LockId lock);

struct Deletion {
  Result result;
  bool repeated = false;  // Other locks refuse all that this one does, so nothing has changed.
};

// Proves again, without `lock`, whatever `obligations` say can never happen; they must have been
// proved with it. A counter-example has been replayed on the engine, running without that lock.
[[nodiscard]] Deletion ProveWithout(const Logic& logic, LockId lock, const Assumed& assumed,
                                    std::span<const Obligation> obligations, const Solver& solver);

}  // namespace seinhuis::proof
