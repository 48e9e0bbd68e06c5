#include "server/tools/rehearse/cases.h"

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <set>
#include <tuple>

#include "server/tools/rehearse/bookings.h"

namespace seinhuis::rehearse {
namespace {

constexpr std::string_view kSecondTrain = "202";
constexpr TimeOfDay kFirstTrainDue = std::chrono::hours(8);
constexpr std::chrono::minutes kFollowsAfter{1};
constexpr std::chrono::minutes kHaltLasts{2};
constexpr std::chrono::minutes kShuntLasts{10};

// From when the train appears until it is due in the station.
TimeOfDay RunningTime(const Layout& layout, const Booking& booking) {
  const Procedure& entry = *booking.itinerary.front();
  if (!entry.from.line) return TimeOfDay(0);
  const Metres signal = layout.signals[entry.route->signal].places.front().km;
  const std::int64_t metres = std::abs(signal - layout.lines[*entry.from.line].start);
  return std::chrono::minutes(1 + metres * 60 / 1000 / layout.speeds.line_kmh);
}

BookedTrain Timed(const Layout& layout, const Booking& booking, std::string_view number,
                  TimeOfDay due) {
  BookedTrain train = booking.train;
  train.number = number;
  train.enters = due - RunningTime(layout, booking);
  for (Visit& visit : train.visits) {
    const bool first = &visit == &train.visits.front();
    const bool ends = &visit == &train.visits.back() && visit.to.empty();
    if (!first) due += kShuntLasts;
    if (visit.halts && !(first && visit.from.empty())) visit.arrival = due;
    if (visit.halts) due += kHaltLasts;
    if (!ends) visit.departure = due;
  }
  return train;
}

// The train that comes nearest to running against `first`, and that has a track to pass it on.
const Booking* OpposingOf(const Booking& first, const std::vector<Booking>& bookings) {
  const auto to_line = [](const Procedure* leg) { return leg->to.line.has_value(); };
  const auto out = std::ranges::find_if(first.itinerary, to_line);
  const Procedure& exit = out != first.itinerary.end() ? **out : *first.itinerary.back();
  const auto shares_track = [&](const Procedure* leg) {
    return !leg->to.line && (first.itinerary.front()->from == leg->to ||
                             std::ranges::count(first.itinerary, leg->to, &Procedure::to) > 0);
  };
  const auto drawbacks = [&](const Booking& other) {
    const Procedure& entry = *other.itinerary.front();
    const Procedure& last = *other.itinerary.back();
    return std::tuple(entry.direction == exit.direction, entry.from != exit.to, !last.to.line,
                      last.direction != entry.direction,
                      std::ranges::any_of(other.itinerary, shares_track),
                      last.to != first.itinerary.front()->from);
  };
  const Booking& best = *std::ranges::min_element(bookings, {}, drawbacks);
  return best.itinerary.front()->direction != exit.direction ? &best : nullptr;
}

// A train that starts on a track is there before a route can be set over it for the other.
std::vector<BookedTrain> Meeting(std::vector<BookedTrain> trains) {
  const TimeOfDay earliest = std::ranges::min(trains, {}, &BookedTrain::enters).enters;
  for (BookedTrain& train : trains) {
    if (train.visits.front().from.empty()) train.enters = earliest - kFollowsAfter;
  }
  return trains;
}

Case CaseWith(const Scenario& at_rest, std::string name, std::vector<BookedTrain> trains) {
  auto scenario = std::make_shared<Scenario>(at_rest);
  scenario->seats = scenario->robots = PostsOf(at_rest);
  scenario->start = std::ranges::min(trains, {}, &BookedTrain::enters).enters - kFollowsAfter;
  scenario->timetable.trains = std::move(trains);
  return {std::move(name), std::move(scenario)};
}

}  // namespace

std::vector<Case> CasesOf(const Scenario& at_rest) {
  const Station& station = at_rest.station(kStation);
  const Procedures& procedures = *at_rest.procedures[kStation];
  const std::vector<Booking> bookings = BookingsAt(station, procedures);

  std::vector<Case> cases;
  std::set<const Procedure*> taken;
  for (const Procedure& procedure : procedures.all) {
    const auto booking = std::ranges::find_if(bookings, [&](const Booking& candidate) {
      return std::ranges::count(candidate.itinerary, &procedure) > 0;
    });
    if (booking == bookings.end() || taken.contains(&procedure)) continue;
    taken.insert(booking->itinerary.begin(), booking->itinerary.end());

    const BookedTrain first = Timed(station.layout, *booking, kFirstTrain, kFirstTrainDue);
    const auto add = [&](const char* suffix, std::vector<BookedTrain> trains) {
      cases.push_back(CaseWith(at_rest, procedure.id + suffix, std::move(trains)));
    };
    add("/alone", {first});
    add("/following",
        {first, Timed(station.layout, *booking, kSecondTrain, kFirstTrainDue + kFollowsAfter)});
    if (const Booking* opposing = OpposingOf(*booking, bookings)) {
      add("/opposing",
          Meeting({first, Timed(station.layout, *opposing, kSecondTrain, kFirstTrainDue)}));
    }
  }
  return cases;
}

}  // namespace seinhuis::rehearse
