#include "server/core/exercise/exercise.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "proto/common/text/words.h"
#include "proto/language/parse.h"
#include "server/core/exercise/cues.h"
#include "server/core/exercise/inputs.h"
#include "server/core/exercise/names.h"
#include "server/core/exercise/stepping.h"
#include "server/core/exercise/traffic.h"
#include "server/core/exercise/world.h"

namespace seinhuis {
namespace {

// Returns whether any train did more than run on.
bool RunTrains(World& world, History& history) {
  bool eventful = false;
  for (const StationId station : world.running_stations.ids()) {
    Railway& railway = world.running_stations[station].railway;
    for (TrainEvents events; !(events = railway.Run(world.now)).empty();) {
      eventful = true;
      Deliver(world, station, events, history);
      for (const TrainEvent& event : events) FollowTrain(world, event, history);
    }
  }
  return eventful;
}

void FindSoonestWithTrains(World& world) {
  world.soonest = world.soonest_but_for_trains;
  for (const RunningStation& running_station : world.running_stations) {
    BringForward(world.soonest, running_station.railway.NextTime());
  }
}

Exercise::Result WithDrivesFinished(World& world, Exercise::Result result) {
  if (result && world.drill) FinishDrives(world, *result);
  FindSoonest(world);
  return result;
}

}  // namespace

void FindSoonest(World& world) {
  world.soonest_but_for_trains = NextDriveDue(world);
  BringForward(world.soonest_but_for_trains, NextTrafficDue(world));
  BringForward(world.soonest_but_for_trains, NextCueDue(world));
  FindSoonestWithTrains(world);
}

Exercise::Exercise(std::shared_ptr<const Scenario> scenario, Options options)
    : world_(std::make_unique<World>()) {
  World& world = *world_;
  world.seed = options.seed.value_or(scenario->seed);
  world.drill = options.drill;
  world.now = scenario->start;
  world.scenario = std::move(scenario);
  for (const auto& station : world.scenario->stations) {
    world.running_stations.Add(SiteAtRest(*station, world.now));
  }
  if (world.drill) {
    world.cues_done = world.scenario->cues.size();
  } else {
    AwaitTimetable(world);
    DrawFirstFaults(world);
  }
  FindSoonest(world);
}

Exercise::Exercise(const Exercise& other) : world_(std::make_unique<World>(*other.world_)) {}
Exercise::Exercise(Exercise&& other) noexcept = default;
Exercise& Exercise::operator=(const Exercise& other) { return *this = Exercise(other); }
Exercise& Exercise::operator=(Exercise&& other) noexcept = default;
Exercise::~Exercise() = default;

std::optional<ExerciseTime> Exercise::NextDue() const {
  const std::optional<ExerciseTime> due = world_->soonest;
  if (!due) return std::nullopt;
  return std::max(*due, world_->now + ExerciseTime(1));
}

History Exercise::AdvanceTo(ExerciseTime time) {
  World& world = *world_;
  History history;
  if (time <= world.now) return history;
  while (world.soonest && *world.soonest <= time) {
    world.now = std::max(world.now, *world.soonest);
    const bool more_is_due =
        world.soonest_but_for_trains && *world.soonest_but_for_trains <= world.now;
    if (RunTrains(world, history) || more_is_due) {
      FinishDrives(world, history);
      MoveTraffic(world, history);
      PlayCues(world, history);
      FindSoonest(world);
    } else {
      FindSoonestWithTrains(world);
    }
  }
  // Nothing is left to happen; this sets the railways' clocks.
  if (std::exchange(world.now, time) != time) RunTrains(world, history);
  return history;
}

Exercise::Result Exercise::Act(std::string_view who, PostRef post, const language::Action& action) {
  return WithDrivesFinished(*world_, Operate(*world_, who, post, action));
}

Exercise::Result Exercise::Act(std::string_view who, const language::PostAction& action) {
  return ResolvePost(scenario(), action.post).and_then([&](PostRef post) {
    return Act(who, post, action.action);
  });
}

Exercise::Result Exercise::Intervene(std::string_view who,
                                     const language::Intervention& intervention) {
  return WithDrivesFinished(
      *world_, ApplyIntervention(*world_, who, Entry::Outcome::kAccepted, intervention));
}

Exercise::Result Exercise::Replay(ExerciseTime time, std::string_view who, std::string_view post,
                                  std::string_view action) {
  auto statement = language::ParseBilingual(action);
  if (!statement) return tl::unexpected(statement.error());
  History history = AdvanceTo(time);
  Result sequel = History();
  if (auto* operation = std::get_if<language::PostAction>(&*statement)) {
    if (operation->post.empty()) operation->post = post;
    sequel = Act(who, *operation);
  } else if (const auto* intervention = std::get_if<language::Intervention>(&*statement)) {
    sequel = Intervene(who, *intervention);
  }
  if (!sequel) return sequel;
  std::ranges::move(*sequel, std::back_inserter(history));
  return history;
}

bool Exercise::TakeRung(StationId station, ElementId wekker) {
  return std::erase(world_->running_stations[station].rung, wekker) > 0;
}

ExerciseTime Exercise::now() const { return world_->now; }
const Scenario& Exercise::scenario() const { return *world_->scenario; }
const std::shared_ptr<const Scenario>& Exercise::shared_scenario() const {
  return world_->scenario;
}
std::uint64_t Exercise::seed() const { return world_->seed; }
bool Exercise::is_drill() const { return world_->drill; }

const State& Exercise::state(StationId station) const {
  return world_->running_stations[station].state;
}
const Railway& Exercise::railway(StationId station) const {
  return world_->running_stations[station].railway;
}

std::span<const Journey> Exercise::journeys() const { return world_->journeys; }
const Journey* Exercise::FindJourney(std::string_view train) const {
  return JourneyOf(*world_, train);
}

bool Exercise::HasLeft(std::string_view train) const {
  return FindJourney(train) == nullptr &&
         std::ranges::any_of(world_->left_lately,
                             [&](const std::string& number) { return SameWord(number, train); });
}

std::span<const AwaitedTrain> Exercise::awaited() const { return world_->awaited; }

Tally Exercise::tally() const {
  Tally tally{.entered = world_->entered, .left = world_->left, .incidents = world_->incidents};
  // Counted where the trains really are, so that the sum can show one that was lost.
  for (const RunningStation& running_station : world_->running_stations)
    tally.present += running_station.railway.train_count();
  for (const Journey& journey : world_->journeys) tally.present += journey.on_link() ? 1 : 0;
  return tally;
}

std::span<const PostMessage> Exercise::apparatus_messages() const {
  return world_->apparatus_messages;
}
std::span<const PostMessage> Exercise::calls() const { return world_->calls; }

}  // namespace seinhuis
