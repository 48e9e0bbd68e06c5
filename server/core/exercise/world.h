#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "server/core/exercise/entry.h"
#include "server/core/exercise/journey.h"
#include "server/core/exercise/scenario.h"
#include "server/core/railway/railway.h"

// All that changes in an exercise, as plain values. Private to this folder.
namespace seinhuis {

inline constexpr int kSavedExerciseFormat = 1;

// One station, running.
struct RunningStation {
  State state;
  Railway railway;
  // For each of `Logic::drives`, when it arrives. Empty while it is at rest or stuck.
  std::vector<std::optional<ExerciseTime>> arrivals;
  std::vector<ElementId> rung;  // The wekkers that have rung since they were last asked about.
};

// The progress of one of `Scenario::random_faults`.
struct FaultDraws {
  ExerciseTime next{0};
  std::uint64_t made = 0;
};

struct PendingRepair {
  ExerciseTime time{0};
  language::Thing thing;
};

struct World {
  std::shared_ptr<const Scenario> scenario;
  std::uint64_t seed = 0;
  bool drill = false;
  bool settles = true;  // False after `settle off`.
  ExerciseTime now{0};
  Table<StationId, RunningStation> running_stations;

  std::vector<Journey> journeys;
  std::vector<AwaitedTrain> awaited;  // Soonest first.
  std::vector<std::string> left_lately;
  std::uint64_t entered = 0;
  std::uint64_t left = 0;
  std::uint64_t incidents = 0;

  std::size_t cues_done = 0;
  std::vector<FaultDraws> fault_draws;
  std::vector<PendingRepair> repairs;  // Soonest first.

  std::vector<PostMessage> apparatus_messages;
  std::vector<PostMessage> calls;

  // When something next happens by itself. It follows from the rest, and is asked for so often
  // that it is kept. It may be the present, after an input.
  std::optional<ExerciseTime> soonest;
  std::optional<ExerciseTime> soonest_but_for_trains;

  [[nodiscard]] const Station& station(StationId id) const { return scenario->station(id); }
};

void FindSoonest(World& world);

// Brings `due` forward to `time`, if that is sooner.
inline void BringForward(std::optional<ExerciseTime>& due, std::optional<ExerciseTime> time) {
  if (time && (!due || *time < *due)) due = time;
}

}  // namespace seinhuis
