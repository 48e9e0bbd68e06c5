#include "server/core/railway/driver.h"

#include <algorithm>
#include <utility>

#include "server/core/railway/authority.h"
#include "server/core/railway/look_ahead.h"
#include "server/core/railway/occupied_track.h"
#include "server/core/railway/sections.h"

namespace seinhuis::railway {
namespace {

// Ends the waits that are over.
void CarryOn(const Layout& layout, const RailwayState& state, Train& train, TrainEvents& events) {
  if (train.ready_at && *train.ready_at <= state.now &&
      train.halts.front().then != Halt::Then::kStay) {
    train.halts.erase(train.halts.begin());
    train.ready_at.reset();
  }
  if (!train.overran || train.leg.energy > 0) return;
  const StopId stop = *train.overran;
  if (const auto permission = MayPass(layout, state.inputs, stop, train, train.regime, true)) {
    Pass(layout, stop, *permission, train);
    train.overran.reset();
    events.push_back(
        {train.number, train.head, TrainEvent::Passed{stop, permission->order.has_value()}});
  }
}

// The headway runs from when the train ahead is past the signal. It ends early once the signal has
// been put back, since the next clearance is then this train's own.
void KeepHeadway(const RailwayState& state, const DriversView& view, Train& train) {
  if (!train.regime.entering) return;
  if (view.queueing) {
    train.headway_until = state.now + kHeadway;
  } else if (!view.cleared) {
    train.headway_until = {};
  }
}

// A train stands `kStandOff` short of its signal, so one that just fits its track reaches back to
// the signal behind it, or a little beyond. Having changed ends, it is moved clear of that signal.
void ClearSignalBehind(const Layout& layout, Train& train) {
  if (train.path.size() > 1) return;
  for (const Stop& stop : layout.stops) {
    if (stop.facing != train.direction || stop.place.track != train.path.front().track) continue;
    const Metres beyond = Ahead(train.direction, stop.place.km, train.head);
    if (beyond >= 0 && beyond <= kStandOff && beyond < train.length) {
      train.head = Moved(train.direction, stop.place.km, -1);
      return;
    }
  }
}

// A train that has drawn up on the track of its next halt has arrived at that halt.
bool CallAtHalt(const TrackMap& map, RailwayState& state, Train& train, Wait wait,
                TrainEvents& events) {
  const bool drawn_up = wait == Wait::kHalt || wait == Wait::kAuthority ||
                        wait == Wait::kTrackEnd || wait == Wait::kTrainAhead;
  if (!drawn_up || train.halts.empty() || train.ready_at) return false;
  const Halt& halt = train.halts.front();
  const Spoor* spoor = map.SpoorAt({train.path.back().track, train.head});
  if (spoor == nullptr || !Serves(map, *spoor, halt)) return false;

  train.ready_at = std::max(halt.until, state.now + halt.dwell);
  events.push_back({train.number, train.head, TrainEvent::Called{halt, spoor->id}});
  if (halt.then == Halt::Then::kReverse) ChangeEnds(map, state, train, events);
  return true;
}

void Stand(const TrackMap& map, const RailwayState& state, Train& train, Wait wait,
           TrainEvents& events) {
  train.due.reset();
  if (wait == Wait::kHalt) train.due = train.ready_at;
  if (wait == Wait::kHeadway && train.headway_until > state.now) train.due = train.headway_until;
  train.rolling = false;
  if (std::exchange(train.wait, wait) == wait) return;
  const std::optional<StopAhead> next = NextStop(map, state, train);
  events.push_back({train.number, train.head,
                    TrainEvent::Stopped{wait, next ? std::optional(next->stop) : std::nullopt}});
}

}  // namespace

void Drive(const TrackMap& map, RailwayState& state, Train& train, TrainEvents& events) {
  if (train.collided) train.leg.energy = 0;
  CarryOn(map.layout(), state, train, events);
  const DriversView view = LookAhead(map, state, train);
  const bool stands = train.leg.energy == 0;
  KeepHeadway(state, view, train);
  if (stands && view.stop && view.stop->distance <= kStandOff) {
    train.stood_at = view.stop->stop;
  }

  if (!stands || view.wait == Wait::kNothing) {
    // A start is reported only after the first metre, because until then the driver may still
    // decide to stay.
    const Metres most = train.rolling ? view.longest_leg : 1;
    train.leg = FastestLeg(state.now, train.leg.energy, view.limits, most);
    train.due = train.leg.TimeAfter(train.leg.metres);
  } else if (CallAtHalt(map, state, train, view.wait, events)) {
    train.due = state.now;
  } else {
    Stand(map, state, train, view.wait, events);
  }
}

void AlertDrivers(RailwayState& state) {
  for (Train& train : state.trains) {
    Leg& leg = train.leg;
    if (leg.metres > 0) {
      const Metres done = leg.RunBy(state.now);
      leg.metres = leg.TimeAfter(done) == state.now ? done : done + 1;
    }
    train.due = leg.metres > 0 ? leg.TimeAfter(leg.metres) : state.now;
  }
}

void AlertFollowers(RailwayState& state) {
  for (Train& train : state.trains) {
    const bool follows = train.wait == Wait::kTrainAhead || train.wait == Wait::kHeadway;
    if (follows && train.leg.metres == 0) train.due = state.now;
  }
}

void ChangeEnds(const TrackMap& map, RailwayState& state, Train& train, TrainEvents& events) {
  train.path = TurnedRound(train.path, train.head);
  train.head = train.tail();
  train.direction = Opposite(train.direction);
  TrimPath(train);
  ClearSignalBehind(map.layout(), train);
  FollowPoints(map, state.inputs, train);

  train.leg = {.start = state.now};
  train.wait = Wait::kNothing;
  train.regime = {.on_sight = true, .shunting = train.regime.shunting, .starter = true};
  train.stood_at.reset();
  train.ordered_speed.reset();
  train.overran.reset();
  train.collided = false;
  SetDown(map, state, train, events);
}

void SetDown(const TrackMap& map, RailwayState& state, Train& train, TrainEvents& events) {
  train.head_trail = {.from = train.head};
  train.tail_trail = {.from = train.tail()};
  UpdateSections(map, Movement::kSetDown, state, train, events);
  AlertDrivers(state);
}

}  // namespace seinhuis::railway
