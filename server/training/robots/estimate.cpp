#include "server/training/robots/estimate.h"

#include <algorithm>
#include <cstdlib>

#include "server/core/railway/track_map.h"
#include "server/training/advice/itinerary.h"

namespace seinhuis::robots {

Metres KmOf(const Layout& layout, const Railway::Landmark& landmark) {
  return std::visit(
      language::Overloaded{
          [&](MarkerId marker) { return layout.markers[marker].places.front().km; },
          [&](SectionId section) { return layout.sections[section].stretches.front().from; },
          [](Metres km) { return km; }},
      landmark);
}

std::optional<ExerciseTime> TimeAt(const advice::StationNow& station_now, const advice::Job& job,
                                   Metres km) {
  const railway::Train* train = station_now.FindTrain(job.train);
  if (train == nullptr || train->held) return std::nullopt;
  const Layout& layout = station_now.station.layout;
  const auto run = [&](Metres from) {
    constexpr std::int64_t kMillisecondsPerMetreAt1Kmh = 3600;
    const int kmh =
        std::min(layout.speeds.line_kmh, train->top_kmh.value_or(layout.speeds.line_kmh));
    return ExerciseTime(kMillisecondsPerMetreAt1Kmh * std::abs(km - from) / kmh);
  };
  const ExerciseTime straight = station_now.now + run(station_now.HeadOf(*train));
  if (train->halts.empty()) return straight;
  const Halt& halt = train->halts.front();
  const Metres platform =
      railway::FarEnd(job.procedure->direction, advice::FindSpoor(layout, halt.spoor)->stretch);
  const bool after_the_halt =
      railway::Ahead(job.procedure->direction, platform, km) >= -2 * kStandOff;
  return after_the_halt ? std::max(straight, halt.until + run(platform)) : straight;
}

}  // namespace seinhuis::robots
