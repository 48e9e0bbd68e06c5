#include "server/core/railway/finish_leg.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "server/core/railway/authority.h"
#include "server/core/railway/driver.h"
#include "server/core/railway/occupied_track.h"
#include "server/core/railway/sections.h"

namespace seinhuis::railway {
namespace {

using IncidentType = TrainEvent::Incident::Type;

class Passage {
 public:
  Passage(const TrackMap& map, RailwayState& state, Train& train, TrainEvents& events)
      : map_(map), layout_(map.layout()), state_(state), train_(train), events_(events) {}

  std::optional<LineId> Run() {
    const Metres run = train_.leg.metres;
    train_.head = Moved(train_.direction, train_.head, run);
    train_.leg = {.start = state_.now, .energy = train_.leg.EnergyAfter(run)};
    if (!std::exchange(train_.rolling, true)) Report(TrainEvent::Started{});
    train_.wait = Wait::kNothing;

    FollowPoints(map_, state_.inputs, train_);
    const std::vector<const Spot*> at_head = SpotsAt(train_.head);
    const std::vector<const Spot*> at_tail = SpotsAt(train_.tail());
    TrimPath(train_);

    JudgeStops(at_head);
    PassMarkers(at_head, at_tail);
    UpdateSections(map_, Movement::kRolled, state_, train_, events_);
    for (const Spot* spot : at_head) CheckTrack(*spot);
    CheckCollision();
    ForgetWhatIsBehind(run);
    return Exit();
  }

 private:
  void Report(TrainEvent::What what) {
    events_.push_back({train_.number, train_.head, std::move(what)});
  }

  // At points, an axle is on both tracks.
  [[nodiscard]] std::vector<const Spot*> SpotsAt(Metres km) const {
    std::vector<const Spot*> spots;
    for (const Stretch& piece : StretchesOf(train_.path, train_.tail(), train_.head)) {
      const Place place{piece.track, km};
      if (!Contains(piece, place)) continue;
      if (const Spot* spot = map_.SpotAt(place)) spots.push_back(spot);
    }
    return spots;
  }

  void JudgeStops(const std::vector<const Spot*>& spots) {
    const Regime before = train_.regime;
    for (const Spot* spot : spots) {
      for (const StopId stop : spot->stops) {
        if (Applies(layout_, state_.inputs, stop, train_.direction, before)) Judge(stop, before);
      }
    }
  }

  void Judge(StopId stop, Regime regime) {
    const std::optional<Permission> permission =
        MayPass(layout_, state_.inputs, stop, train_, regime, HasStoodAt(layout_, train_, stop));
    if (permission) {
      Pass(layout_, stop, *permission, train_);
      Report(TrainEvent::Passed{stop, permission->order.has_value()});
    } else {
      train_.regime = {.on_sight = true, .shunting = regime.shunting};
      train_.overran = stop;
      Report(TrainEvent::Incident{IncidentType::kOverrun, layout_.stops[stop].name});
    }
  }

  void PassMarkers(const std::vector<const Spot*>& at_head,
                   const std::vector<const Spot*>& at_tail) {
    for (const bool of_signals : {true, false}) {
      PassMarkers(Axle::kHead, at_head, of_signals, train_.head_trail);
      PassMarkers(Axle::kTail, at_tail, of_signals, train_.tail_trail);
    }
  }

  void PassMarkers(Axle axle, const std::vector<const Spot*>& spots, bool of_signals,
                   Trail& trail) {
    const auto earlier = std::ssize(trail.markers);
    for (const Spot* spot : spots) {
      for (const MarkerId id : spot->markers) {
        const bool repeated = std::count(trail.markers.begin() + earlier, trail.markers.end(), id);
        if (repeated || (layout_.markers[id].kind == Kind::kSein) != of_signals) continue;
        trail.markers.push_back(id);
        Report(TrainEvent::AtMarker{axle, id, train_.direction});
      }
    }
  }

  void CheckTrack(const Spot& spot) {
    for (const PointsId id : spot.points) {
      if (!LiesForTrain(id)) {
        Report(TrainEvent::Incident{IncidentType::kRunThrough, layout_.points[id].id});
      }
    }
    // The train may have come into the way of others, from the side.
    if (!spot.points.empty()) AlertDrivers(state_);

    for (const CrossingId id : spot.crossings) {
      const Crossing& crossing = layout_.crossings[id];
      if (crossing.worked && state_.inputs.barriers[id] == TrackInputs::Barriers::kOpen) {
        Report(TrainEvent::Incident{IncidentType::kOpenCrossing, crossing.id});
      }
    }
  }

  [[nodiscard]] bool LiesForTrain(PointsId id) const {
    const Points& points = layout_.points[id];
    const Lie lie = state_.inputs.lies[id];
    if (lie == Lie::kMoving) return false;
    if (points.facing == train_.direction) return true;
    const auto from_branch = std::ranges::adjacent_find(train_.path, [&](Place piece, Place next) {
      return piece.track == points.branch && next == points.place;
    });
    return (from_branch != train_.path.end()) == (lie == points.to_branch);
  }

  void CheckCollision() {
    if (train_.collided) return;
    const Place head{train_.path.back().track, train_.head};
    if (map_.IsBufferStop(head, train_.direction)) {
      train_.collided = true;
      Report(TrainEvent::Incident{IncidentType::kCollision, ""});
    } else if (const std::optional<TrainAhead> obstacle = FirstTrainAhead(
                   map_, state_, train_, TrackAhead{.path = {head}, .end = head.km})) {
      Train& other = state_.trains[obstacle->train];
      train_.collided = other.collided = true;
      Report(TrainEvent::Incident{IncidentType::kCollision, other.number});
      AlertDrivers(state_);
    }
  }

  void ForgetWhatIsBehind(Metres run) {
    const auto behind_by = [&](Metres km) { return Ahead(train_.direction, km, train_.head); };
    if (train_.stood_at && behind_by(layout_.stops[*train_.stood_at].place.km) >= 0) {
      train_.stood_at.reset();
    }
    const std::optional<OrderedSpeed>& ordered = train_.ordered_speed;
    if (ordered && ordered->until && behind_by(*ordered->until) >= 0) train_.ordered_speed.reset();

    // A train that was sent clean past its halt goes on to the next.
    if (train_.halts.empty()) return;
    const Stretch& booked = map_.FindSpoor(train_.halts.front().spoor)->stretch;
    const Metres past = behind_by(FarEnd(train_.direction, booked));
    if (past > 0 && past <= run) train_.halts.erase(train_.halts.begin());
  }

  [[nodiscard]] std::optional<LineId> Exit() const {
    const TrackId track = train_.path.front().track;
    const Metres end = map_.EndOf(track, train_.direction);
    if (Ahead(train_.direction, end, train_.tail()) < 0) return std::nullopt;
    return map_.ExitOf(track, train_.direction);
  }

  const TrackMap& map_;
  const Layout& layout_;
  RailwayState& state_;
  Train& train_;
  TrainEvents& events_;
};

}  // namespace

std::optional<LineId> FinishLeg(const TrackMap& map, RailwayState& state, Train& train,
                                TrainEvents& events) {
  return Passage(map, state, train, events).Run();
}

}  // namespace seinhuis::railway
