// The members of `Railway` that bring new trains.

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "proto/common/text/words.h"
#include "server/core/railway/driver.h"
#include "server/core/railway/look_ahead.h"
#include "server/core/railway/occupied_track.h"
#include "server/core/railway/railway.h"
#include "server/core/railway/requests.h"

namespace seinhuis {
namespace railway {
namespace {

Train& AddTrain(RailwayState& state, NewTrain train, Direction direction, Metres head, Path path,
                Regime regime) {
  std::erase_if(state.departed,
                [&](const Train& old) { return SameWord(old.number, train.number); });
  return state.trains.emplace_back(Train{.number = std::move(train.number),
                                         .length = train.length,
                                         .top_kmh = train.top_kmh,
                                         .direction = direction,
                                         .head = head,
                                         .path = std::move(path),
                                         .leg = {.start = state.now},
                                         .regime = regime,
                                         .halts = std::move(train.halts)});
}

Metres EndOfQueue(const TrackMap& map, const RailwayState& state, const Line& line) {
  Metres head = line.start;
  for (const Train& other : state.trains) {
    for (const Stretch& taken : InTheWay(map, other, line.inward, state.now)) {
      const Metres gap = Ahead(line.inward, head, NearEnd(line.inward, taken));
      if (taken.track != line.in || gap >= kTrainGap) continue;
      // A train that is leaving needs the rest of the single track.
      const Stretch& busy = other.direction == line.inward ? taken : map.SinglePart(line.in);
      const Metres behind = Moved(line.inward, NearEnd(line.inward, busy), -kTrainGap);
      if (Ahead(line.inward, behind, head) > 0) head = behind;
    }
  }
  return head;
}

// Whether a train came in on this line so recently that the signal may still be clear for that
// train.
bool HasJustBeenUsed(const RailwayState& state, const Line& line) {
  constexpr Metres kRunInHeadway = 1700;  // At 100 km/h.
  return std::ranges::any_of(state.trains, [&](const Train& other) {
    return other.direction == line.inward && other.path.front().track == line.in &&
           Ahead(line.inward, line.start, other.tail()) < kRunInHeadway;
  });
}

// Where the head of a new train has to go to be clear of a train that `body` touches.
std::optional<Metres> ClearOfTrains(const RailwayState& state, Direction facing,
                                    const std::vector<Stretch>& body) {
  for (const Train& other : state.trains) {
    for (const Stretch& taken : BodyAt(other, state.now)) {
      for (const Stretch& piece : body) {
        if (piece.track == taken.track && piece.from <= taken.to && taken.from <= piece.to) {
          return Moved(facing, NearEnd(facing, taken), -kTrainGap);
        }
      }
    }
  }
  return std::nullopt;
}

}  // namespace
}  // namespace railway

Railway::Result Railway::Enter(NewTrain train, LineId id, int kmh) {
  if (auto error = railway::CheckNewTrain(*map_, state_, train)) return tl::unexpected(*error);
  const Layout& layout = map_->layout();
  const Line& line = layout.lines[id];
  const Metres head = railway::EndOfQueue(*map_, state_, line);
  const bool just_used = !line.post.empty() && railway::HasJustBeenUsed(state_, line);
  railway::Train& added = railway::AddTrain(state_, std::move(train), line.inward, head,
                                            {{line.in, head}}, {.entering = true});

  const railway::DriversView view = railway::LookAhead(*map_, state_, added);
  railway::Energy energy = std::min({railway::EnergyAt(std::clamp(kmh, 0, layout.speeds.line_kmh)),
                                     view.limits.here, view.limits.to_brake});
  if (view.stop) {
    energy = std::min(energy, railway::kBrakingPerMetre * (view.stop->distance - kStandOff));
  }
  if (just_used && view.cleared) {
    energy = 0;
    added.headway_until = state_.now + railway::kHeadway;
  }
  added.leg.energy = std::max(energy, 0);
  added.rolling = energy > 0;

  TrainEvents events;
  railway::SetDown(*map_, state_, added, events);
  return events;
}

Railway::Result Railway::PlaceOn(NewTrain train, std::string_view id, Direction facing) {
  if (auto error = railway::CheckNewTrain(*map_, state_, train)) return tl::unexpected(*error);
  const Spoor* spoor = map_->FindSpoor(id);
  if (spoor == nullptr) return tl::unexpected(railway::NoSuchSpoor(map_->layout(), id));

  Place head{spoor->stretch.track, map_->StandingPlace(*spoor, facing)};
  while (Contains(spoor->stretch, head)) {
    const railway::TrackAhead back =
        map_->WayFrom(head, Opposite(facing), state_.inputs, train.length);
    if (back.buffer_stop) break;
    railway::Path path = railway::TurnedRound(back.path, back.end);
    if (const std::optional<Metres> clear =
            railway::ClearOfTrains(state_, facing, railway::StretchesOf(path, back.end, head.km))) {
      head.km = *clear;
      continue;
    }
    railway::Train& added = railway::AddTrain(state_, std::move(train), facing, head.km,
                                              std::move(path), {.on_sight = true, .starter = true});
    railway::TrimPath(added);
    railway::FollowPoints(*map_, state_.inputs, added);
    TrainEvents events;
    railway::SetDown(*map_, state_, added, events);
    return events;
  }
  return tl::unexpected(Text{
      fmt::format("track {} has no room for a train of {} m", spoor->id, train.length),
      fmt::format("op spoor {} is geen plaats voor een trein van {} m", spoor->id, train.length)});
}

}  // namespace seinhuis
