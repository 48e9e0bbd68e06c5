#include "server/training/advice/room.h"

#include <algorithm>

#include "server/training/advice/deadlock.h"

namespace seinhuis::advice {
namespace {

// A train waits this long for its booked track before it is given another.
constexpr std::chrono::minutes kBookedTrackPatience{4};

}  // namespace

std::optional<std::string> TakerOf(const StationNow& station_now, Jobs jobs, const Grants& grants,
                                   const Berth& track, const std::string& train) {
  if (track.line) return std::nullopt;
  for (std::size_t i = 0; i < jobs.size(); ++i) {
    const Job& other = jobs[i];
    if (other.gone || other.train == train || other.IsRestored()) continue;
    const bool leaving = other.procedure->from == track &&
                         (PreviousLeg(jobs, other) == nullptr || grants[i - 1].route);
    if (leaving || (other.procedure->to == track && grants[i].route)) return other.train;
  }
  const railway::Train* occupant = station_now.OccupantOf(track, train);
  return occupant != nullptr ? std::optional(occupant->number) : std::nullopt;
}

bool LeavesRoom(const Layout& layout, Jobs jobs, const Grants& grants, const std::string& train,
                std::vector<const Berth*> ahead) {
  std::vector<Course> courses = CoursesOf(jobs, grants);
  auto own = std::ranges::find(courses, train, &Course::train);
  if (own == courses.end()) own = courses.insert(own, {train});
  own->berths = std::move(ahead);
  return CanAllLeave(layout, courses);
}

std::optional<Itinerary> BetterWay(const StationNow& station_now, Jobs jobs, const Grants& grants,
                                   const Job& job) {
  const Procedure& planned = *job.procedure;
  const Grant& grant = grants[&job - jobs.data()];
  const auto lacks_room = [](const std::optional<HoldUp>& hold_up) {
    return hold_up &&
           (hold_up->cause == HoldUp::Cause::kTrack || hold_up->cause == HoldUp::Cause::kRoom);
  };
  if (!lacks_room(grant.hold_up) && !lacks_room(grant.admission)) return std::nullopt;
  const Journey* journey = station_now.exercise.FindJourney(job.train);
  if (journey == nullptr || grant.line) return std::nullopt;
  const bool booked = journey->visit() != nullptr && !journey->visit()->track.empty();
  if (booked &&
      station_now.now - job.standing_since.value_or(station_now.now) < kBookedTrackPatience) {
    return std::nullopt;
  }
  const TrainPosition start{planned.from, planned.direction, planned.shunt && planned.from.line};
  for (Itinerary& itinerary :
       ItinerariesFrom(station_now.station, station_now.procedures, *journey, start)) {
    if (itinerary.empty() || itinerary.front() == &planned) continue;
    if (TakerOf(station_now, jobs, grants, itinerary.front()->to, job.train)) continue;
    std::vector<const Berth*> course;
    if (!grant.admitted) course.push_back(&planned.from);
    for (const Procedure* leg : itinerary) AddBerthsOf(*leg, course);
    if (LeavesRoom(station_now.station.layout, jobs, grants, job.train, std::move(course))) {
      return std::move(itinerary);
    }
  }
  return std::nullopt;
}

}  // namespace seinhuis::advice
