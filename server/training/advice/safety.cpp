#include "server/training/advice/safety.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "proto/common/text/words.h"
#include "server/core/exercise/stepping.h"
#include "server/core/railway/occupied_track.h"
#include "server/training/advice/itinerary.h"

namespace seinhuis::advice {
namespace {

using railway::Train;
using railway::Way;

// An order cannot be taken back, but the points beyond its signal can still be laid. They count as
// a danger once the train is this near.
constexpr Metres kRoomToSetARoute = 600;
// Advice is carried out within this time.
constexpr std::chrono::seconds kTimeToAct{15};
constexpr Metres kCloseBehind = 1000;
// A neighbour's exit and entry signal stand no further apart than this.
constexpr Metres kWithinOneBox = 50;

bool CanStillBeLaid(const Way& way, const Way::MetPoints& points, Metres room) {
  return points.distance > room &&
         std::ranges::any_of(way.passed, [&](const Way::PassedStop& stop) {
           return stop.by_order && stop.distance < points.distance;
         });
}

// The most that the train could run while somebody acts, and then while it brakes.
Metres RoomNeeded(const Train& train, std::chrono::milliseconds now) {
  if (train.ready_at > now + kTimeToAct || (train.held && railway::IsStanding(train, now)))
    return 0;
  constexpr int kDecimetresPerMetre = 10;
  constexpr int kGainedWhileActing = 75;  // In dm/s.
  const railway::Energy energy = train.leg.EnergyAfter(train.leg.RunBy(now));
  const int speed = static_cast<int>(std::sqrt(energy)) + kGainedWhileActing;
  return speed * static_cast<int>(kTimeToAct.count()) / kDecimetresPerMetre +
         speed * speed / railway::kBrakingPerMetre;
}

// How far along `way` it first shares track with `other`.
std::optional<Metres> FirstShared(const railway::TrackMap& map, const Train& train, const Way& way,
                                  const Way& other) {
  Metres along = 0;
  for (const Stretch& piece : way.track) {
    for (const Stretch& theirs : other.track) {
      const Stretch both{piece.track, std::max(piece.from, theirs.from),
                         std::min(piece.to, theirs.to)};
      if (!Overlap(piece, theirs) || !Overlap(both, map.SinglePart(piece.track))) continue;
      return along + std::abs(railway::FarEnd(train.direction, both) -
                              railway::NearEnd(train.direction, piece));
    }
    along += piece.to - piece.from;
  }
  return std::nullopt;
}

// The track between a neighbour's signals and the station's first signal or points.
std::optional<Stretch> BlockOn(const Layout& layout, const Line& line, TrackId track) {
  std::vector<Metres> limits;  // From the neighbour inwards.
  for (const Stop& stop : layout.stops) {
    if (stop.place.track == track) limits.push_back(Sign(line.inward) * stop.place.km);
  }
  for (const Points& points : layout.points) {
    if (points.place.track != track && points.branch != track) continue;
    limits.push_back(Sign(line.inward) * points.place.km);
  }
  std::ranges::sort(limits);
  const auto outer = std::ranges::adjacent_find(
      limits, [](Metres one, Metres next) { return next - one > kWithinOneBox; });
  if (outer == limits.end()) return std::nullopt;
  const auto [from, to] =
      std::minmax({Sign(line.inward) * *outer, Sign(line.inward) * *std::next(outer)});
  return Stretch{track, from, to};
}

// Of the trains that queue to come onto a line, only the first can go anywhere.
std::vector<const Train*> TrainsThatCanMove(const Railway& railway) {
  std::vector<const Train*> trains;
  for (const Train& train : railway.state().trains) {
    const auto is_ahead_of_it = [&](const Train* other) {
      return other->regime.entering && other->direction == train.direction &&
             other->path.back().track == train.path.back().track;
    };
    if (!train.regime.entering || std::ranges::none_of(trains, is_ahead_of_it))
      trains.push_back(&train);
  }
  return trains;
}

bool BearsOnTrains(Kind kind) {
  return kind == Kind::kWissel || kind == Kind::kOverweg || kind == Kind::kStop;
}

}  // namespace

Safety::Safety(const Station& station, const Railway& railway, const State& state)
    : station_(station),
      railway_(railway),
      trains_(TrainsThatCanMove(railway)),
      ways_(WaysIn(state)),
      dangers_(DangersOf(ways_, state)) {}

const Way& Safety::WayOf(const Train& train) const {
  static const Way kNowhere;
  const auto found = std::ranges::find(trains_, &train);
  return found != trains_.end() ? ways_[found - trains_.begin()] : kNowhere;
}

const Train* Safety::FollowerOf(const Train& train) const {
  for (std::size_t i = 0; i < ways_.size(); ++i) {
    const Train& other = *trains_[i];
    const Way& way = ways_[i];
    if (way.train_ahead != &train || other.direction != train.direction) continue;
    if (!other.regime.entering && way.passed.empty() && way.length < kCloseBehind) return &other;
  }
  return nullptr;
}

std::vector<Danger> Safety::DangersIn(const State& state) const {
  return DangersOf(WaysIn(state), state);
}

Safety::Ways Safety::WaysIn(const State& state) const {
  Ways ways(trains_.size());
  if (ways.empty()) return ways;
  const TrackInputs inputs = InputsOf(station_, state);
  std::ranges::transform(trains_, ways.begin(), [&](const Train* train) {
    return railway::WayOf(railway_.map(), railway_.state(), *train, inputs);
  });
  return ways;
}

std::vector<Danger> Safety::DangersOf(const Ways& ways, const State& state) const {
  std::vector<Danger> dangers;
  for (std::size_t i = 0; i < ways.size(); ++i) {
    if (!ways[i].track.empty()) AddDangersOf(i, ways, state, dangers);
  }
  std::ranges::stable_sort(dangers, {}, &Danger::type);
  return dangers;
}

void Safety::AddDangersOf(std::size_t index, const Ways& ways, const State& state,
                          std::vector<Danger>& dangers) const {
  const Layout& layout = station_.layout;
  const Train& train = *trains_[index];
  const Way& way = ways[index];
  const auto add = [&](Danger::Type type, std::string_view subject, Metres distance,
                       Condition put_right = Never()) {
    dangers.push_back(
        {type, &train, subject, Any({StoppedWithin(way, distance), std::move(put_right)})});
  };

  if (way.train_ahead != nullptr && !way.wary) {
    add(Danger::Type::kTrainAhead, way.train_ahead->number, way.length);
  }
  for (std::size_t other = 0; other < ways.size(); ++other) {
    if (other == index || ways[other].track.empty() || way.train_ahead == trains_[other]) continue;
    if (const auto shared = FirstShared(railway_.map(), train, way, ways[other])) {
      add(Danger::Type::kSharedWay, trains_[other]->number, *shared);
    }
  }
  for (const Way::MetPoints& met : way.points) {
    const ElementId points = station_.wiring.points[met.points];
    Condition right =
        met.needed ? Is(points, static_cast<StateIndex>(*met.needed)) : Not(Is(points, kMoving));
    if (right.Holds(state) || CanStillBeLaid(way, met, kRoomToSetARoute)) continue;
    add(Danger::Type::kPoints, layout.points[met.points].id, met.distance, std::move(right));
  }
  for (const Way::MetCrossing& met : way.crossings) {
    const ElementId crossing = station_.wiring.crossings[met.crossing];
    if (state[crossing] == kOn) continue;
    add(Danger::Type::kCrossing, layout.crossings[met.crossing].id, met.distance,
        Is(crossing, kOn));
  }
  if (way.overruns)
    dangers.push_back({Danger::Type::kOverrun, &train, layout.stops[*way.stop].name});
}

// True when a signal holds the train short of that distance.
Condition Safety::StoppedWithin(const Way& way, Metres distance) const {
  std::vector<Condition> any;
  for (const Way::PassedStop& passed : way.passed) {
    if (passed.by_order || passed.distance > distance) continue;
    any.push_back(
        Is(station_.wiring.stops[passed.stop], static_cast<StateIndex>(Authority::kStop)));
  }
  return Any(std::move(any));
}

bool Safety::IsNew(const Danger& danger) const {
  return std::ranges::none_of(dangers_, [&](const Danger& known) {
    return known.train == danger.train && known.type == danger.type &&
           known.subject == danger.subject;
  });
}

Consequence Safety::Weigh(const Step& step, const State& after) const {
  const bool bears_on_trains = std::ranges::any_of(step.changes, [&](const Change& change) {
    return BearsOnTrains(station_.logic.elements[change.element].kind);
  });
  const Ways changed = bears_on_trains ? WaysIn(after) : Ways();
  const Ways& ways = bears_on_trains ? changed : ways_;
  Consequence consequence;
  for (const Message* message : step.messages) {
    if (!consequence.danger) consequence.danger = WeighMessage(*message, ways);
  }
  if (!bears_on_trains) return consequence;

  for (const Change& change : step.changes) {
    if (!consequence.danger) consequence.danger = WeighChange(change, ways);
  }
  for (Danger& danger : DangersOf(ways, after)) {
    if (consequence.RisksOnlyAnOverrun() && IsNew(danger)) consequence.danger = std::move(danger);
  }
  for (std::size_t i = 0; i < ways.size(); ++i) {
    if (ways_[i].stop && ways[i].Passes(*ways_[i].stop)) {
      consequence.let_go = trains_[i];
      consequence.up_to_a_train |=
          ways[i].train_ahead != nullptr && !ways[i].passed.back().by_order;
    }
    const auto is_there = [&](const Way::PassedStop& passed) {
      return station_.layout.stops[passed.stop].place == station_.layout.stops[*ways[i].stop].place;
    };
    if (!ways[i].stop || std::ranges::none_of(ways_[i].passed, is_there)) continue;
    consequence.stopped = trains_[i];
    consequence.abruptly |= ways[i].length < RoomNeeded(*trains_[i], railway_.now());
  }
  return consequence;
}

std::optional<Danger> Safety::WeighChange(const Change& change, const Ways& ways) const {
  const Layout& layout = station_.layout;
  const Kind kind = station_.logic.elements[change.element].kind;
  const auto is_over = [&](const Train& train, Place place) {
    return railway::IsOver(train, place, railway_.now());
  };
  for (std::size_t i = 0; kind == Kind::kWissel && change.from != kMoving && i < ways.size(); ++i) {
    const Train& train = *trains_[i];
    const Metres room = RoomNeeded(train, railway_.now()) / 2;
    for (const PointsId id : layout.points.ids()) {
      if (station_.wiring.points[id] != change.element) continue;
      const Points& points = layout.points[id];
      Danger danger{Danger::Type::kPointsMoved, &train, points.id};
      const auto in_section = [&](const railway::Presence& in) {
        return in.section == points.section;
      };
      if (is_over(train, points.place) || std::ranges::any_of(train.presences, in_section)) {
        return danger;
      }
      const auto is_it = [&](const Way::MetPoints& met) { return met.points == id; };
      const auto met = std::ranges::find_if(ways[i].points, is_it);
      if (met == ways[i].points.end() || CanStillBeLaid(ways[i], *met, room)) continue;
      // They may be moved if that is what lets the train go, or gets it out of danger.
      if (std::ranges::none_of(ways_[i].points, is_it)) continue;
      if (std::ranges::count(dangers_, &train, &Danger::train) > 0) continue;
      danger.cure = StoppedWithin(ways[i], met->distance);
      return danger;
    }
  }
  if (kind != Kind::kOverweg || (change.from != kOn && change.to != kOff)) return std::nullopt;
  for (const CrossingId id : layout.crossings.ids()) {
    if (station_.wiring.crossings[id] != change.element) continue;
    for (const Train* train : trains_) {
      const auto is_under = [&](Place place) { return is_over(*train, place); };
      if (std::ranges::any_of(layout.crossings[id].places, is_under)) {
        return Danger{Danger::Type::kCrossingOpened, train, layout.crossings[id].id};
      }
    }
  }
  return std::nullopt;
}

std::optional<Danger> Safety::WeighMessage(const Message& message, const Ways& ways) const {
  if (message.meaning != Meaning::kRelease && message.meaning != Meaning::kTrainArrived) return {};
  const Layout& layout = station_.layout;
  const auto line = std::ranges::find(layout.lines, message.line, &Line::id);
  if (line == layout.lines.end()) return std::nullopt;
  const bool by_neighbour = SameWord(station_.posts[message.from].name, line->post);
  const std::optional<Stretch> block = BlockOn(layout, *line, by_neighbour ? line->out : line->in);
  if (!block) return std::nullopt;

  const auto in_block = [&](const Stretch& stretch) { return Overlap(stretch, *block); };
  for (std::size_t i = 0; i < ways.size(); ++i) {
    // A release is what a train that was ordered onto the line too soon still needs.
    const bool is_its_own = message.meaning == Meaning::kRelease && !ways[i].passed.empty() &&
                            (trains_[i]->direction == line->inward) != by_neighbour;
    if (std::ranges::any_of(railway::BodyAt(*trains_[i], railway_.now()), in_block) ||
        (!is_its_own && std::ranges::any_of(ways[i].track, in_block))) {
      return Danger{Danger::Type::kLineGivenUp, trains_[i], line->id};
    }
  }
  return std::nullopt;
}

}  // namespace seinhuis::advice
