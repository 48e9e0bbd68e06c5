#include "server/tools/rehearse/bookings.h"

#include <algorithm>
#include <tuple>

namespace seinhuis::rehearse {
namespace {

constexpr Metres kTrainLength = 60;

int TurnsIn(const advice::Itinerary& itinerary) {
  int turns = 0;
  for (std::size_t leg = 1; leg < itinerary.size(); ++leg) {
    if (itinerary[leg]->direction != itinerary[leg - 1]->direction) ++turns;
  }
  return turns;
}

auto OddnessOf(const Booking& booking) {
  const advice::Itinerary& legs = booking.itinerary;
  const int ends_on_tracks = (legs.front()->from.line ? 0 : 1) + (legs.back()->to.line ? 0 : 1);
  return std::tuple(ends_on_tracks, TurnsIn(legs), legs.size());
}

class BookingFinder {
 public:
  BookingFinder(const Station& station, const Procedures& procedures)
      : station_(station), procedures_(procedures) {
    for (const Procedure& procedure : procedures.all) {
      for (const Berth& berth : {procedure.from, procedure.to}) {
        std::vector<Berth>& known = berth.line ? lines_ : tracks_;
        if (std::ranges::count(known, berth) == 0) known.push_back(berth);
      }
    }
  }

  std::vector<Booking> Find() && {
    for (const Berth& from : lines_) {
      for (const Berth& to : lines_) {
        TryLineToLine(from, Berth(), to);
        for (const Berth& track : tracks_) TryLineToLine(from, track, to);
      }
    }
    for (const Berth& line : lines_) {
      for (const Berth& track : tracks_) TryStartingOrEnding(line, track);
    }
    for (const Procedure& move : procedures_.all) {
      if (move.from.line || move.to.line) continue;
      Try(TrainKind::kStopping, {Halting({}, move.from, {}), Halting({}, move.to, {})},
          {move.from, move.direction}, move.to, 0);
    }
    std::ranges::stable_sort(found_, {}, OddnessOf);
    return std::move(found_);
  }

 private:
  [[nodiscard]] Direction Inward(const Berth& line) const {
    return station_.layout.lines[*line.line].inward;
  }

  [[nodiscard]] Visit Halting(const Berth& from, const Berth& track, const Berth& to) const {
    return {
        .station = station_.name, .from = from.id, .track = track.id, .to = to.id, .halts = true};
  }

  void TryLineToLine(const Berth& from, const Berth& track, const Berth& to) {
    Visit visit = Halting(from, track, to);
    visit.halts = Inward(from) == Inward(to);
    if (visit.halts && track.id.empty()) return;
    Try(visit.halts ? TrainKind::kStopping : TrainKind::kThrough, {visit}, {from, Inward(from)}, to,
        visit.halts ? 1 : 0);
  }

  void TryStartingOrEnding(const Berth& line, const Berth& track) {
    const advice::TrainPosition facing_out{track, Opposite(Inward(line))};
    Try(TrainKind::kStopping, {Halting({}, track, line)}, facing_out, line, 0);
    Try(TrainKind::kStopping, {Halting(line, track, {})}, {line, Inward(line)}, track, 0);
    for (const Berth& other : tracks_) {
      if (other == track) continue;
      Try(TrainKind::kShunt, {Halting({}, track, line), Halting(line, other, {})}, facing_out,
          other, 1);
    }
  }

  // Keeps the booking if its best itinerary is just what it asks for.
  void Try(TrainKind kind, std::vector<Visit> visits, const advice::TrainPosition& start,
           const Berth& end, int turns) {
    BookedTrain train{.kind = kind, .length = kTrainLength, .visits = std::move(visits)};
    const Journey journey{.length = kTrainLength, .from = start.berth.line, .booking = &train};
    auto itineraries = advice::ItinerariesFrom(station_, procedures_, journey, start);
    if (itineraries.empty() || itineraries.front().empty()) return;
    advice::Itinerary& legs = itineraries.front();
    if (legs.front()->direction != start.heading || legs.back()->to != end) return;
    if (TurnsIn(legs) != turns) return;

    const auto keeps_to = [&](const Visit& visit) {
      const auto leaves_so = [&](const Procedure* leg) {
        return leg->to.line && leg->to.id == visit.to;
      };
      if (!visit.to.empty() && std::ranges::none_of(legs, leaves_so)) return false;
      if (visit.track.empty()) return legs.size() == 1;
      const Berth track{visit.track};
      return advice::RoomOn(*advice::FindSpoor(station_.layout, track.id)) >= kTrainLength &&
             (start.berth == track || std::ranges::count(legs, track, &Procedure::to) > 0);
    };
    if (!std::ranges::all_of(train.visits, keeps_to)) return;
    found_.push_back({std::move(train), std::move(legs)});
  }

  const Station& station_;
  const Procedures& procedures_;
  std::vector<Berth> lines_;
  std::vector<Berth> tracks_;
  std::vector<Booking> found_;
};

}  // namespace

std::vector<Booking> BookingsAt(const Station& station, const Procedures& procedures) {
  return BookingFinder(station, procedures).Find();
}

}  // namespace seinhuis::rehearse
