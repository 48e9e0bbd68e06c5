#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "server/core/exercise/scenario.h"
#include "server/core/interlocking/refusal.h"

namespace seinhuis::robots {

// Why a step cannot be taken yet.
struct HoldUp {
  enum class Cause : std::uint8_t {
    // What the step itself waits for.
    kApparatus,     // `refusal`.
    kIndication,    // Its `when`.
    kBell,          // Its `rung`.
    kFailedSignal,  // The signal that it cleared stays at stop.
    // What a dispatcher waits for, though the apparatus would let him go on.
    kTrack,      // `other` is on the track, or bound for it.
    kLine,       // `other` has the line.
    kRoute,      // `other` has a conflicting route.
    kRoom,       // The train could then block the station for good.
    kMistake,    // Something has to be put right first.
    kTurn,       // It has to change ends.
    kHeld,       // The instructor holds it.
    kDeparture,  // It is not due to leave until `time`.
    // What merely takes time.
    kTrain,  // It has not come far enough.
    kQueue,  // `other` is ahead of it.
  };

  Cause cause{};
  std::string other;
  std::optional<Refusal> refusal;
  ExerciseTime time{0};
};

}  // namespace seinhuis::robots
