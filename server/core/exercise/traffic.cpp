#include "server/core/exercise/traffic.h"

#include <algorithm>

#include "proto/common/text/words.h"
#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/booking.h"
#include "server/core/exercise/names.h"
#include "server/core/exercise/next_visit.h"
#include "server/core/exercise/stepping.h"

namespace seinhuis {
namespace {

using Transfer = Entry::Transfer;

constexpr std::chrono::minutes kUntilPutAway{2};
constexpr std::chrono::seconds kUntilNextTry{20};
constexpr std::size_t kLeftTrainsKept = 64;

const Line& LineAt(const World& world, StationId station, LineId line) {
  return world.station(station).layout.lines[line];
}

Direction FacingAtStart(const World& world, const Journey& journey) {
  if (journey.booking != nullptr) return HeadingsAt(*world.scenario, *journey.booking, 0).leaving;
  return Opposite(LineAt(world, journey.station, *journey.to).inward);
}

// Puts the train on its station's railway, and reports that as `type`.
tl::expected<void, Text> PutOnRailway(World& world, const Journey& journey, std::string_view spoor,
                                      Transfer::Type type, History& history) {
  NewTrain train{.number = journey.number,
                 .length = journey.length,
                 .halts = HaltsOf(*world.scenario, journey)};
  if (journey.booking != nullptr) train.top_kmh = journey.booking->top_kmh;
  const Layout& layout = world.station(journey.station).layout;
  Railway& railway = world.running_stations[journey.station].railway;

  // A train that the instructor adds starts from a stand; the others come running.
  const bool running = journey.booking != nullptr || type == Transfer::Type::kOffLink;
  const Railway::Result events =
      journey.from
          ? railway.Enter(std::move(train), *journey.from, running ? layout.speeds.line_kmh : 0)
          : railway.PlaceOn(std::move(train), spoor, FacingAtStart(world, journey));
  if (!events) return tl::unexpected(events.error());

  Transfer transfer{.type = type, .train = journey.number, .spoor = std::string(spoor)};
  if (journey.from) transfer.line = layout.lines[*journey.from].id;
  history.push_back(EventAt(world, journey.station, std::move(transfer)));
  Deliver(world, journey.station, *events, history);
  if (journey.held) Deliver(world, journey.station, railway.Hold(journey.number).value(), history);
  return {};
}

void EndJourney(World& world, const Journey& journey, std::string line, History& history) {
  history.push_back(EventAt(world, journey.station,
                            Transfer{Transfer::Type::kLeft, journey.number, std::move(line)}));
  ++world.left;
  if (world.left_lately.size() == kLeftTrainsKept) {
    world.left_lately.erase(world.left_lately.begin());
  }
  world.left_lately.push_back(journey.number);
  world.journeys.erase(world.journeys.begin() + (&journey - world.journeys.data()));
}

void LeaveStation(World& world, Journey& journey, LineId line, History& history) {
  const StationId station = journey.station;
  const std::string& name = LineAt(world, station, line).id;
  if (!SendOnward(world, journey, line)) return EndJourney(world, journey, name, history);
  history.push_back(
      EventAt(world, station, Transfer{Transfer::Type::kOntoLink, journey.number, name}));
}

void NoteLateness(const World& world, Journey& journey, std::optional<TimeOfDay> booked) {
  if (!booked) return;
  const auto now = std::chrono::floor<std::chrono::seconds>(world.now);
  journey.late = std::max(now - (*booked + journey.day), std::chrono::seconds(0));
}

void AddAwaited(World& world, const AwaitedTrain& train) {
  world.awaited.insert(
      std::ranges::upper_bound(world.awaited, train.enters, {}, &AwaitedTrain::enters), train);
}

// Whether a train is on this track or a route is set onto it. No new train may appear there then.
bool IsSpokenFor(const World& world, StationId station, std::string_view spoor) {
  const RunningStation& running_station = world.running_stations[station];
  return std::ranges::any_of(world.station(station).routes,
                             [&](const Route& route) {
                               return route.to == spoor &&
                                      running_station.state[route.element] == kOn;
                             }) ||
         std::ranges::count(running_station.railway.Trains(), spoor, &TrainView::spoor) > 0;
}

bool TryToEnter(World& world, const AwaitedTrain& train, History& history) {
  const Visit& first = train.booking->visits.front();
  const Stay stay = StayFrom(*world.scenario, *train.booking, 0);
  if (!stay.from && IsSpokenFor(world, stay.station, first.track)) return false;
  Journey journey{.number = train.booking->number,
                  .length = train.booking->length,
                  .station = stay.station,
                  .from = stay.from,
                  .to = stay.to,
                  .booking = train.booking,
                  .day = train.day};
  NoteLateness(world, journey, train.booking->enters);
  return BeginJourney(world, std::move(journey), stay.from ? "" : first.track, history).has_value();
}

std::optional<ExerciseTime> NextEntry(const World& world) {
  if (world.awaited.empty() || world.journeys.size() >= kMostTrains) return std::nullopt;
  return world.awaited.front().enters;
}

void EnterAwaited(World& world, History& history) {
  for (auto next = NextEntry(world); next && *next <= world.now; next = NextEntry(world)) {
    AwaitedTrain train = world.awaited.front();
    world.awaited.erase(world.awaited.begin());
    if (!TryToEnter(world, train, history)) {
      train.enters = world.now + kUntilNextTry;
      AddAwaited(world, train);
    } else if (world.scenario->daily) {
      const auto tomorrow = train.day + std::chrono::days(1);
      AddAwaited(world, Await(*world.scenario, world.seed, *train.booking, tomorrow));
    }
  }
}

void ComeOffLinks(World& world, History& history) {
  for (Journey& journey : world.journeys) {
    if (!journey.arrives || *journey.arrives > world.now) continue;
    if (PutOnRailway(world, journey, "", Transfer::Type::kOffLink, history)) {
      journey.arrives.reset();
      journey.since = world.now;
    } else {
      journey.arrives = world.now + kUntilNextTry;
    }
  }
}

void PutTrainsAway(World& world, History& history) {
  const auto is_due = [&](const Journey& journey) {
    return journey.put_away && *journey.put_away <= world.now;
  };
  for (auto due = std::ranges::find_if(world.journeys, is_due); due != world.journeys.end();
       due = std::ranges::find_if(world.journeys, is_due)) {
    RemoveTrain(world, *due, history);
  }
}

}  // namespace

const Journey* JourneyOf(const World& world, std::string_view train) {
  const auto found = std::ranges::find_if(
      world.journeys, [&](const Journey& journey) { return SameWord(journey.number, train); });
  return found != world.journeys.end() ? &*found : nullptr;
}

Journey* JourneyOf(World& world, std::string_view train) {
  return const_cast<Journey*>(JourneyOf(std::as_const(world), train));
}

tl::expected<Journey*, Text> RequireJourney(World& world, std::string_view train) {
  if (Journey* journey = JourneyOf(world, train)) return journey;
  return tl::unexpected(NoSuchTrain(world.journeys, train));
}

void AwaitTimetable(World& world) {
  const Scenario& scenario = *world.scenario;
  for (const BookedTrain& booking : scenario.timetable.trains) {
    if (!IsDrawn(scenario, world.seed, booking)) continue;
    const auto start = std::chrono::floor<TimeOfDay>(scenario.start);
    AwaitedTrain train = Await(scenario, world.seed, booking, FirstDayOf(booking, start));
    train.enters = std::max(train.enters, scenario.start);
    AddAwaited(world, train);
  }
}

tl::expected<void, Text> BeginJourney(World& world, Journey journey, std::string_view spoor,
                                      History& history) {
  if (JourneyOf(world, journey.number) != nullptr) {
    return Mistake("there is a train {} already", "er is al een trein {}", journey.number);
  }
  if (world.journeys.size() >= kMostTrains) {
    return Mistake("an exercise holds at most {} trains at once",
                   "een oefening heeft ten hoogste {} treinen tegelijk", kMostTrains);
  }
  journey.since = world.now;
  // Listed first, because the interlocking may send a message about it as it appears.
  const Journey& begun = world.journeys.emplace_back(std::move(journey));
  auto put = PutOnRailway(world, begun, spoor, Transfer::Type::kEntered, history);
  if (put) {
    ++world.entered;
  } else {
    world.journeys.pop_back();
  }
  return put;
}

void RemoveTrain(World& world, const Journey& journey, History& history) {
  if (!journey.on_link()) {
    Railway& railway = world.running_stations[journey.station].railway;
    Deliver(world, journey.station, railway.Remove(journey.number).value(), history);
  }
  EndJourney(world, journey, "", history);
}

void FollowTrain(World& world, const TrainEvent& event, History& history) {
  Journey* journey = JourneyOf(world, event.train);
  if (journey == nullptr) return;
  if (const auto* left = std::get_if<TrainEvent::Left>(&event.what)) {
    return LeaveStation(world, *journey, left->line, history);
  }
  const Visit* visit = journey->visit();
  if (visit == nullptr) return;
  if (const auto* called = std::get_if<TrainEvent::Called>(&event.what)) {
    journey->visit_index = VisitOf(*world.scenario, *journey, called->halt);
    NoteLateness(world, *journey, journey->visit()->arrival);
    if (called->halt.then == Halt::Then::kStay) journey->put_away = world.now + kUntilPutAway;
  } else if (std::holds_alternative<TrainEvent::Stopped>(event.what)) {
    TurnOnLineIfBooked(world, *journey, history);
  } else if (std::holds_alternative<TrainEvent::Started>(event.what)) {
    const auto train = world.running_stations[journey->station].railway.Find(event.train);
    if (train && train->spoor == visit->track) NoteLateness(world, *journey, visit->departure);
  }
}

std::optional<ExerciseTime> NextTrafficDue(const World& world) {
  std::optional<ExerciseTime> due = NextEntry(world);
  for (const Journey& journey : world.journeys) {
    BringForward(due, journey.arrives);
    BringForward(due, journey.put_away);
  }
  return due;
}

void MoveTraffic(World& world, History& history) {
  PutTrainsAway(world, history);
  ComeOffLinks(world, history);
  EnterAwaited(world, history);
}

}  // namespace seinhuis
