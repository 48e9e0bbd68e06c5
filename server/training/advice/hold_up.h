#pragma once

#include <cstdint>
#include <string>

#include "server/core/exercise/scenario.h"

namespace seinhuis::advice {

// Why a dispatcher waits, though the apparatus might let him go on.
struct HoldUp {
  enum class Cause : std::uint8_t {
    kTrack,  // `other` is on the track, or bound for it.
    kLine,   // `other` has the line.
    kRoute,  // `other` has a conflicting route.
    kRoom,   // The train could then block the station for good.
    kTurn,   // It has to change ends.
    kQueue,  // `other` is ahead of it.
    // These only say that it is early.
    kHeld,       // The instructor holds it.
    kDeparture,  // It is not due to leave until `time`.
    kTrain,      // It has not come far enough.
  };

  Cause cause = Cause::kTrain;
  std::string other;
  ExerciseTime time{0};

  [[nodiscard]] bool IsOnlyEarly() const { return cause >= Cause::kHeld; }
};

}  // namespace seinhuis::advice
