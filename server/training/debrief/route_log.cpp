#include "server/training/debrief/route_log.h"

#include <algorithm>

namespace seinhuis::debrief {

Text AtStation(const Station& station, const Text& title) {
  const auto dutch = [](const Text& text) { return text.nl.empty() ? text.en : text.nl; };
  return {station.title.en + ": " + title.en, dutch(station.title) + ": " + dutch(title)};
}

void NoteRoutesPassed(const tracking::TrackedExercise& tracked, Roster& roster) {
  const Exercise& exercise = tracked.exercise();
  for (const StationId id : exercise.scenario().stations.ids()) {
    for (const advice::Job& job : tracked.tracker(id).jobs()) {
      if (job.passed != exercise.now() || job.procedure->route == nullptr) continue;
      const Text title = AtStation(exercise.scenario().station(id), job.procedure->route->title);
      for (const Duty& duty : job.procedure->duties) {
        std::vector<Text>& routes = roster[roster.HolderOf({id, duty.post})].routes;
        if (std::ranges::count(routes, title.en, &Text::en) == 0) routes.push_back(title);
      }
    }
  }
}

}  // namespace seinhuis::debrief
