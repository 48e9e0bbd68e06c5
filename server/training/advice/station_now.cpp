#include "server/training/advice/station_now.h"

#include <algorithm>

#include "server/core/interlocking/gesture.h"
#include "server/core/railway/occupied_track.h"
#include "server/core/railway/requests.h"
#include "server/training/advice/itinerary.h"

namespace seinhuis::advice {
namespace {

// A train on the wrong track of a double line is where no route of that line can reach it.
bool IsOutOn(const Layout& layout, const Line& line, Place place, Direction heading) {
  if (place.track != (heading == line.inward ? line.in : line.out)) return false;
  const auto lies_further_out = [&](Place other) {
    return railway::Ahead(line.inward, other.km, place.km) >= 0;
  };
  const auto is_passed_points = [&](const Points& points) {
    return (points.place.track == place.track || points.branch == place.track) &&
           lies_further_out(points.place);
  };
  const auto is_passed_spoor = [&](const Spoor& spoor) {
    return spoor.stretch.track == place.track && spoor.id != line.id &&
           lies_further_out({place.track, railway::NearEnd(line.inward, spoor.stretch)});
  };
  return std::ranges::none_of(layout.points, is_passed_points) &&
         std::ranges::none_of(layout.sporen, is_passed_spoor);
}

}  // namespace

bool StationNow::HasAnyFailed() const {
  return std::ranges::any_of(station.logic.elements, [&](const Element& part) {
    return part.fault && state[*part.fault] == kOn;
  });
}

bool StationNow::ArePartsMoving() const {
  return std::ranges::any_of(station.logic.drives, [&](const Drive& drive) {
    return state[drive.element] == kMoving && Allows(station.logic, state, drive.settle);
  });
}

const railway::Train* StationNow::FindTrain(std::string_view number) const {
  return railway::FindTrain(railway.state().trains, number);
}

Metres StationNow::HeadOf(const railway::Train& train) const { return railway::HeadAt(train, now); }

bool StationNow::Stands(const railway::Train& train) const {
  return railway::IsStanding(train, now);
}

std::optional<Berth> StationNow::BerthOf(const railway::Train& train) const {
  const Layout& layout = station.layout;
  const Place head{train.path.back().track, HeadOf(train)};
  for (const LineId line : layout.lines.ids()) {
    if (IsOutOn(layout, layout.lines[line], head, train.direction))
      return Berth{layout.lines[line].id, line};
  }
  const Spoor* spoor = railway.map().SpoorAt(head);
  return spoor != nullptr ? std::optional(Berth{spoor->id}) : std::nullopt;
}

const railway::Train* StationNow::OccupantOf(const Berth& berth, std::string_view train) const {
  const Spoor* spoor = berth.line ? nullptr : FindSpoor(station.layout, berth.id);
  if (spoor == nullptr) return nullptr;
  for (const railway::Train& other : railway.state().trains) {
    if (other.number == train || other.regime.entering) continue;
    for (const Stretch& part : railway::BodyAt(other, now)) {
      if (Overlap(part, spoor->stretch)) return &other;
    }
  }
  return nullptr;
}

}  // namespace seinhuis::advice
