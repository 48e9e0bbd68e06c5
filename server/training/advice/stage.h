#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "server/core/interlocking/helpful.h"
#include "server/training/advice/grant.h"
#include "server/training/advice/safety.h"
#include "server/training/advice/station_now.h"

namespace seinhuis::advice {

// The steps of one thread of a job, of every post, that lead up to its next signal.
struct Stage {
  const Job* job = nullptr;
  std::vector<std::size_t> duties;
  std::optional<SignalId> signal;  // None while the job has only a part of what it needs.

  // Takes the steps on `state`, and says what stopped them or why the signal did not clear.
  [[nodiscard]] std::optional<Lack> TryOn(const Station& station, const Safety& safety,
                                          State& state) const;
};

// Empty if nothing is left to do in it. For a train that goes `by_order`, it ends before the
// signal.
[[nodiscard]] std::optional<Stage> StageOf(const StationNow& station_now, Jobs jobs, const Job& job,
                                           const Grant& grant, int thread, bool by_order);

// Whether the signal of this step is clear for the job's route, or would be but for a fault.
[[nodiscard]] bool HasCleared(const StationNow& station_now, const Job& job, std::size_t index);

}  // namespace seinhuis::advice
