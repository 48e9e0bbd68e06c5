#pragma once

#include <chrono>
#include <cstdint>

#include "server/core/railway/layout.h"

// How a train moves, in integers. Under constant acceleration the square of the speed changes by
// the same amount over every metre, so braking curves are straight lines and end on a whole metre.
namespace seinhuis::railway {

using Energy = std::int32_t;  // The square of a speed in dm/s.

inline constexpr Energy kGainPerMetre = 100;     // 0.5 m/s²
inline constexpr Energy kBrakingPerMetre = 120;  // 0.6 m/s²

[[nodiscard]] constexpr Energy EnergyAt(int kmh) { return kmh * kmh * 625 / 81; }
[[nodiscard]] int KmhOf(Energy energy);

// A run of whole metres at one acceleration. Without metres, the train is between two legs.
struct Leg {
  std::chrono::milliseconds start{0};
  Energy energy = 0;  // At the start.
  Energy per_metre = 0;
  Metres metres = 0;

  [[nodiscard]] Energy EnergyAfter(Metres run) const { return energy + per_metre * run; }
  [[nodiscard]] std::chrono::milliseconds TimeAfter(Metres run) const;
  // The whole metres that are done at `time`.
  [[nodiscard]] Metres RunBy(std::chrono::milliseconds time) const;

  bool operator==(const Leg&) const = default;
};

// What a driver has to keep to.
struct SpeedLimits {
  Energy here = 0;
  Energy to_brake = 0;  // The most from which every limit ahead can still be met.
};

// The fastest leg of at most `most` metres that keeps to `limits`, or else brakes fully.
[[nodiscard]] Leg FastestLeg(std::chrono::milliseconds start, Energy energy, SpeedLimits limits,
                             Metres most);

}  // namespace seinhuis::railway
