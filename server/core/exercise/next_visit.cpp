#include "server/core/exercise/next_visit.h"

#include <algorithm>

#include "server/core/exercise/booking.h"
#include "server/core/exercise/stepping.h"

namespace seinhuis {
namespace {

constexpr std::chrono::seconds kLinkHeadway{90};
constexpr std::chrono::minutes kTurningTime{3};

std::optional<Stay> NextStay(const World& world, const Journey& journey) {
  if (journey.booking == nullptr) return std::nullopt;
  const std::size_t next =
      StayFrom(*world.scenario, *journey.booking, journey.visit_index).last_visit + 1;
  if (next == journey.booking->visits.size()) return std::nullopt;
  return StayFrom(*world.scenario, *journey.booking, next);
}

void BeginStay(const World& world, Journey& journey, const Stay& stay) {
  journey.visit_index = stay.first_visit;
  journey.station = stay.station;
  journey.from = stay.from;
  journey.to = stay.to;
  journey.since = world.now;
}

bool LeadsTo(const Link::End& end, StationId station, std::optional<LineId> line) {
  return end.station == station && std::ranges::count(end.lines, line) > 0;
}

// Automatic block lets no train catch up with the one before it.
ExerciseTime ArrivalOver(const World& world, const LinkAhead& ahead, const Journey& journey) {
  constexpr std::int64_t kMillisecondsPerMetreAtOneKmh = 3600;
  int kmh = ahead.link->kmh;
  if (journey.booking != nullptr) kmh = std::min(kmh, journey.booking->top_kmh.value_or(kmh));
  ExerciseTime arrival =
      world.now + ExerciseTime(ahead.link->length * kMillisecondsPerMetreAtOneKmh / kmh);
  for (const Journey& other : world.journeys) {
    if (other.arrives && LeadsTo(*ahead.far_end, other.station, other.from)) {
      arrival = std::max(arrival, *other.arrives + kLinkHeadway);
    }
  }
  return arrival;
}

LineId TakeOnwardLine(Journey& journey, const Link::End& end) {
  const auto named = std::ranges::find_if(
      journey.via, [&](LineRef line) { return LeadsTo(end, line.station, line.line); });
  if (named == journey.via.end()) return end.lines.front();
  const LineId line = named->line;
  journey.via.erase(named);
  return line;
}

bool IsOutOn(const Layout& layout, const Line& line, const TrainView& train) {
  if (train.direction == line.inward || train.head.track != line.out) return false;
  const int outwards = Sign(train.direction);
  const Metres tail = train.head.km - outwards * train.length;
  return std::ranges::none_of(layout.points, [&](const Points& points) {
    return (points.place.track == line.out || points.branch == line.out) &&
           outwards * (points.place.km - tail) >= 0;
  });
}

}  // namespace

bool SendOnward(World& world, Journey& journey, LineId line) {
  const std::optional<Stay> next = NextStay(world, journey);
  if (journey.booking != nullptr && !next && journey.to == line) return false;
  if (next && next->station == journey.station && (journey.to == line || next->from == line)) {
    BeginStay(world, journey, *next);
    journey.arrives = world.now + kTurningTime;
    return true;
  }

  const std::optional<LinkAhead> ahead = LinkBeyond(*world.scenario, {journey.station, line});
  if (!ahead) return false;
  const Link::End& end = *ahead->far_end;
  const ExerciseTime arrival = ArrivalOver(world, *ahead, journey);
  if (next && LeadsTo(end, next->station, next->from)) {
    BeginStay(world, journey, *next);
  } else {
    journey.booking = nullptr;
    BeginStay(world, journey, {.station = end.station, .from = TakeOnwardLine(journey, end)});
  }
  journey.arrives = arrival;
  return true;
}

void TurnOnLineIfBooked(World& world, Journey& journey, History& history) {
  const std::optional<Stay> next = NextStay(world, journey);
  if (!next || next->station != journey.station) return;

  const Layout& layout = world.station(journey.station).layout;
  Railway& railway = world.running_stations[journey.station].railway;
  const std::optional<TrainView> train = railway.Find(journey.number);
  if (!train || (train->wait != Wait::kAuthority && train->wait != Wait::kTrackEnd)) return;
  if (!train->shunting && journey.booking->kind != TrainKind::kShunt) return;
  if (!IsOutOn(layout, layout.lines[*next->from], *train)) return;

  const Railway::Result reversed = railway.Reverse(journey.number);
  if (!reversed) return;
  BeginStay(world, journey, *next);
  history.push_back(
      EventAt(world, journey.station,
              language::HandleTrain{language::HandleTrain::Handling::kReverse, journey.number}));
  Deliver(world, journey.station, *reversed, history);
  Deliver(world, journey.station,
          railway.Book(journey.number, HaltsOf(*world.scenario, journey)).value(), history);
}

}  // namespace seinhuis
