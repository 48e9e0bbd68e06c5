#include "server/core/exercise/stepping.h"

#include <algorithm>

#include "server/core/exercise/messages.h"
#include "server/core/interlocking/lookup.h"

namespace seinhuis {
namespace {

constexpr ExerciseTime kShortestDrive{100};

// Calls `visit` with each part of the layout that the element stands for.
template <typename Id, typename Visit>
void ForEachWiredTo(const Table<Id, ElementId>& wiring, ElementId element, const Visit& visit) {
  for (const Id id : wiring.ids()) {
    if (wiring[id] == element) visit(id);
  }
}

// Returns the incidents that the changes cause.
TrainEvents TellRailway(const Station& station, const std::vector<Change>& changes,
                        RunningStation& running_station) {
  TrainEvents incidents;
  const auto note = [&](const TrainEvents& events) {
    incidents.insert(incidents.end(), events.begin(), events.end());
  };
  for (const Change& change : changes) {
    const StateIndex state = running_station.state[change.element];
    switch (station.logic.elements[change.element].kind) {
      case Kind::kWissel:
        ForEachWiredTo(station.wiring.points, change.element, [&](PointsId points) {
          note(running_station.railway.SetLie(points, static_cast<Lie>(state)));
        });
        break;
      case Kind::kStop:
        ForEachWiredTo(station.wiring.stops, change.element, [&](StopId stop) {
          running_station.railway.SetAuthority(stop, static_cast<Authority>(state));
        });
        break;
      case Kind::kOverweg:
        ForEachWiredTo(station.wiring.crossings, change.element, [&](CrossingId crossing) {
          note(running_station.railway.SetClosed(crossing, state == kOn));
        });
        break;
      default:
        break;
    }
  }
  return incidents;
}

// The step that the event is to the interlocking, if a rule listens for it.
std::optional<ActionId> StepFor(const Station& station, const TrainEvent& event) {
  const auto axle_at = [&](const auto& at, ElementId element) {
    return FindAction(station.logic, at.axle == Axle::kHead ? Verb::kHead : Verb::kTail, element,
                      static_cast<StateIndex>(at.heading));
  };
  if (const auto* at = std::get_if<TrainEvent::AtMarker>(&event.what)) {
    return axle_at(*at, station.wiring.markers[at->marker]);
  }
  if (const auto* at = std::get_if<TrainEvent::AtSection>(&event.what)) {
    return axle_at(*at, station.wiring.sections[at->section]);
  }
  if (const auto* occupancy = std::get_if<TrainEvent::Occupancy>(&event.what)) {
    return FindAction(station.logic, occupancy->occupied ? Verb::kOccupy : Verb::kVacate,
                      station.wiring.sections[occupancy->section]);
  }
  return std::nullopt;
}

// A part whose control is moved again before it has arrived takes its whole time anew.
void RestartDrives(const Logic& logic, const std::vector<Change>& changes,
                   RunningStation& running_station) {
  for (std::size_t index = 0; index < logic.drives.size(); ++index) {
    const auto works_it = [&](const Change& change) {
      return Mentions(logic.drives[index].wanted_on, change.element);
    };
    if (running_station.arrivals[index] && std::ranges::any_of(changes, works_it))
      running_station.arrivals[index].reset();
  }
}

// Returns whether any part's time had come.
bool FinishDrivesAt(World& world, StationId station, History& history) {
  const Logic& logic = world.station(station).logic;
  RunningStation& running_station = world.running_stations[station];
  bool any = false;
  for (std::size_t index = 0; index < logic.drives.size(); ++index) {
    if (!running_station.arrivals[index] || *running_station.arrivals[index] > world.now) continue;
    any = true;
    running_station.arrivals[index].reset();
    Entry entry = EventAt(world, station, Entry::Settled{logic.drives[index].element});
    ApplyStep(world, logic.drives[index].settle, entry);
    if (!entry.changes.empty()) Commit(world, std::move(entry), history);
  }
  return any;
}

}  // namespace

TrackInputs InputsOf(const Station& station, const State& state) {
  const Wiring& wiring = station.wiring;
  TrackInputs inputs = TrackInputs::AtRest(station.layout);
  for (const PointsId points : wiring.points.ids()) {
    inputs.lies[points] = static_cast<Lie>(state[wiring.points[points]]);
  }
  for (const StopId stop : wiring.stops.ids()) {
    inputs.authorities[stop] = static_cast<Authority>(state[wiring.stops[stop]]);
  }
  for (const CrossingId crossing : wiring.crossings.ids()) {
    inputs.barriers[crossing] = state[wiring.crossings[crossing]] == kOn
                                    ? TrackInputs::Barriers::kClosed
                                    : TrackInputs::Barriers::kOpen;
  }
  return inputs;
}

RunningStation SiteAtRest(const Station& station, ExerciseTime now) {
  RunningStation running_station{.state = station.logic.rest,
                                 .railway = Railway(station.layout, now)};
  running_station.arrivals.resize(station.logic.drives.size());
  std::vector<Change> everything;
  for (const ElementId element : running_station.state.ids())
    everything.push_back({.element = element});
  TellRailway(station, everything, running_station);
  return running_station;
}

Entry EventAt(const World& world, StationId station, Entry::What what) {
  return {.time = world.now, .station = station, .what = std::move(what)};
}

void MarkRefused(const World& world, Refusal refusal, Entry& entry) {
  Text reason = Explain(world.station(entry.station).logic, refusal);
  entry.refused = {std::move(refusal), std::move(reason)};
  entry.outcome = Entry::Outcome::kRefused;
}

void ApplyStep(World& world, ActionId action, Entry& entry) {
  auto step =
      Take(world.station(entry.station).logic, world.running_stations[entry.station].state, action);
  if (!step) {
    // Only inputs are refused. An event, such as an axle on a failed contact, just has no effect.
    if (entry.outcome != Entry::Outcome::kEvent) MarkRefused(world, std::move(step.error()), entry);
    return;
  }
  if (entry.changes.empty()) {
    entry.changes = std::move(step->changes);
  } else {
    entry.changes.insert(entry.changes.end(), step->changes.begin(), step->changes.end());
  }
  for (const Message* message : step->messages) Send(world, *message, entry);
}

void Commit(World& world, Entry entry, History& history) {
  const StationId station = entry.station;
  const TrainEvents incidents =
      TellRailway(world.station(station), entry.changes, world.running_stations[station]);
  if (!entry.changes.empty()) {
    RestartDrives(world.station(station).logic, entry.changes, world.running_stations[station]);
    TimeDrives(world, station);
  }
  history.push_back(std::move(entry));
  Deliver(world, station, incidents, history);
}

void Deliver(World& world, StationId station, const TrainEvents& events, History& history) {
  for (const TrainEvent& event : events) {
    Entry entry = EventAt(world, station, event);
    if (entry.incident() != nullptr) ++world.incidents;
    if (const auto step = StepFor(world.station(station), event)) {
      ApplyStep(world, *step, entry);
    }
    Commit(world, std::move(entry), history);
  }
}

void TimeDrives(World& world, StationId station) {
  const Logic& logic = world.station(station).logic;
  RunningStation& running_station = world.running_stations[station];
  for (std::size_t index = 0; index < logic.drives.size(); ++index) {
    const Drive& drive = logic.drives[index];
    std::optional<ExerciseTime>& arrival = running_station.arrivals[index];
    if (!world.settles || running_station.state[drive.element] != kMoving) {
      arrival.reset();
    } else if (!arrival && !Check(logic, running_station.state, drive.settle)) {
      const auto takes =
          std::max<ExerciseTime>(std::chrono::seconds(drive.seconds), kShortestDrive);
      arrival = world.drill ? world.now : world.now + takes;
    }
  }
}

std::optional<ExerciseTime> NextDriveDue(const World& world) {
  std::optional<ExerciseTime> due;
  for (const RunningStation& running_station : world.running_stations) {
    for (const auto& arrival : running_station.arrivals) BringForward(due, arrival);
  }
  return due;
}

void FinishDrives(World& world, History& history) {
  // In a drill one part may start the next at once. Parts that restart each other for ever, which a
  // user's station may have, must not stop the clock.
  constexpr int kMostRounds = 16;
  for (const StationId station : world.running_stations.ids()) {
    int rounds = 0;
    while (rounds < kMostRounds && FinishDrivesAt(world, station, history)) ++rounds;
    if (rounds < kMostRounds) continue;
    for (auto& arrival : world.running_stations[station].arrivals) {
      if (arrival) arrival = world.now + std::chrono::seconds(1);
    }
  }
}

}  // namespace seinhuis
