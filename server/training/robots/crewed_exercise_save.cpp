// The part of `CrewedExercise` that saves and restores it.
#include <nlohmann/json.hpp>

#include "server/core/exercise/names.h"
#include "server/core/interlocking/lookup.h"
#include "server/training/robots/crewed_exercise.h"

namespace seinhuis::robots {
namespace {

using Json = nlohmann::json;

constexpr int kFormat = 1;

Json SaveRobot(const Station& station, const Robot& robot) {
  Json saved = {{"relieved", robot.relieved},
                {"last_acted", robot.last_acted.count()},
                {"reactions", robot.reactions}};
  if (robot.acts_at) saved["acts_at"] = robot.acts_at->count();
  if (robot.caller) saved["caller"] = station.posts[*robot.caller].name;
  return saved;
}

Robot RestoreRobot(const Station& station, const Json& saved) {
  const auto time = [&](const char* key) {
    return ExerciseTime(saved.at(key).get<std::int64_t>());
  };
  return {.relieved = saved.at("relieved"),
          .acts_at = saved.contains("acts_at") ? std::optional(time("acts_at")) : std::nullopt,
          .last_acted = time("last_acted"),
          .caller = FindPost(station.logic, saved.value("caller", "")),
          .reactions = saved.at("reactions")};
}

}  // namespace

std::string CrewedExercise::Save() const {
  const Scenario& scenario = exercise().scenario();
  Json saved = {{"format", kFormat}, {"exercise", Json::parse(exercise().Save())}};
  for (const StationId id : scenario.stations.ids()) {
    saved["procedures"][scenario.station(id).name] =
        Json::parse(tracked_.tracker(id).Save(scenario.station(id)));
  }
  for (const auto& [post, robot] : robots_) {
    saved["robots"][NameOf(scenario, post)] = SaveRobot(scenario.station(post.station), robot);
  }
  if (scenario.lesson) saved["lesson_steps"] = tracked_.lesson_steps();
  return saved.dump(-1, ' ', false, Json::error_handler_t::replace);
}

tl::expected<CrewedExercise, std::string> CrewedExercise::Restore(
    std::shared_ptr<const Scenario> scenario, std::string_view saved) try {
  const Json json = Json::parse(saved);
  if (json.at("format") != kFormat) return tl::make_unexpected("it was saved in an unknown format");
  Table<StationId, std::string> trackers;
  for (const auto& station : scenario->stations) {
    trackers.Add(json.at("procedures").at(station->name).dump());
  }
  auto exercise = Exercise::Restore(std::move(scenario), json.at("exercise").dump());
  if (!exercise) return tl::make_unexpected(std::move(exercise).error());
  auto tracked = tracking::TrackedExercise::Restore(std::move(*exercise), trackers,
                                                    json.value("lesson_steps", std::size_t{0}));
  if (!tracked) return tl::make_unexpected(std::move(tracked).error());

  CrewedExercise crewed(std::move(*tracked));
  const Scenario& own = crewed.exercise().scenario();
  for (auto& [post, robot] : crewed.robots_) {
    robot = RestoreRobot(own.station(post.station), json.at("robots").at(NameOf(own, post)));
  }
  return crewed;
} catch (const Json::exception& error) {
  return tl::make_unexpected(error.what());
}

}  // namespace seinhuis::robots
