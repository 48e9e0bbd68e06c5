#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "server/core/exercise/scenario.h"

namespace seinhuis {

// A train from when it enters the exercise until it leaves, through however many stations.
struct Journey {
  std::string number;
  Metres length = 0;

  // Where it is; or, on a link, the station and line that it is making for.
  StationId station{};
  std::optional<LineId> from;            // Empty if it started on a track there.
  std::optional<LineId> to;              // The line that it is booked or was placed to leave by.
  ExerciseTime since{0};                 // When it came there, or onto the link.
  std::optional<ExerciseTime> arrives;   // Set while it is on a link.
  bool held = false;                     // By the instructor.
  std::optional<ExerciseTime> put_away;  // Set once it has ended its journey on a track.

  const BookedTrain* booking = nullptr;  // Into the scenario; null for an unplanned train.
  std::size_t visit_index = 0;   // Of moves from track to track: the last halt that it reached.
  std::chrono::days day{0};      // To be added to the booking's times.
  std::chrono::seconds late{0};  // As last known.
  std::vector<LineRef> via;      // The onward lines that an unplanned train has yet to take.

  [[nodiscard]] bool on_link() const { return arrives.has_value(); }
  [[nodiscard]] const Visit* visit() const {
    return booking != nullptr ? &booking->visits[visit_index] : nullptr;
  }
  bool operator==(const Journey&) const = default;
};

// A timetabled train that has yet to enter.
struct AwaitedTrain {
  const BookedTrain* booking = nullptr;
  std::chrono::days day{0};
  ExerciseTime enters{0};  // With its delay.
  bool operator==(const AwaitedTrain&) const = default;
};

// `entered == left + present`, always. A train on a link is present.
struct Tally {
  std::uint64_t entered = 0;
  std::uint64_t left = 0;
  std::uint64_t present = 0;
  std::uint64_t incidents = 0;
  bool operator==(const Tally&) const = default;
};

}  // namespace seinhuis
