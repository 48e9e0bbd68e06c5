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

std::vector<Stretch> StretchesOf(const Path& path, Metres back, Metres front) {
  std::vector<Stretch> stretches;
  stretches.reserve(path.size());
  for (std::size_t i = 0; i < path.size(); ++i) {
    const Metres start = i == 0 ? back : path[i].km;
    const Metres end = i + 1 == path.size() ? front : path[i + 1].km;
    stretches.push_back({path[i].track, std::min(start, end), std::max(start, end)});
  }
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
  const std::vector<Stretch> pieces = StretchesOf(way.path, head, way.end);

  std::optional<TrainAhead> first;
  // The youngest first, because in a queue those are the nearest.
  for (std::size_t i = state.trains.size(); i-- > 0;) {
    const Train& other = state.trains[i];
    const auto [nearest, furthest] = std::minmax(
        {distance(other.tail()), distance(Moved(other.direction, other.head, other.leg.metres))});
    if (&other == &train || furthest < 0 || nearest > (first ? first->gap : distance(way.end)))
      continue;
    // An opposed train that has not reached the single part of its line is in nobody's way.
    if (other.direction != direction && other.path.size() == 1 &&
        distance(NearEnd(other.direction, map.SinglePart(other.path.front().track))) <= nearest) {
      continue;
    }
    for (const Stretch& taken : InTheWay(map, other, direction, state.now)) {
      for (const Stretch& piece : pieces) {
        if (piece.track != taken.track) continue;
        const Metres start = distance(NearEnd(direction, piece));
        const Metres gap = std::max(start, distance(NearEnd(direction, taken)));
        const bool meets =
            distance(FarEnd(direction, taken)) > start && gap <= distance(FarEnd(direction, piece));
        if (meets && (!first || gap <= first->gap)) first = TrainAhead{i, gap};
      }
    }
  }
  return first;
}

}  // namespace seinhuis::railway
