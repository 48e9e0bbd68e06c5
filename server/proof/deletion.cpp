#include "server/proof/deletion.h"

#include <algorithm>
#include <random>
#include <set>
#include <utility>

namespace seinhuis::proof {

std::vector<LockId> LocksToDelete(const Logic& logic, int sample, std::uint64_t seed) {
  std::set<LockId> written;
  for (const Action& action : logic.actions) {
    for (const Guard& guard : action.guards) {
      if (!logic.locks[guard.lock].origin.empty()) written.insert(guard.lock);
    }
  }
  std::vector<LockId> locks(written.begin(), written.end());
  // Not std::sample, whose choice differs between standard libraries.
  std::mt19937_64 random(seed);
  while (sample > 0 && std::ssize(locks) > sample) {
    locks.erase(locks.begin() + static_cast<std::ptrdiff_t>(random() % locks.size()));
  }
  return locks;
}

Logic WithoutLock(Logic logic, LockId lock) {
  for (Action& action : logic.actions) {
    std::erase_if(action.guards, [&](const Guard& guard) { return guard.lock == lock; });
  }
  return logic;
}

Result ProveWithout(const Logic& logic, LockId lock, const Assumed& assumed,
                    std::span<const Obligation> obligations, const Solver& solver) {
  Obligation safety{.sort = Obligation::Sort::kProperty};
  for (const Obligation& obligation : obligations) {
    if (obligation.MustBeMet()) continue;
    safety.goals.insert(safety.goals.end(), obligation.goals.begin(), obligation.goals.end());
  }
  const Logic weakened = WithoutLock(logic, lock);
  return Discharge(Search(weakened, assumed, solver), safety);
}

}  // namespace seinhuis::proof
