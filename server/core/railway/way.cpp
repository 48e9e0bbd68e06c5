#include "server/core/railway/way.h"

#include <algorithm>

#include "server/core/railway/authority.h"
#include "server/core/railway/occupied_track.h"

namespace seinhuis::railway {
namespace {

constexpr Metres kToTheEndOfTheMap = 10'000'000;
// An order does not count yet while its train is booked to stand for this long.
constexpr std::chrono::minutes kLongHalt{3};

TrackAhead AllAhead(const TrackMap& map, const Train& train, const TrackInputs& inputs) {
  return map.WayFrom({train.path.back().track, train.head}, train.direction, inputs,
                     kToTheEndOfTheMap);
}

std::optional<Lie> LieNeeded(const Points& points, Direction direction, const Path& path) {
  if (points.facing == direction) return std::nullopt;
  const auto from_branch = std::ranges::adjacent_find(path, [&](Place piece, Place next) {
    return piece.track == points.branch && next == points.place;
  });
  if (from_branch != path.end()) return points.to_branch;
  return points.to_branch == Lie::kNormal ? Lie::kReversed : Lie::kNormal;
}

// Goes past the stops that the train may pass, and shortens the way at the first that it may not.
void ReadStops(const Layout& layout, const TrackInputs& inputs, const Train& train,
               const TrackAhead& ahead, std::chrono::milliseconds now, Way& way) {
  const Metres head = HeadAt(train, now);
  Regime regime = train.regime;
  way.wary = regime.on_sight || regime.entering || train.ordered_speed;
  const auto passes = [&](StopId stop, Metres distance) {
    const std::optional<Permission> permission =
        MayPass(layout, inputs, stop, train, regime, /*stood=*/true);
    if (!permission || (permission->order && train.ready_at > now + kLongHalt)) {
      way.length = distance;
      way.stop = stop;
      way.train_ahead = nullptr;
      return false;
    }
    if (way.train_ahead != nullptr && distance > way.length) return false;
    regime = permission->regime;
    const bool by_order = permission->order.has_value();
    way.passed.push_back({stop, distance, by_order});
    way.wary = regime.on_sight || by_order;
    return true;
  };
  if (train.overran && !passes(*train.overran, 0)) return;
  for (const Spot* spot : ahead.spots) {
    const Metres distance = Ahead(train.direction, head, spot->km);
    if (way.train_ahead != nullptr && distance - kStandOff > way.length) return;
    const Regime before = regime;
    for (const StopId stop : spot->stops) {
      if (Applies(layout, inputs, stop, train.direction, before) && !passes(stop, distance)) return;
    }
  }
}

}  // namespace

bool Way::Passes(StopId id) const {
  return std::ranges::find(passed, id, &PassedStop::stop) != passed.end();
}

Way WayOf(const TrackMap& map, const RailwayState& state, const Train& train,
          const TrackInputs& inputs) {
  if (train.collided) return {};
  const Layout& layout = map.layout();
  // Most trains that are asked about stand at a signal, and then there is no need to look further.
  if (train.stood_at && train.wait == Wait::kAuthority && train.leg.metres == 0 &&
      Applies(layout, inputs, *train.stood_at, train.direction, train.regime) &&
      !MayPass(layout, inputs, *train.stood_at, train, train.regime, /*stood=*/true)) {
    return {.stop = train.stood_at};
  }
  TrackAhead ahead = AllAhead(map, train, inputs);
  const Metres head = HeadAt(train, state.now);
  const Metres run = Ahead(train.direction, train.head, head);

  Way way{.length = Ahead(train.direction, head, ahead.end)};
  if (const std::optional<TrainAhead> other = FirstTrainAhead(map, state, train, ahead)) {
    way.train_ahead = &state.trains[other->train];
    way.length = std::max(0, other->gap - run);
  }
  ReadStops(layout, inputs, train, ahead, state.now, way);
  const Metres braking = train.leg.EnergyAfter(run) / kBrakingPerMetre;
  if (way.stop && braking > 0 && braking >= way.length) {
    way.overruns = true;
    way.length = braking + kStandOff;
  }

  for (const Spot* spot : ahead.spots) {
    const Metres distance = Ahead(train.direction, head, spot->km);
    if (distance >= way.length) break;
    for (const PointsId id : spot->points) {
      way.points.push_back(
          {id, distance, LieNeeded(layout.points[id], train.direction, ahead.path)});
    }
    for (const CrossingId id : spot->crossings) {
      if (layout.crossings[id].worked) way.crossings.push_back({id, distance});
    }
  }
  const Metres end = Moved(train.direction, head, way.length);
  while (ahead.path.size() > 1 && Ahead(train.direction, end, ahead.path.back().km) >= 0) {
    ahead.path.pop_back();
  }
  way.track = StretchesOf(ahead.path, head, end);
  return way;
}

std::vector<Stretch> TrackAheadOf(const TrackMap& map, const RailwayState& state,
                                  const Train& train) {
  const TrackAhead ahead = AllAhead(map, train, state.inputs);
  return StretchesOf(ahead.path, train.head, ahead.end);
}

}  // namespace seinhuis::railway
