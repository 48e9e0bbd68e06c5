#include "server/core/railway/motion.h"

#include <algorithm>
#include <cmath>

namespace seinhuis::railway {
namespace {

// One metre from a stand to a stand: half of it accelerating, half braking.
constexpr std::chrono::milliseconds kCreep{2700};

// IEEE 754 rounds square roots exactly, so this is the same on every machine.
std::int64_t MillimetresPerSecond(Energy energy) {
  return static_cast<std::int64_t>(std::sqrt(static_cast<double>(energy) * 10'000));
}

}  // namespace

int KmhOf(Energy energy) {
  return static_cast<int>((MillimetresPerSecond(energy) * 36 + 5'000) / 10'000);
}

std::chrono::milliseconds Leg::TimeAfter(Metres run) const {
  if (run == 0) return start;
  const std::int64_t twice_mean =
      MillimetresPerSecond(energy) + MillimetresPerSecond(EnergyAfter(run));
  if (twice_mean == 0) return start + kCreep;
  return start + std::chrono::milliseconds(std::int64_t{2'000'000} * run / twice_mean);
}

Metres Leg::RunBy(std::chrono::milliseconds time) const {
  Metres done = 0;
  for (Metres most = metres; done < most;) {
    const Metres middle = (done + most + 1) / 2;
    if (TimeAfter(middle) <= time) {
      done = middle;
    } else {
      most = middle - 1;
    }
  }
  return done;
}

Leg FastestLeg(std::chrono::milliseconds start, Energy energy, SpeedLimits limits, Metres most) {
  const Energy allowed = std::max(0, std::min(limits.here, limits.to_brake - kBrakingPerMetre));
  const Energy per_metre = std::clamp(allowed - energy, -kBrakingPerMetre, kGainPerMetre);
  const Energy spare = limits.to_brake - energy;

  Metres metres = 1;  // Any other rate bridges two of the three below.
  if (per_metre == kGainPerMetre) {
    metres = std::min((limits.here - energy) / kGainPerMetre,
                      spare / (kGainPerMetre + kBrakingPerMetre));
  } else if (per_metre == 0 && energy == limits.here) {
    metres = spare / kBrakingPerMetre;
  } else if (per_metre == -kBrakingPerMetre) {
    metres = (spare <= 0 ? energy : energy - limits.here) / kBrakingPerMetre;
  }
  return {start, energy, per_metre, std::clamp(metres, 1, most)};
}

}  // namespace seinhuis::railway
