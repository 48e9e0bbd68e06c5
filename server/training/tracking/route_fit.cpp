#include "server/training/tracking/route_fit.h"

#include <algorithm>
#include <functional>
#include <tuple>

#include "server/training/advice/dispatching.h"
#include "server/training/advice/itinerary.h"

namespace seinhuis::tracking {

using advice::Itinerary;
using advice::Job;
using advice::StationNow;

Fit FitOf(const StationNow& station_now, advice::Jobs jobs, const Job& job,
          const Procedure& procedure) {
  const Journey* journey = station_now.exercise.FindJourney(job.train);
  if (&procedure == job.procedure || journey == nullptr) return Fit::kSound;
  const auto ways_from = [&](const advice::TrainPosition& start) {
    return advice::ItinerariesFrom(station_now.station, station_now.procedures, *journey, start);
  };
  const Spoor* spoor =
      procedure.to.line ? nullptr : advice::FindSpoor(station_now.station.layout, procedure.to.id);
  const bool fits = spoor == nullptr || journey->length <= advice::RoomOn(*spoor);
  // An unplanned train has no place to go but where it is sent.
  if (journey->booking == nullptr && !journey->to) return fits ? Fit::kSound : Fit::kAwkward;

  const auto begins_so = [&](const Itinerary& way) {
    return !way.empty() && way.front() == &procedure;
  };
  if (std::ranges::any_of(
          ways_from({procedure.from, procedure.direction, procedure.shunt && procedure.from.line}),
          begins_so)) {
    return fits ? Fit::kSound : Fit::kAwkward;
  }
  const Job* last = &job;
  while (last + 1 != jobs.data() + jobs.size() && last[1].train == job.train) ++last;
  const std::vector<Itinerary> onward =
      procedure.to.line ? std::vector<Itinerary>() : ways_from(advice::EndOf(procedure));
  const bool gets_there = !onward.empty() && !onward.front().empty() &&
                          onward.front().back()->to == last->procedure->to;
  return gets_there ? Fit::kAwkward : Fit::kWrongLine;
}

std::vector<std::pair<std::size_t, const Procedure*>> OtherRoutes(const StationNow& station_now,
                                                                  advice::Jobs jobs) {
  std::vector<std::pair<std::size_t, const Procedure*>> routes;
  for (const Job& job : jobs) {
    if (&job != advice::NextLegOf(jobs, job.train) || job.gone) continue;
    const railway::Train& train = *station_now.FindTrain(job.train);
    if (train.wait == Wait::kTrainAhead && !train.regime.entering) continue;
    const bool may_turn =
        !job.procedure->from.line && station_now.BerthOf(train) == job.procedure->from;
    for (const Procedure& other : station_now.procedures.all) {
      if (&other == job.procedure || other.from != job.procedure->from) continue;
      if (other.shunt != job.procedure->shunt && (other.shunt || other.from.line)) continue;
      if (may_turn || other.direction == train.direction)
        routes.emplace_back(&job - jobs.data(), &other);
    }
  }
  const auto neighbour_at = [&](const Berth& berth) {
    return berth.line ? std::string_view(station_now.station.layout.lines[*berth.line].post) : "";
  };
  std::ranges::stable_sort(routes, std::greater(), [&](const auto& route) {
    const Job& job = jobs[route.first];
    const std::string_view neighbour = neighbour_at(route.second->to);
    return std::tuple(route.second->direction == job.procedure->direction,
                      FitOf(station_now, jobs, job, *route.second),
                      !neighbour.empty() && neighbour == neighbour_at(job.procedure->to));
  });
  return routes;
}

const Job* FirstTaker(const StationNow& station_now, advice::Jobs jobs,
                      const Procedure& procedure) {
  const Job* taker = nullptr;
  for (const Job& job : jobs) {
    const Procedure& planned = *job.procedure;
    if (job.passed || planned.from != procedure.from) continue;
    if (planned.shunt != procedure.shunt || planned.direction != procedure.direction) continue;
    if (advice::AheadOf(station_now, jobs, job) != nullptr) continue;
    // A train that is there comes before one that is only planned to be.
    const Job* previous = advice::PreviousLeg(jobs, job);
    if (previous == nullptr || previous->passed) return &job;
    if (taker == nullptr) taker = &job;
  }
  return taker;
}

}  // namespace seinhuis::tracking
