#include "server/tools/proof/reach.h"

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <set>
#include <utility>

namespace seinhuis::proof {
namespace {

Condition AuthorityIs(const Station& station, StopId stop, std::initializer_list<Authority> any) {
  StateSet states = 0;
  for (const Authority authority : any) states |= Only(static_cast<StateIndex>(authority));
  return IsOneOf(station.wiring.stops[stop], states);
}

StateIndex StateOf(Lie lie) { return static_cast<StateIndex>(lie); }

Lie ThroughLie(const Points& points) {
  return points.to_branch == Lie::kNormal ? Lie::kReversed : Lie::kNormal;
}

// Follows the track. Every move is along the kilometre axis, so no place is met twice on one
// branch.
class Walk {
 public:
  Walk(const Station& station, Direction going, Condition shunting)
      : station_(station), layout_(station.layout), going_(going), shunting_(std::move(shunting)) {}

  Reach From(Place place, const Condition& when) && {
    Follow(place, when);
    return std::move(reach_);
  }

 private:
  void Follow(Place place, Condition when) {
    const Track& track = layout_.tracks[place.track];
    const Metres end = going_ == Direction::kUp ? track.to : track.from;
    for (const Metres km : EventsBeyond(place, end)) {
      if (when.IsNever()) return;
      RunTo(place, km, when);
      place.km = km;
      when = PastStops(place, when);
      when = OverPoints(place, when);
    }
    if (!when.IsNever()) LeaveTrack(place, when);
  }

  // Where there are stops or points between `place` and `end`, and then `end`, in running order.
  [[nodiscard]] std::vector<Metres> EventsBeyond(Place place, Metres end) const {
    std::set<Metres> found;
    const auto note = [&](Place at) {
      if (at.track == place.track && (at.km - place.km) * Sign(going_) > 0) found.insert(at.km);
    };
    for (const Stop& stop : layout_.stops) note(stop.place);
    for (const Points& points : layout_.points) note(points.place);
    note({place.track, end});
    if (going_ == Direction::kUp) return {found.begin(), found.end()};
    return {found.rbegin(), found.rend()};
  }

  void RunTo(Place from, Metres km, const Condition& when) {
    const Stretch stretch{from.track, std::min(from.km, km), std::max(from.km, km)};
    reach_.rails.push_back({stretch, when});
    const auto is_met = [&](Place at) {
      return at.track == from.track && stretch.from <= at.km && at.km <= stretch.to;
    };
    for (const CrossingId crossing : layout_.crossings.ids()) {
      if (std::ranges::any_of(layout_.crossings[crossing].places, is_met)) {
        reach_.roads.push_back({crossing, when});
      }
    }
  }

  // Returns the condition on which the train goes on without asking the stops at `place`.
  Condition PastStops(Place place, const Condition& when) {
    std::vector<Condition> goes_on = {when};
    for (const StopId id : layout_.stops.ids()) {
      const Stop& stop = layout_.stops[id];
      if (stop.place != place || stop.facing != going_) continue;
      reach_.met.push_back({id, when});
      const Condition applies = Applies(id);
      if (!applies.IsNever()) reach_.halts.push_back({id, All({when, applies})});
      goes_on.push_back(Not(applies));
    }
    return All(std::move(goes_on));
  }

  [[nodiscard]] Condition Applies(StopId id) const {
    const Stop::Applies applies = layout_.stops[id].applies;
    if (applies == Stop::Applies::kStarters) return Never();
    return All({applies == Stop::Applies::kShunts ? shunting_ : Always(), Speaks(id)});
  }

  // Most stops have no case that makes them inapplicable; knowing so ends the walk there.
  [[nodiscard]] Condition Speaks(StopId id) const {
    constexpr auto kSilent = static_cast<StateIndex>(Authority::kNotApplicable);
    const Element& element = station_.logic.elements[station_.wiring.stops[id]];
    const bool always =
        element.IsDerived() &&
        std::ranges::find(element.cases, kSilent, &Case::state) == element.cases.end();
    return always ? Always() : Not(Is(station_.wiring.stops[id], kSilent));
  }

  // Takes the branch of any points at `place`; returns the condition for staying on this track.
  Condition OverPoints(Place place, Condition when) {
    for (const PointsId id : layout_.points.ids()) {
      const Points& points = layout_.points[id];
      if (points.place != place || when.IsNever()) continue;
      const StateIndex through = StateOf(ThroughLie(points));
      const StateIndex branch = StateOf(points.to_branch);
      if (points.facing != going_) {
        reach_.turnouts.push_back({id, Only(through), when});
        continue;
      }
      reach_.turnouts.push_back({id, static_cast<StateSet>(Only(through) | Only(branch)), when});
      const ElementId element = station_.wiring.points[id];
      Follow({points.branch, place.km}, All({when, Is(element, branch)}));
      when = All({when, Is(element, through)});
    }
    return when;
  }

  void LeaveTrack(Place end, const Condition& when) {
    for (const PointsId id : layout_.points.ids()) {
      const Points& points = layout_.points[id];
      if (points.branch != end.track || points.place.km != end.km) continue;
      reach_.turnouts.push_back({id, Only(StateOf(points.to_branch)), when});
      Follow(points.place, when);
      return;
    }
    reach_.ends.push_back({end, when});
  }

  const Station& station_;
  const Layout& layout_;
  Direction going_;
  Condition shunting_;
  Reach reach_;
};

}  // namespace

Condition IsOpen(const Station& station, StopId stop) {
  Condition authority =
      Not(AuthorityIs(station, stop, {Authority::kStop, Authority::kNotApplicable}));
  const auto signal = station.layout.stops[stop].signal;
  if (!signal || station.layout.signals[*signal].places.size() > 1) return authority;
  return Any({authority, All({Not(Is(station.wiring.signals[*signal], kAspectStop)),
                              AuthorityIs(station, stop, {Authority::kStop})})});
}

Reach ReachFrom(const Station& station, StopId stop) {
  const Stop& start = station.layout.stops[stop];
  const Condition shunting =
      AuthorityIs(station, stop, {Authority::kShunt, Authority::kShuntFromStand});
  return Walk(station, start.facing, shunting).From(start.place, IsOpen(station, stop));
}

Reach ReachFrom(const Station& station, Place place, Direction going, const Condition& when) {
  return Walk(station, going, Never()).From(place, when);
}

}  // namespace seinhuis::proof
