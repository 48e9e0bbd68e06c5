#include <fmt/core.h>

#include <algorithm>

#include "server/core/exercise/booking.h"
#include "server/core/railway/railway.h"
#include "server/loading/catalogue/read_sections.h"

namespace seinhuis::catalogue {
namespace {

std::vector<TimetableStation> NamesForTimetable(const Scenario& scenario) {
  std::vector<TimetableStation> stations;
  for (const auto& station : scenario.stations) {
    TimetableStation& names = stations.emplace_back(TimetableStation{.name = station->name});
    for (const Line& line : station->layout.lines) names.lines.push_back(line.id);
    for (const Spoor& spoor : station->layout.sporen) names.tracks.push_back(spoor.id);
  }
  return stations;
}

bool AreLinked(const Scenario& scenario, const Stay& before, const Stay& after) {
  const auto ahead = before.to ? LinkBeyond(scenario, {before.station, *before.to}) : std::nullopt;
  return ahead && ahead->far_end->station == after.station &&
         std::ranges::count(ahead->far_end->lines, after.from) > 0;
}

// Why the train cannot make this visit as it is booked, if it cannot.
std::optional<std::string> Impossibility(const Scenario& scenario, const BookedTrain& train,
                                         std::size_t index) {
  const Visit& visit = train.visits[index];
  const Stay stay = StayFrom(scenario, train, index);
  const Headings headings = HeadingsAt(scenario, train, index);
  if (headings.arriving != headings.leaving && visit.track.empty()) {
    return "it leaves on the side that it came from; name the track where it changes ends";
  }
  if (index == 0 && !stay.from) {
    Railway empty(scenario.station(stay.station).layout);
    const auto placed = empty.PlaceOn({train.number, train.length}, visit.track, headings.leaving);
    if (!placed) return placed.error().en;
  }
  if (index == 0 || train.visits[index - 1].station == visit.station) return std::nullopt;
  const Visit& before = train.visits[index - 1];
  if (AreLinked(scenario, StayFrom(scenario, train, index - 1), stay)) return std::nullopt;
  return fmt::format("the exercise has no link from {}.{} to {}.{}", before.station, before.to,
                     visit.station, visit.from);
}

}  // namespace

Timetable ReadTimetableFor(const Scenario& scenario, const SourceFile& file) {
  Loaded<Timetable> timetable = ReadTimetable(file.path, file.bytes).and_then([&](Timetable read) {
    return CheckTimetable(file.path, std::move(read), NamesForTimetable(scenario));
  });
  if (!timetable) throw yaml::Error(timetable.error());
  for (const BookedTrain& train : timetable->trains) {
    for (std::size_t index = 0; index < train.visits.size(); ++index) {
      if (auto cause = Impossibility(scenario, train, index)) {
        throw yaml::Error(
            {file.path, train.visits[index].row, "train " + train.number, std::move(*cause)});
      }
    }
  }
  return std::move(*timetable);
}

}  // namespace seinhuis::catalogue
