#include "server/training/advice/itinerary.h"

#include <algorithm>
#include <compare>

namespace seinhuis::advice {
namespace {

constexpr std::size_t kLongestWay = 4;  // From line to line.

// What one row of the timetable asks for. Any name may be empty.
struct Wish {
  std::string_view track;
  std::string_view line;
  bool ends = false;     // On a track.
  bool halts = false;    // So that it can change ends there.
  bool shunts = false;   // It turns on `line`.
  bool goes_on = false;  // The next row is at this station too, without the train leaving it.
};

// Lower is better. Each member outweighs all those below it.
struct Drawbacks {
  bool wrong_end = false;
  int unbooked_turns = 0;
  int short_tracks = 0;
  bool wrong_track = false;
  std::size_t length = 0;
  auto operator<=>(const Drawbacks&) const = default;
};

class WayFinder {
 public:
  WayFinder(const Layout& layout, const Procedures& procedures, const Wish& wish, Metres length,
            const TrainPosition& start)
      : layout_(layout), procedures_(procedures), wish_(wish), length_(length), start_(start) {}

  // Only those that are as good as the best in where they end and how often they turn.
  std::vector<Itinerary> Find() && {
    Extend(start_.berth);
    std::ranges::stable_sort(found_, {}, &Found::drawbacks);
    std::vector<Itinerary> itineraries;
    for (Found& found : found_) {
      const Drawbacks& best = found_.front().drawbacks;
      if (found.drawbacks.wrong_end != best.wrong_end) break;
      if (found.drawbacks.unbooked_turns != best.unbooked_turns) break;
      itineraries.push_back(std::move(found.itinerary));
    }
    return itineraries;
  }

 private:
  struct Found {
    Itinerary itinerary;
    Drawbacks drawbacks;
  };

  void Extend(const Berth& here) {
    if (!here.line && wish_.ends) found_.push_back({way_, Weigh(here)});
    if (way_.size() == kLongestWay) return;
    for (const Procedure& next : procedures_.all) {
      if (next.from != here || !Suits(next)) continue;
      way_.push_back(&next);
      if (!next.to.line) {
        Extend(next.to);
      } else if (!wish_.ends) {
        found_.push_back({way_, Weigh(next.to)});
      }
      way_.pop_back();
    }
  }

  [[nodiscard]] bool Suits(const Procedure& next) const {
    if (next.from.line) return next.shunt == start_.shunted;
    return !next.to.line || next.shunt == wish_.shunts;
  }

  [[nodiscard]] bool IsBookedPlace(const Berth& berth) const {
    return !berth.line && AreBeside(layout_, berth.id, wish_.track);
  }

  [[nodiscard]] Drawbacks Weigh(const Berth& end) const {
    Drawbacks drawbacks{.wrong_track = start_.berth.id != wish_.track, .length = way_.size()};
    drawbacks.wrong_end = wish_.ends ? !wish_.track.empty() && !IsBookedPlace(end)
                                     : !wish_.line.empty() && end.id != wish_.line;
    Direction heading = start_.heading;
    for (const Procedure* leg : way_) {
      const bool booked = leg->from.line || (wish_.halts && IsBookedPlace(leg->from));
      if (leg->direction != heading && !booked) ++drawbacks.unbooked_turns;
      heading = leg->direction;
      if (leg->to.line) continue;
      if (length_ > RoomOn(*FindSpoor(layout_, leg->to.id))) ++drawbacks.short_tracks;
      if (leg->to.id == wish_.track) drawbacks.wrong_track = false;
    }
    return drawbacks;
  }

  const Layout& layout_;
  const Procedures& procedures_;
  const Wish& wish_;
  Metres length_;
  const TrainPosition& start_;
  Itinerary way_;
  std::vector<Found> found_;
};

Wish WishOf(const Station& station, const Journey& journey, std::size_t row, bool shunted) {
  if (journey.booking == nullptr) {
    if (shunted) return {.ends = true};
    return {.line = journey.to ? std::string_view(station.layout.lines[*journey.to].id) : ""};
  }
  const std::vector<Visit>& visits = journey.booking->visits;
  const Visit& visit = visits[row];
  const bool returns = row + 1 < visits.size() && visits[row + 1].station == visit.station;
  const bool shunts = returns && !visit.to.empty() && journey.booking->kind == TrainKind::kShunt;
  return {.track = visit.track,
          .line = visit.to,
          .ends = visit.to.empty(),
          .halts = visit.halts,
          .shunts = shunts,
          .goes_on = shunts || (returns && visit.to.empty())};
}

std::vector<Itinerary> WaysFromRow(const Station& station, const Procedures& procedures,
                                   const Journey& journey, std::size_t row,
                                   const TrainPosition& start) {
  const Wish wish = WishOf(station, journey, row, start.shunted);
  auto itineraries = WayFinder(station.layout, procedures, wish, journey.length, start).Find();
  if (!wish.goes_on) return itineraries;

  for (Itinerary& itinerary : itineraries) {
    const TrainPosition there = itinerary.empty() ? start : EndOf(*itinerary.back());
    const std::vector<Itinerary> rest = WaysFromRow(station, procedures, journey, row + 1, there);
    if (!rest.empty()) itinerary.insert(itinerary.end(), rest.front().begin(), rest.front().end());
  }
  return itineraries;
}

}  // namespace

std::vector<Itinerary> ItinerariesFrom(const Station& station, const Procedures& procedures,
                                       const Journey& journey, const TrainPosition& start) {
  std::size_t row = journey.visit_index;
  // The timetable moves on to a shunt's next row only once it has turned.
  if (start.shunted && WishOf(station, journey, row, false).shunts &&
      journey.visit()->from != start.berth.id) {
    ++row;
  }
  return WaysFromRow(station, procedures, journey, row, start);
}

TrainPosition EndOf(const Procedure& procedure) {
  const bool turns = procedure.shunt && procedure.to.line;
  return {procedure.to, turns ? Opposite(procedure.direction) : procedure.direction, turns};
}

const Spoor* FindSpoor(const Layout& layout, std::string_view id) {
  const auto found = std::ranges::find(layout.sporen, id, &Spoor::id);
  return found != layout.sporen.end() ? &*found : nullptr;
}

Metres RoomOn(const Spoor& spoor) { return spoor.stretch.to - spoor.stretch.from - kStandOff; }

bool AreBeside(const Layout& layout, std::string_view one, std::string_view other) {
  const Spoor* first = FindSpoor(layout, one);
  const Spoor* second = FindSpoor(layout, other);
  return first != nullptr && second != nullptr && first->stretch.from < second->stretch.to &&
         second->stretch.from < first->stretch.to;
}

}  // namespace seinhuis::advice
