#include "server/tools/proof/hazards.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "server/core/interlocking/lookup.h"
#include "server/tools/proof/open_line.h"
#include "server/tools/proof/reach.h"

namespace seinhuis::proof {
namespace {

bool Overlap(const Stretch& a, const Stretch& b) {
  return a.track == b.track && std::max(a.from, b.from) < std::min(a.to, b.to);
}

class Derivation {
 public:
  explicit Derivation(const Station& station)
      : station_(station), layout_(station.layout), wiring_(station.wiring) {
    for (const StopId stop : layout_.stops.ids()) {
      reaches_.Add(ReachFrom(station, stop));
      if (LeadsOffTheLine(layout_, layout_.stops[stop])) reaches_[stop].rails.clear();
    }
  }

  std::vector<Hazard> Run(const std::vector<Permission>& permissions) && {
    for (const StopId stop : layout_.stops.ids()) {
      AddPoints(stop);
      AddDeadEnds(stop);
      AddCrossings(stop);
      for (const StopId other : layout_.stops.ids()) {
        if (stop < other) AddConflict(stop, other);
      }
    }
    for (const SignalId signal : layout_.signals.ids()) {
      AddSignalForNoWay(signal);
      if (layout_.signals[signal].type == Signal::Type::kDistant) AddDistant(signal);
    }
    for (const LineId line : layout_.lines.ids()) AddLine(line, permissions);
    return std::move(hazards_);
  }

 private:
  void Add(Property property, const std::string& subject, const std::string& object, Goal goal) {
    if (!goal.now.IsNever()) hazards_.push_back({property, subject, object, std::move(goal)});
  }

  // A stop goes by the name of its signal, if it has one.
  [[nodiscard]] const Element& ElementOf(StopId stop) const {
    const auto signal = layout_.stops[stop].signal;
    return station_.logic.elements[signal ? wiring_.signals[*signal] : wiring_.stops[stop]];
  }
  [[nodiscard]] const std::string& IdOf(StopId stop) const { return ElementOf(stop).id; }
  [[nodiscard]] std::string TitleOf(StopId stop) const { return NameOf(ElementOf(stop)); }

  // What shows a stop's authority, followed by `others`.
  [[nodiscard]] std::vector<ElementId> Showing(StopId stop, std::vector<ElementId> others) const {
    others.insert(others.begin(), wiring_.stops[stop]);
    if (const auto signal = layout_.stops[stop].signal) {
      others.insert(others.begin(), wiring_.signals[*signal]);
    }
    return others;
  }

  void AddForStop(Property property, StopId stop, const std::string& object, std::string_view how,
                  Goal goal) {
    goal.what = fmt::format("{} lets a train pass {}", TitleOf(stop), how);
    goal.shown = Showing(stop, std::move(goal.shown));
    Add(property, IdOf(stop), object, std::move(goal));
  }

  void AddPoints(StopId stop) {
    for (const auto& [points, right, when] : reaches_[stop].turnouts) {
      const std::string& id = layout_.points[points].id;
      const ElementId element = wiring_.points[points];
      AddForStop(Property::kPoints, stop, id,
                 fmt::format("while wissel {} does not lie for it", id),
                 {.now = All({when, Not(IsOneOf(element, right))}), .shown = {element}});
      for (const StateIndex lie : {kOff, kOn}) {
        if ((right & Only(lie)) == 0) continue;
        AddForStop(Property::kPoints, stop, id, fmt::format("while wissel {} can be moved", id),
                   {.now = All({when, Is(element, lie)}),
                    .next = Not(Is(element, lie)),
                    .shown = {element}});
      }
    }
  }

  // A way that meets no signal must leave by a line's outward track, or end at the buffer stop of a
  // track that a route of this signal is said to lead to.
  [[nodiscard]] bool IsDestination(StopId stop, Place end) const {
    const auto leads_there = [&](const Route& route) {
      return route.signal == layout_.stops[stop].signal &&
             std::ranges::any_of(layout_.sporen, [&](const Spoor& spoor) {
               return spoor.id == route.to && spoor.stretch.track == end.track;
             });
    };
    return IsWayOut(layout_, end) || std::ranges::any_of(station_.routes, leads_there);
  }

  void AddDeadEnds(StopId stop) {
    for (const auto& [end, when] : reaches_[stop].ends) {
      if (IsDestination(stop, end)) continue;
      AddForStop(Property::kPoints, stop, "",
                 fmt::format("while the points lead along track {}, where no signal awaits it",
                             layout_.tracks[end.track].name),
                 {.now = when, .shown = PointsIn(when)});
    }
  }

  [[nodiscard]] std::vector<ElementId> PointsIn(const Condition& condition) const {
    std::vector<ElementId> points;
    condition.ForEachAtom([&](const Condition& atom) {
      if (station_.logic.elements[atom.element].kind == Kind::kWissel) {
        points.push_back(atom.element);
      }
    });
    return points;
  }

  // A signal for several tracks, or one of several on a mast, must be clear for some way.
  void AddSignalForNoWay(SignalId signal) {
    std::vector<Condition> ways;
    std::vector<ElementId> shown = {wiring_.signals[signal]};
    for (const StopId stop : layout_.stops.ids()) {
      if (layout_.stops[stop].signal != signal) continue;
      ways.push_back(IsOpen(station_, stop));
      shown.push_back(wiring_.stops[stop]);
    }
    if (ways.empty()) return;
    const std::string& id = layout_.signals[signal].id;
    Add(Property::kPoints, id, "",
        {.what = fmt::format("sein {} is clear, but for none of the ways that it serves", id),
         .now = All({Not(Is(shown.front(), kAspectStop)), Not(Any(std::move(ways)))}),
         .shown = shown});
  }

  void AddCrossings(StopId stop) {
    for (const auto& [crossing, when] : reaches_[stop].roads) {
      if (!layout_.crossings[crossing].worked) continue;
      const std::string& id = layout_.crossings[crossing].id;
      const ElementId element = wiring_.crossings[crossing];
      const Condition closed = Is(element, kOn);
      AddForStop(Property::kCrossings, stop, id, fmt::format("while overweg {} is not closed", id),
                 {.now = All({when, Not(closed)}), .shown = {element}});
      AddForStop(Property::kCrossings, stop, id, fmt::format("while overweg {} can be opened", id),
                 {.now = All({when, closed}), .next = Not(closed), .shown = {element}});
    }
  }

  // The condition under which both stops let the same train go on, so that they do not conflict.
  [[nodiscard]] Condition Follows(StopId stop, StopId earlier) const {
    const Stop& a = layout_.stops[stop];
    const Stop& b = layout_.stops[earlier];
    if (a.place == b.place && a.facing == b.facing) return Always();
    std::vector<Condition> reached;
    for (const Reach::StopReached& met : reaches_[earlier].met) {
      if (met.stop == stop) reached.push_back(met.when);
    }
    return Any(std::move(reached));
  }

  void AddConflict(StopId first, StopId second) {
    std::vector<Condition> meetings;
    for (const Reach::Rails& a : reaches_[first].rails) {
      for (const Reach::Rails& b : reaches_[second].rails) {
        if (Overlap(a.stretch, b.stretch)) meetings.push_back(All({a.when, b.when}));
      }
    }
    const bool opposed = layout_.stops[first].facing != layout_.stops[second].facing;
    Add(Property::kConflicts, IdOf(first), IdOf(second),
        {.what = fmt::format("{} and {} let trains onto the same track{}", TitleOf(first),
                             TitleOf(second), opposed ? ", head-on" : ""),
         .now = All(
             {Any(std::move(meetings)), Not(Follows(first, second)), Not(Follows(second, first))}),
         .shown = Showing(first, Showing(second, {}))});
  }

  // Each thing that can let a train onto `line` heading `going`.
  [[nodiscard]] std::vector<Goal> Senders(const Line& line, Direction going,
                                          const Condition& declared) const {
    const Stretch open = OpenLineOf(station_, line);
    std::vector<Goal> senders;
    for (const StopId stop : layout_.stops.ids()) {
      if (layout_.stops[stop].facing != going) continue;
      std::vector<Condition> onto;
      for (const auto& [stretch, when] : reaches_[stop].rails) {
        if (Overlap(stretch, open)) onto.push_back(when);
      }
      senders.push_back({.what = TitleOf(stop), .now = Any(onto), .shown = Showing(stop, {})});
    }
    Goal& last = senders.emplace_back(Goal{Describe(station_.logic, declared), declared});
    declared.ForEachAtom([&](const Condition& atom) { last.shown.push_back(atom.element); });
    return senders;
  }

  void AddLine(LineId id, const std::vector<Permission>& permissions) {
    const Line& line = layout_.lines[id];
    if (line.in != line.out) return;
    const auto found = std::ranges::find(permissions, id, &Permission::line);
    const Permission declared = found != permissions.end() ? *found : Permission{};
    const std::vector<Goal> inwards = Senders(line, line.inward, declared.neighbour);
    for (const Goal& outward : Senders(line, Opposite(line.inward), declared.station)) {
      for (const Goal& inward : inwards) {
        std::vector<ElementId> shown = outward.shown;
        shown.insert(shown.end(), inward.shown.begin(), inward.shown.end());
        Add(Property::kLines, line.id, "",
            {.what = fmt::format("both ends of line {} may send a train ({}; {})", line.id,
                                 outward.what, inward.what),
             .now = All({outward.now, inward.now}),
             .shown = shown});
      }
    }
  }

  void AddDistant(SignalId id) {
    const Signal& signal = layout_.signals[id];
    const ElementId element = wiring_.signals[id];
    for (const Place place : signal.places) {
      const Reach reach = ReachFrom(station_, place, signal.facing, Is(element, kAspectProceed));
      for (const auto& [stop, when] : reach.halts) {
        const auto main = layout_.stops[stop].signal;
        const Condition at_stop = Any({Not(IsOpen(station_, stop)),
                                       main ? Is(wiring_.signals[*main], kAspectStop) : Never()});
        Add(Property::kDistants, signal.id, IdOf(stop),
            {.what =
                 fmt::format("sein {} shows proceed before {} at stop", signal.id, TitleOf(stop)),
             .now = All({when, at_stop}),
             .shown = Showing(stop, {element})});
      }
    }
  }

  const Station& station_;
  const Layout& layout_;
  const Wiring& wiring_;
  Table<StopId, Reach> reaches_;
  std::vector<Hazard> hazards_;
};

}  // namespace

std::vector<Hazard> HazardsOf(const Station& station, const std::vector<Permission>& permissions) {
  return Derivation(station).Run(permissions);
}

}  // namespace seinhuis::proof
