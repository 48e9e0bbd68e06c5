#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "server/core/exercise/entry.h"
#include "server/core/exercise/journey.h"

namespace seinhuis::simulate {

// A train is stuck when it stands this long in one place, other than by the timetable or the
// script.
inline constexpr std::chrono::minutes kStuckAfter{45};

struct SimulationResult {
  std::uint64_t seed = 0;
  Tally tally;
  std::uint64_t actions = 0;
  std::uint64_t refusals = 0;
  std::vector<std::string> incidents;  // In words, the first few.
  std::vector<std::string> stuck;      // In words, one for each train.
  ExerciseTime longest_wait{0};        // To the minute.
  std::map<std::string, int> routes;   // How often each was set, as "station.ID"; all of them.
  std::string digest;
};

// Runs the scenario with a robot at every post. `witness`, if any, is shown every entry.
[[nodiscard]] SimulationResult Simulate(const Scenario& scenario, ExerciseTime duration,
                                        std::optional<std::uint64_t> seed,
                                        const std::function<void(const Entry&)>& witness = nullptr);

}  // namespace seinhuis::simulate
