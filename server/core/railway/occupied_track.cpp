#include "server/core/railway/occupied_track.h"

#include <algorithm>
#include <ranges>

namespace seinhuis::railway {

Metres HeadAt(const Train& train, std::chrono::milliseconds time) {
  return Moved(train.direction, train.head, train.leg.RunBy(time));
}

bool IsStanding(const Train& train, std::chrono::milliseconds time) {
  const Leg& leg = train.leg;
  return leg.energy == 0 && (leg.metres == 0 || leg.start == time);
}

Stretch StretchOf(const Path& path, std::size_t piece, Metres back, Metres front) {
  const Metres start = piece == 0 ? back : path[piece].km;
  const Metres end = piece + 1 == path.size() ? front : path[piece + 1].km;
  return {path[piece].track, std::min(start, end), std::max(start, end)};
}

std::vector<Stretch> StretchesOf(const Path& path, Metres back, Metres front) {
  std::vector<Stretch> stretches(path.size());
  for (std::size_t i = 0; i < path.size(); ++i) stretches[i] = StretchOf(path, i, back, front);
  return stretches;
}

std::vector<Stretch> BodyAt(const Train& train, std::chrono::milliseconds time) {
  const Metres head = HeadAt(train, time);
  return StretchesOf(train.path, Moved(train.direction, head, -train.length), head);
}

bool IsOver(const Train& train, Place place, std::chrono::milliseconds time) {
  const Metres behind_head = Ahead(train.direction, place.km, HeadAt(train, time));
  return behind_head >= 0 && behind_head < train.length &&
         std::ranges::any_of(BodyAt(train, time),
                             [&](const Stretch& stretch) { return Contains(stretch, place); });
}

bool HasPassed(const Train& train, Axle axle, const Railway::Landmark& landmark,
               std::chrono::milliseconds time) {
  const Trail& trail = axle == Axle::kHead ? train.head_trail : train.tail_trail;
  if (const auto* marker = std::get_if<MarkerId>(&landmark)) {
    return std::ranges::count(trail.markers, *marker) > 0;
  }
  if (const auto* section = std::get_if<SectionId>(&landmark)) {
    return std::ranges::count(trail.sections, *section) > 0;
  }
  const Metres km = std::get<Metres>(landmark);
  const Metres at_leg_start = axle == Axle::kHead ? train.head : train.tail();
  return Ahead(train.direction, trail.from, km) >= 0 &&
         Ahead(train.direction, at_leg_start, km) <= train.leg.RunBy(time);
}

Path TurnedRound(const Path& path, Metres front) {
  Path turned;
  for (const auto& piece : std::views::reverse(path)) {
    turned.push_back({piece.track, front});
    front = piece.km;
  }
  return turned;
}

void TrimPath(Train& train) {
  while (train.path.size() > 1 && Ahead(train.direction, train.path[1].km, train.tail()) >= 0) {
    train.path.erase(train.path.begin());
  }
}

void FollowPoints(const TrackMap& map, const TrackInputs& inputs, Train& train) {
  while (const std::optional<TrackId> track =
             map.Turnoff({train.path.back().track, train.head}, train.direction, inputs)) {
    train.path.push_back({*track, train.head});
  }
}

std::vector<Stretch> InTheWay(const TrackMap& map, const Train& other, Direction direction,
                              std::chrono::milliseconds time) {
  std::vector<Stretch> body = BodyAt(other, time);
  if (other.direction == direction) return body;
  for (Stretch& stretch : body) {
    const Stretch& single = map.SinglePart(stretch.track);
    stretch.from = std::max(stretch.from, single.from);
    stretch.to = std::min(stretch.to, single.to);
  }
  std::erase_if(body, [](const Stretch& stretch) { return stretch.from >= stretch.to; });
  return body;
}

std::optional<TrainAhead> FirstTrainAhead(const TrackMap& map, const RailwayState& state,
                                          const Train& train, const TrackAhead& way) {
  const Direction direction = train.direction;
  const Metres head = way.path.front().km;
  const auto distance = [&](Metres km) { return Ahead(direction, head, km); };

  std::optional<TrainAhead> first;
  Metres within = distance(way.end);
  auto [lowest, highest] = std::minmax({head, way.end});
  // The youngest first, because in a queue those are the nearest.
  for (const Train& other : std::views::reverse(state.trains)) {
    const Metres extent = other.length + other.leg.metres;
    if (other.head + extent < lowest || other.head - extent > highest) continue;
    if (&other == &train) continue;
    const auto [nearest, furthest] = std::minmax(
        {distance(other.tail()), distance(Moved(other.direction, other.head, other.leg.metres))});
    if (furthest < 0 || nearest > within) continue;
    // An opposed train that has not reached the single part of its line is in nobody's way.
    if (other.direction != direction && other.path.size() == 1 &&
        distance(NearEnd(other.direction, map.SinglePart(other.path.front().track))) <= nearest) {
      continue;
    }
    for (const Stretch& taken : InTheWay(map, other, direction, state.now)) {
      for (std::size_t i = 0; i < way.path.size(); ++i) {
        const Stretch piece = StretchOf(way.path, i, head, way.end);
        if (piece.track != taken.track) continue;
        const Metres start = distance(NearEnd(direction, piece));
        const Metres gap = std::max(start, distance(NearEnd(direction, taken)));
        const bool meets =
            distance(FarEnd(direction, taken)) > start && gap <= distance(FarEnd(direction, piece));
        if (!meets || gap > within) continue;
        first = TrainAhead{static_cast<std::size_t>(&other - state.trains.data()), gap};
        within = gap;
        (direction == Direction::kUp ? highest : lowest) = Moved(direction, head, gap);
      }
    }
  }
  return first;
}

}  // namespace seinhuis::railway
