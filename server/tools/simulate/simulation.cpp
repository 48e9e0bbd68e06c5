#include "server/tools/simulate/simulation.h"

#include <fmt/format.h>

#include <algorithm>

#include "proto/common/text/clock.h"
#include "server/core/exercise/entry_text.h"
#include "server/training/robots/crewed_exercise.h"

namespace seinhuis::simulate {
namespace {

constexpr std::chrono::minutes kLookEvery{1};
constexpr std::size_t kMostIncidentsInWords = 20;

std::string RouteName(const Station& station, const Route& route) {
  return station.name + "." + route.id;
}

// It stands, and not by the timetable or the script.
bool IsKeptWaiting(const railway::Train& train) {
  return train.leg.metres == 0 && train.wait != Wait::kNothing && train.wait != Wait::kHeadway &&
         train.wait != Wait::kHalt && train.wait != Wait::kInstructor;
}

class Watch {
 public:
  explicit Watch(const Scenario& scenario) : scenario_(scenario) {
    for (const auto& station : scenario.stations) {
      for (const Route& route : station->routes) result_.routes[RouteName(*station, route)] = 0;
    }
  }

  void Note(const Entry& entry) {
    digest_.Add(scenario_, entry);
    if (entry.outcome != Entry::Outcome::kEvent) ++result_.actions;
    if (entry.refused) ++result_.refusals;
    if (entry.incident() != nullptr && result_.incidents.size() < kMostIncidentsInWords) {
      result_.incidents.push_back(FormatClock(entry.time) + " " + Describe(scenario_, entry).en);
    }
    const Station& station = scenario_.station(entry.station);
    for (const Change& change : entry.changes) {
      if (change.to != kOn || station.logic.elements[change.element].kind != Kind::kRoute) continue;
      const auto route = std::ranges::find(station.routes, change.element, &Route::element);
      if (route != station.routes.end()) ++result_.routes[RouteName(station, *route)];
    }
  }

  void LookAtTrains(const robots::CrewedExercise& crewed) {
    const Exercise& exercise = crewed.exercise();
    std::map<std::string, Stand> stands;
    for (const StationId station : scenario_.stations.ids()) {
      for (const railway::Train& train : exercise.railway(station).state().trains) {
        if (!IsKeptWaiting(train)) continue;
        const Place head{train.path.back().track, train.head};
        const auto known = stands_.find(train.number);
        const bool still = known != stands_.end() && known->second.place == head;
        Stand& stand = stands[train.number] = still ? known->second : Stand{head, exercise.now()};
        result_.longest_wait = std::max(result_.longest_wait, exercise.now() - stand.since);
        if (exercise.now() - stand.since < kStuckAfter || std::exchange(stand.reported, true))
          continue;
        result_.stuck.push_back(DescribeStuck(crewed, station, train, stand.since));
      }
    }
    stands_ = std::move(stands);
  }

  SimulationResult Finish(const Exercise& exercise) && {
    result_.seed = exercise.seed();
    result_.tally = exercise.tally();
    result_.digest = digest_.Hex();
    return std::move(result_);
  }

 private:
  struct Stand {
    Place place;
    ExerciseTime since{0};
    bool reported = false;
  };

  // With what each post has to say about it.
  [[nodiscard]] std::string DescribeStuck(const robots::CrewedExercise& crewed, StationId id,
                                          const railway::Train& train, ExerciseTime since) const {
    const Station& station = scenario_.station(id);
    std::string words = fmt::format("train {} has stood at {} km {} since {}", train.number,
                                    station.name, FormatKm(train.head), FormatClock(since));
    for (const PostId post : station.posts.ids()) {
      const robots::Hint hint = crewed.Coach({id, post}, train.number);
      if (!hint.train.empty())
        words += fmt::format("; {}: {}", station.posts[post].name, hint.text.en);
    }
    return words;
  }

  const Scenario& scenario_;
  Digest digest_;
  std::map<std::string, Stand> stands_;
  SimulationResult result_;
};

}  // namespace

SimulationResult Simulate(const Scenario& scenario, ExerciseTime duration,
                          std::optional<std::uint64_t> seed,
                          const std::function<void(const Entry&)>& witness) {
  const auto unmanned = std::make_shared<Scenario>(scenario);
  unmanned->robots = PostsOf(scenario);
  auto crewed = robots::CrewedExercise::Start(Exercise(unmanned, {.seed = seed}));

  Watch watch(*unmanned);
  const ExerciseTime end = crewed.exercise().now() + duration;
  while (crewed.exercise().now() < end) {
    for (const Entry& entry :
         crewed.AdvanceTo(std::min(end, crewed.exercise().now() + kLookEvery))) {
      watch.Note(entry);
      if (witness) witness(entry);
    }
    watch.LookAtTrains(crewed);
  }
  return std::move(watch).Finish(crewed.exercise());
}

}  // namespace seinhuis::simulate
