#pragma once

#include <optional>

#include "server/core/exercise/world.h"

// Joins a station's interlocking to its railway, and times its moving parts.
namespace seinhuis {

[[nodiscard]] TrackInputs InputsOf(const Station& station, const State& state);
[[nodiscard]] RunningStation SiteAtRest(const Station& station, ExerciseTime now);

// An entry for something that happens now, by itself.
[[nodiscard]] Entry EventAt(const World& world, StationId station, Entry::What what);

void MarkRefused(const World& world, Refusal refusal, Entry& entry);

// Takes a step of the entry's interlocking and notes its changes and messages, or the refusal.
void ApplyStep(World& world, ActionId action, Entry& entry);

// Appends the entry, and lets its changes work through to the railway and the moving parts.
void Commit(World& world, Entry entry, History& history);

// Tells the interlocking what trains did; each event becomes an entry.
void Deliver(World& world, StationId station, const TrainEvents& events, History& history);

// Starts the timer of each part that has begun to move, and stops that of each that will not.
void TimeDrives(World& world, StationId station);
[[nodiscard]] std::optional<ExerciseTime> NextDriveDue(const World& world);
// Lets the parts arrive whose time has come.
void FinishDrives(World& world, History& history);

}  // namespace seinhuis
