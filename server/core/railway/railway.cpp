#include "server/core/railway/railway.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "server/core/railway/driver.h"
#include "server/core/railway/finish_leg.h"
#include "server/core/railway/occupied_track.h"
#include "server/core/railway/queue.h"
#include "server/core/railway/requests.h"
#include "server/core/railway/sections.h"

namespace seinhuis {
namespace railway {
namespace {

constexpr std::size_t kDepartedKept = 4;
constexpr Railway::Time kNever = Railway::Time::max();

void TakeAway(const TrackMap& map, RailwayState& state, Train& train, TrainEvents& events) {
  UpdateSections(map, Movement::kTakenAway, state, train, events);
  state.trains.erase(state.trains.begin() + (&train - state.trains.data()));
}

void EndLeg(const TrackMap& map, RailwayState& state, Train& train, TrainEvents& events) {
  if (const std::optional<LineId> line = FinishLeg(map, state, train, events)) {
    const TrainEvent left{train.number, train.head,
                          TrainEvent::Left{*line, KmhOf(train.leg.energy)}};
    if (state.departed.size() >= kDepartedKept) state.departed.erase(state.departed.begin());
    state.departed.push_back(train);
    TakeAway(map, state, train, events);
    events.push_back(left);
  } else {
    // The driver decides again after the interlocking has reacted to these events.
    train.due = state.now;
  }
  AlertFollowers(state);
}

// Does what is due now, oldest train first, until there are events. Returns when something may next
// be due. That is now if it may be so for a train that has had its turn.
Railway::Time AttendInTurn(const TrackMap& map, StandingQueues& queues, RailwayState& state,
                           TrainEvents& events) {
  Railway::Time next = kNever;
  for (Train& train : state.trains) {
    if (train.due == state.now && !queues.KeepWaiting(train)) {
      if (train.leg.metres > 0) {
        EndLeg(map, state, train, events);
        return state.now;
      }
      Drive(map, state, train, events);
      if (!events.empty() || train.due == state.now) return state.now;
    }
    next = std::min(next, train.due.value_or(kNever));
  }
  return next;
}

TrainEvent IncidentTo(const Train& train, const RailwayState& state,
                      TrainEvent::Incident::Type type, const std::string& subject) {
  return {train.number, HeadAt(train, state.now), TrainEvent::Incident{type, subject}};
}

}  // namespace
}  // namespace railway

TrackInputs TrackInputs::AtRest(const Layout& layout) {
  return {Table<PointsId, Lie>(layout.points.size(), Lie::kNormal),
          Table<StopId, Authority>(layout.stops.size(), Authority::kStop),
          Table<CrossingId, Barriers>(layout.crossings.size(), Barriers::kOpen)};
}

Railway::Railway(const Layout& layout, Time now)
    : map_(std::make_shared<const railway::TrackMap>(layout)),
      state_{.now = now,
             .inputs = TrackInputs::AtRest(layout),
             .trains_in = Table<SectionId, int>(layout.sections.size())} {}

std::optional<Railway::Time> Railway::NextTime() const {
  Time next = railway::kNever;
  for (const railway::Train& train : state_.trains) {
    next = std::min(next, train.due.value_or(railway::kNever));
  }
  return next != railway::kNever ? std::optional(next) : std::nullopt;
}

TrainEvents Railway::Run(Time until) {
  TrainEvents events;
  if (std::optional<Time> next = NextTime(); next && *next <= until) {
    railway::StandingQueues queues(*map_, state_);
    while (events.empty() && *next != railway::kNever && *next <= until) {
      state_.now = *next;
      next = railway::AttendInTurn(*map_, queues, state_, events);
    }
  }
  if (events.empty()) state_.now = std::max(state_.now, until);
  return events;
}

void Railway::SetAuthority(StopId stop, Authority authority) {
  if (std::exchange(state_.inputs.authorities[stop], authority) != authority) {
    railway::AlertDrivers(state_);
  }
}

TrainEvents Railway::SetLie(PointsId id, Lie lie) {
  const Lie old = std::exchange(state_.inputs.lies[id], lie);
  if (old == lie) return {};
  railway::AlertDrivers(state_);
  if (old == Lie::kMoving) return {};  // Any harm was reported when the throw began.

  const Points& points = map_->layout().points[id];
  for (const railway::Train& train : state_.trains) {
    const bool in_section = std::ranges::any_of(
        train.presences, [&](const railway::Presence& in) { return in.section == points.section; });
    if (in_section || railway::IsOver(train, points.place, state_.now)) {
      return {
          railway::IncidentTo(train, state_, TrainEvent::Incident::Type::kPointsMoved, points.id)};
    }
  }
  return {};
}

TrainEvents Railway::SetClosed(CrossingId id, bool closed) {
  const auto barriers = closed ? TrackInputs::Barriers::kClosed : TrackInputs::Barriers::kOpen;
  const bool changed = std::exchange(state_.inputs.barriers[id], barriers) != barriers;
  const Crossing& crossing = map_->layout().crossings[id];
  if (!changed || closed || !crossing.worked) return {};

  TrainEvents events;
  for (const railway::Train& train : state_.trains) {
    const auto is_under = [&](Place place) { return railway::IsOver(train, place, state_.now); };
    if (std::ranges::any_of(crossing.places, is_under)) {
      events.push_back(railway::IncidentTo(train, state_, TrainEvent::Incident::Type::kOpenCrossing,
                                           crossing.id));
    }
  }
  return events;
}

template <typename Change>
Railway::Result Railway::Instruct(std::string_view number, Change change) {
  const railway::Train* found = railway::FindTrain(state_.trains, number);
  if (found == nullptr) return tl::unexpected(railway::NoSuchTrain(number));
  TrainEvents events;
  change(state_.trains[found - state_.trains.data()], events);
  railway::AlertDrivers(state_);
  return events;
}

Railway::Result Railway::Reverse(std::string_view number) {
  const railway::Train* found = railway::FindTrain(state_.trains, number);
  if (found != nullptr && !railway::IsStanding(*found, state_.now)) {
    return tl::unexpected(
        Text{fmt::format("train {} is moving; only a standing train can reverse", number),
             fmt::format("trein {} rijdt; alleen een stilstaande trein kan keren", number)});
  }
  return Instruct(number, [&](railway::Train& train, TrainEvents& events) {
    railway::ChangeEnds(*map_, state_, train, events);
  });
}

Railway::Result Railway::Remove(std::string_view number) {
  return Instruct(number, [&](railway::Train& train, TrainEvents& events) {
    railway::TakeAway(*map_, state_, train, events);
  });
}

Railway::Result Railway::Hold(std::string_view number) {
  return Instruct(number, [](railway::Train& train, TrainEvents&) { train.held = true; });
}

Railway::Result Railway::Release(std::string_view number) {
  return Instruct(number, [](railway::Train& train, TrainEvents&) {
    train.held = false;
    train.overran.reset();
    if (std::exchange(train.collided, false)) train.regime.on_sight = true;
    if (train.ready_at && train.halts.front().then == Halt::Then::kStay) {
      train.halts.front().then = Halt::Then::kGoOn;
    }
  });
}

Railway::Result Railway::Order(std::string_view number, SignalId signal, std::optional<int> kmh) {
  if (auto error = railway::CheckSpeed(kmh)) return tl::unexpected(*error);
  const Layout& layout = map_->layout();
  bool stops_trains = false;
  for (const StopId stop : layout.stops.ids()) stops_trains |= layout.IsStopOf(signal, stop);
  if (!stops_trains) {
    const std::string& id = layout.signals[signal].id;
    return tl::unexpected(
        Text{fmt::format("signal {} stops no train, so it needs no order", id),
             fmt::format("voor sein {} stopt geen trein; er is geen lastgeving nodig", id)});
  }
  return Instruct(number, [&](railway::Train& train, TrainEvents&) {
    std::erase_if(train.orders,
                  [&](const railway::WrittenOrder& old) { return old.signal == signal; });
    train.orders.push_back({signal, kmh});
  });
}

Railway::Result Railway::Book(std::string_view number, std::vector<Halt> halts) {
  if (auto error = railway::CheckHalts(*map_, halts)) return tl::unexpected(*error);
  return Instruct(number, [&](railway::Train& train, TrainEvents&) {
    train.halts.resize(train.ready_at ? 1 : 0);
    train.halts.insert(train.halts.end(), halts.begin(), halts.end());
  });
}

}  // namespace seinhuis
