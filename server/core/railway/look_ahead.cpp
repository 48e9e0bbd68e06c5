#include "server/core/railway/look_ahead.h"

#include <algorithm>
#include <limits>

#include "server/core/railway/authority.h"
#include "server/core/railway/occupied_track.h"

namespace seinhuis::railway {
namespace {

// Trains move a leg at a time without looking. Each takes at most a quarter of the gap to the
// other, so two that close in meet on a whole metre and never pass through each other.
constexpr Metres kLegsPerGap = 4;

class Lookout {
 public:
  Lookout(const TrackMap& map, const RailwayState& state, const Train& train)
      : map_(map),
        layout_(map.layout()),
        state_(state),
        train_(train),
        way_(map.WayFrom({train.path.back().track, train.head}, train.direction, state.inputs,
                         SightOn(layout_))),
        obstacle_(FirstTrainAhead(map, state, train, way_)) {}

  // Of several reasons to stand at one place, the first is given.
  DriversView Look() && {
    view_.limits = {EnergyAt(LimitHere()), std::numeric_limits<Energy>::max()};
    view_.longest_leg = kLongestLeg;
    HeedInstructions();
    HeedHalt();
    HeedSignals();
    HeedTrainAhead();
    HeedTrack();
    return view_;
  }

 private:
  [[nodiscard]] Metres DistanceTo(Metres km) const {
    return Ahead(train_.direction, train_.head, km);
  }

  void EndLegIn(Metres distance) {
    if (distance > 0) view_.longest_leg = std::min(view_.longest_leg, distance);
  }

  void SlowTo(int kmh, Metres distance) {
    view_.limits.to_brake =
        std::min(view_.limits.to_brake, EnergyAt(kmh) + kBrakingPerMetre * distance);
    EndLegIn(distance);
  }

  void StandIn(Metres distance, Wait wait) {
    SlowTo(0, std::max(distance, 0));
    if (distance <= 0 && view_.wait == Wait::kNothing) view_.wait = wait;
  }

  [[nodiscard]] int LimitHere() const {
    const Speeds& speeds = layout_.speeds;
    int kmh = std::min(speeds.line_kmh, train_.top_kmh.value_or(speeds.line_kmh));
    if (train_.regime.on_sight) kmh = std::min(kmh, speeds.on_sight_kmh);
    if (train_.ordered_speed) kmh = std::min(kmh, train_.ordered_speed->kmh);
    for (const PointsId id : layout_.points.ids()) {
      if (state_.inputs.lies[id] == Lie::kReversed &&
          IsOver(train_, layout_.points[id].place, state_.now)) {
        kmh = std::min(kmh, speeds.reversed_points_kmh);
      }
    }
    return kmh;
  }

  void HeedInstructions() {
    if (train_.collided) StandIn(0, Wait::kCollision);
    if (train_.held) StandIn(0, Wait::kInstructor);
    if (train_.overran &&
        (train_.leg.energy > 0 ||
         !MayPass(layout_, state_.inputs, *train_.overran, train_, train_.regime, true))) {
      StandIn(0, Wait::kOverrun);
    }
    if (train_.ordered_speed && train_.ordered_speed->until) {
      EndLegIn(DistanceTo(*train_.ordered_speed->until));
    }
  }

  void HeedHalt() {
    if (train_.halts.empty()) return;
    const Halt& halt = train_.halts.front();
    if (train_.ready_at) {
      StandIn(0, halt.then == Halt::Then::kStay ? Wait::kJourneyEnd : Wait::kHalt);
      return;
    }
    for (const Spoor& spoor : layout_.sporen) {
      if (DistanceTo(NearEnd(train_.direction, spoor.stretch)) > DistanceTo(way_.end)) continue;
      if (!Serves(map_, spoor, halt)) continue;
      const Place place{spoor.stretch.track, map_.StandingPlace(spoor, train_.direction)};
      for (std::size_t i = 0; i < way_.path.size(); ++i) {
        if (!Contains(StretchOf(way_.path, i, train_.head, way_.end), place)) continue;
        StandIn(DistanceTo(place.km), Wait::kHalt);
      }
    }
  }

  // Reads the stops ahead in turn, each under the regime that the one before it gives.
  void HeedSignals() {
    Regime regime = train_.regime;
    expects_trains_ = regime.on_sight || regime.entering || train_.ordered_speed.has_value();
    for (const Spot* spot : way_.spots) {
      const Regime before = regime;
      for (const StopId stop : spot->stops) {
        if (!Applies(layout_, state_.inputs, stop, train_.direction, before)) continue;
        const std::optional<Permission> permission = HeedStop({stop, DistanceTo(spot->km)}, before);
        if (!permission) return;
        regime = permission->regime;
      }
    }
  }

  std::optional<Permission> HeedStop(StopAhead ahead, Regime regime) {
    const bool is_next = !view_.stop;
    const bool before_obstacle = obstacle_ && ahead.distance < obstacle_->gap;
    const bool stood = HasStoodAt(layout_, train_, ahead.stop) ||
                       (train_.leg.energy == 0 && ahead.distance <= kStandOff);
    const std::optional<Permission> permission =
        MayPass(layout_, state_.inputs, ahead.stop, train_, regime, stood);
    if (is_next) {
      view_.stop = ahead;
      view_.cleared = permission.has_value();
      view_.queueing = obstacle_ && !before_obstacle;
    }
    if (!permission) {
      StandIn(ahead.distance - kStandOff, Wait::kAuthority);
      return std::nullopt;
    }
    if (is_next && regime.entering && state_.now < train_.headway_until) {
      StandIn(ahead.distance - kStandOff, Wait::kHeadway);
    }
    if (permission->regime.on_sight) SlowTo(layout_.speeds.on_sight_kmh, ahead.distance);
    if (permission->order && permission->order->kmh) {
      SlowTo(*permission->order->kmh, ahead.distance);
    }
    // Another train may stand just beyond a signal that shows on sight, so the driver already
    // watches for trains while approaching it.
    const bool wary = permission->regime.on_sight || permission->order;
    if (before_obstacle || (is_next && wary)) expects_trains_ = wary;
    return permission;
  }

  void HeedTrainAhead() {
    if (!obstacle_) return;
    const Train& other = state_.trains[obstacle_->train];
    view_.train_ahead = &other;
    EndLegIn(std::max(1, obstacle_->gap / kLegsPerGap));
    if (!expects_trains_) return;
    const bool moves = other.leg.metres > 0 || other.leg.energy > 0;
    const bool oncoming = moves && other.direction != train_.direction;
    // A train that is coming onto a line leaves the way free for one that is going off it.
    if (oncoming && train_.regime.entering && (view_.queueing || !view_.stop)) {
      StandIn(0, Wait::kTrainAhead);
    }
    StandIn((oncoming ? obstacle_->gap / 2 : obstacle_->gap) - kTrainGap,
            moves && !oncoming ? Wait::kHeadway : Wait::kTrainAhead);
  }

  void HeedTrack() {
    for (const Spot* spot : way_.spots) {
      EndLegIn(DistanceTo(spot->km));
      for (const PointsId id : spot->points) {
        if (state_.inputs.lies[id] != Lie::kReversed) continue;
        SlowTo(layout_.speeds.reversed_points_kmh, DistanceTo(spot->km));
      }
    }
    if (way_.buffer_stop) StandIn(DistanceTo(way_.end) - kStandOff, Wait::kTrackEnd);
    const Place tail{train_.path.front().track, train_.tail()};
    if (const Spot* spot = map_.SpotAfter(tail, train_.direction)) {
      EndLegIn(Ahead(train_.direction, tail.km, spot->km));
    }
  }

  const TrackMap& map_;
  const Layout& layout_;
  const RailwayState& state_;
  const Train& train_;
  const TrackAhead way_;
  const std::optional<TrainAhead> obstacle_;
  bool expects_trains_ = false;  // Where the obstacle is. After "proceed" a driver does not.
  DriversView view_;
};

}  // namespace

Metres SightOn(const Layout& layout) {
  return EnergyAt(layout.speeds.line_kmh) / kBrakingPerMetre + kLegsPerGap * kLongestLeg;
}

DriversView LookAhead(const TrackMap& map, const RailwayState& state, const Train& train) {
  return Lookout(map, state, train).Look();
}

std::optional<StopAhead> NextStop(const TrackMap& map, const RailwayState& state,
                                  const Train& train) {
  Place place{train.path.back().track, train.head};
  const Spot* spot = map.SpotAfter(place, train.direction);
  while (spot != nullptr) {
    for (const StopId stop : spot->stops) {
      if (Applies(map.layout(), state.inputs, stop, train.direction, train.regime)) {
        return StopAhead{stop, Ahead(train.direction, HeadAt(train, state.now), spot->km)};
      }
    }
    place.km = spot->km;
    const std::optional<TrackId> turnoff = map.Turnoff(place, train.direction, state.inputs);
    place.track = turnoff.value_or(place.track);
    spot = turnoff ? map.SpotAt(place) : map.SpotAfter(place, train.direction);
  }
  return std::nullopt;
}

bool Serves(const TrackMap& map, const Spoor& spoor, const Halt& halt) {
  const Stretch& booked = map.FindSpoor(halt.spoor)->stretch;
  return Contains(spoor.stretch, {spoor.stretch.track, (booked.from + booked.to) / 2});
}

}  // namespace seinhuis::railway
