#pragma once

#include <optional>
#include <string_view>
#include <tl/expected.hpp>

#include "server/core/exercise/world.h"

// Brings trains into the exercise, from station to station, and out again.
namespace seinhuis {

// The work grows with the square of the number of trains, so the queue at an unmanned post must not
// grow without end.
inline constexpr std::size_t kMostTrains = 100;

[[nodiscard]] Journey* JourneyOf(World& world, std::string_view train);
[[nodiscard]] const Journey* JourneyOf(const World& world, std::string_view train);
// The error names the trains that there are.
[[nodiscard]] tl::expected<Journey*, Text> RequireJourney(World& world, std::string_view train);

// Puts every train of the timetable on the list of those awaited.
void AwaitTimetable(World& world);

// Puts a new train at the start of `journey.from`, or else on `spoor` facing `journey.to`.
// After an error nothing has changed.
[[nodiscard]] tl::expected<void, Text> BeginJourney(World& world, Journey journey,
                                                    std::string_view spoor, History& history);
// Takes the train off its railway or link, and out of the exercise.
void RemoveTrain(World& world, const Journey& journey, History& history);

// Acts on what a train did, once the interlocking has heard of it.
void FollowTrain(World& world, const TrainEvent& event, History& history);

[[nodiscard]] std::optional<ExerciseTime> NextTrafficDue(const World& world);
// Lets the trains enter, come off links and be put away whose time has come.
void MoveTraffic(World& world, History& history);

}  // namespace seinhuis
