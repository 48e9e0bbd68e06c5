#include "server/tools/proof/deletion.h"

#include <algorithm>
#include <random>
#include <set>
#include <utility>

namespace seinhuis::proof {
namespace {

// The states in which `lock` alone refuses some action.
Goal Decisive(const Logic& logic, LockId lock, const Assumed& assumed) {
  std::vector<Condition> refusals;
  for (const ActionId id : logic.actions.ids()) {
    const Action& action = logic.actions[id];
    if (std::ranges::find(action.guards, lock, &Guard::lock) == action.guards.end()) continue;
    std::vector<Condition> own;
    std::vector<Condition> others = {assumed[id], Not(action.idle)};
    for (const Guard& guard : action.guards) {
      (guard.lock == lock ? own : others).push_back(guard.allows);
    }
    refusals.push_back(All({All(std::move(others)), Not(All(std::move(own)))}));
  }
  return {.now = Any(std::move(refusals))};
}

}  // namespace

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

Deletion ProveWithout(const Logic& logic, LockId lock, const Assumed& assumed,
                      std::span<const Obligation> obligations, const Solver& solver) {
  const Logic weakened = WithoutLock(logic, lock);
  const Search search(weakened, assumed, solver);
  // Many locks only repeat others. Without such a lock the station behaves exactly as before, which
  // is far quicker to prove than the properties.
  const Goal decisive = Decisive(logic, lock, assumed);
  if (const Found found = search.ForAny({&decisive, 1}); found && !*found) {
    return {.result = {.verdict = Verdict::kProved}, .repeated = true};
  }

  Obligation safety{.sort = Obligation::Sort::kProperty};
  for (const Obligation& obligation : obligations) {
    if (obligation.MustBeMet()) continue;
    safety.goals.insert(safety.goals.end(), obligation.goals.begin(), obligation.goals.end());
  }
  return {.result = Discharge(search, safety)};
}

}  // namespace seinhuis::proof
