#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "server/core/exercise/journey.h"
#include "server/core/railway/train.h"

// What a checked timetable means on the railway.
namespace seinhuis {

// A visit, together with the moves from track to track that follow it at the same station.
struct Stay {
  StationId station{};
  std::optional<LineId> from;
  std::optional<LineId> to;
  std::size_t first_visit = 0;
  std::size_t last_visit = 0;
};
[[nodiscard]] Stay StayFrom(const Scenario& scenario, const BookedTrain& booking,
                            std::size_t visit);

// The way that the train comes to a visit, and the way that it leaves. They are equal for a train
// that starts or ends there.
struct Headings {
  Direction arriving{};
  Direction leaving{};
};
[[nodiscard]] Headings HeadingsAt(const Scenario& scenario, const BookedTrain& booking,
                                  std::size_t visit);

// The halts of the stay that begins with the journey's present visit.
[[nodiscard]] std::vector<Halt> HaltsOf(const Scenario& scenario, const Journey& journey);
// The visit of the present stay that `halt` belongs to.
[[nodiscard]] std::size_t VisitOf(const Scenario& scenario, const Journey& journey,
                                  const Halt& halt);

// Whether the draws let this train run.
[[nodiscard]] bool IsDrawn(const Scenario& scenario, std::uint64_t seed,
                           const BookedTrain& booking);

// When the train is to enter on that day, with the delays that `seed` draws for it.
[[nodiscard]] AwaitedTrain Await(const Scenario& scenario, std::uint64_t seed,
                                 const BookedTrain& booking, std::chrono::days day);

}  // namespace seinhuis
