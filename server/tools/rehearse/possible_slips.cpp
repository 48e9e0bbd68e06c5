#include "server/tools/rehearse/possible_slips.h"

#include <algorithm>

#include "server/core/exercise/names.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/moves.h"

namespace seinhuis::rehearse {
namespace {

using Actions = std::vector<language::Action>;
using Gesture = language::Push::Gesture;

void AddApparatus(const Station& station, const State& state, PostId post, Actions& actions) {
  const Logic& logic = station.logic;
  for (const ActionId id : logic.actions.ids()) {
    const Action& action = logic.actions[id];
    const ElementId subject = action.subjects.front();
    const Element& element = logic.elements[subject];
    if (element.post != post || action.idle.Holds(state) || Check(logic, state, id)) continue;
    if (!IsOperators(action.verb)) continue;
    const bool holds = action.verb == Verb::kHold;
    if (holds || action.verb == Verb::kRelease) {
      if (state[subject] != (holds ? kOff : kOn)) continue;
    }
    if (holds) actions.push_back(MoveOf(logic, {.step = id, .press = true}).action);
    if (!holds || station.appearances[subject].purpose == "hold") {
      actions.push_back(MoveOf(logic, {id}).action);
    }
  }
}

void AddRings(const Logic& logic, PostId post, Actions& actions) {
  for (const PostId other : logic.posts.ids()) {
    if (!FindElement(logic, other, Kind::kWekker, logic.posts[post])) continue;
    actions.emplace_back(language::Ring{logic.posts[other]});
  }
}

// The stops that face a train running on from `place`, as the points lie; nearest first.
std::vector<StopId> StopsBeyond(const Layout& layout, const TrackInputs& inputs, Place place,
                                Direction heading) {
  const auto ahead = [&](Place other) { return Sign(heading) * (other.km - place.km); };
  std::vector<StopId> stops;
  for (;;) {
    std::optional<Place> turn_off;
    for (const PointsId id : layout.points.ids()) {
      const Points& points = layout.points[id];
      const bool facing = points.facing == heading;
      const bool leads_off =
          facing ? points.place.track == place.track && inputs.lies[id] == points.to_branch
                 : points.branch == place.track;
      if (!leads_off || ahead(points.place) <= 0) continue;
      if (turn_off && ahead(*turn_off) < ahead(points.place)) continue;
      turn_off = facing ? Place{points.branch, points.place.km} : points.place;
    }
    for (const StopId id : layout.stops.ids()) {
      const Stop& stop = layout.stops[id];
      if (stop.facing != heading || stop.place.track != place.track) continue;
      if (stop.applies != Stop::Applies::kAll || ahead(stop.place) <= 0) continue;
      if (!turn_off || ahead(stop.place) <= ahead(*turn_off)) stops.push_back(id);
    }
    if (!turn_off) break;
    place = *turn_off;
  }
  std::ranges::stable_sort(stops, {}, [&](StopId id) { return ahead(layout.stops[id].place); });
  return stops;
}

std::vector<SignalId> NextTwoSignals(const Layout& layout, const TrackInputs& inputs,
                                     const TrainView& train) {
  if (!train.next_stop) return {};
  std::vector<StopId> stops =
      StopsBeyond(layout, inputs, layout.stops[*train.next_stop].place, train.direction);
  stops.insert(stops.begin(), *train.next_stop);
  std::vector<SignalId> signals;
  for (const StopId stop : stops) {
    for (const SignalId signal : layout.signals.ids()) {
      if (!layout.IsStopOf(signal, stop) || std::ranges::count(signals, signal) > 0) continue;
      signals.push_back(signal);
      if (signals.size() == 2) return signals;
    }
  }
  return signals;
}

// An order has the speed that the regulation asks for, so that it is wrong in one way only.
void AddOrders(const Exercise& exercise, PostId post, Actions& actions) {
  const Layout& layout = exercise.scenario().station(kStation).layout;
  const Railway& railway = exercise.railway(kStation);
  Actions orders;
  for (const TrainView& train : railway.Trains()) {
    if (train.standing) orders.emplace_back(language::Reverse{train.number});
    for (const SignalId signal : NextTwoSignals(layout, railway.state().inputs, train)) {
      const OrderClause* clause = layout.OrderClauseAt(signal);
      orders.emplace_back(language::Order{train.number, layout.signals[signal].id,
                                          clause != nullptr ? clause->kmh : std::nullopt});
    }
  }
  for (language::Action& order : orders) {
    if (IsAccepted(exercise, post, order)) actions.push_back(std::move(order));
  }
}

std::optional<language::Action> InverseOf(const Exercise& exercise, const Moment& moment) {
  if (const auto* push = std::get_if<language::Push>(&moment.advised)) {
    if (push->gesture == Gesture::kPress) return std::nullopt;
    return language::Push{push->gesture == Gesture::kHold ? Gesture::kRelease : Gesture::kHold,
                          push->button};
  }
  const auto* set = std::get_if<language::Set>(&moment.advised);
  if (set == nullptr) return std::nullopt;
  const Logic& logic = exercise.scenario().station(kStation).logic;
  const auto control = FindElement(logic, moment.post, set->control.kind, set->control.id);
  if (!control) return std::nullopt;
  return MoveTo(logic, *control, exercise.state(kStation)[*control]).action;
}

// A control cannot be moved to where it stands, nor a seal be broken again.
bool CanBeRepeated(const language::Action& action) {
  if (const auto* push = std::get_if<language::Push>(&action)) {
    return push->gesture == Gesture::kPress;
  }
  return !std::holds_alternative<language::Set>(action) &&
         !std::holds_alternative<language::Unseal>(action);
}

// The panel turns a knob back from 90° one notch at a time, so the first notch is what was advised.
bool IsFirstNotchOfAdvice(const Run& run, const language::Action& action) {
  const auto* set = std::get_if<language::Set>(&action);
  if (set == nullptr) return false;
  const Logic& logic = run.station().logic;
  const auto knob = FindElement(logic, run.moment().post, set->control.kind, set->control.id);
  if (!knob) return false;
  return IsAtOuterNotch(logic.elements[*knob], run.exercise().state(kStation)[*knob]) &&
         IsAdvised(run.advice(), MoveTo(logic, *knob, logic.rest[*knob]).action);
}

// To repeat or undo a step is no slip where the coach goes on to advise just that.
bool Departs(const Run& run, const Slip& slip) {
  Run trial = run.Fork();
  if (!trial.Make(slip)) return false;
  while (trial.IsSlipping(slip.moment.post) && trial.ToNextMoment()) trial.Obey();
  return trial.HasSlipped(slip.moment.post);
}

}  // namespace

std::vector<Slip> SlipsOfPost(const Run& run) {
  const Moment& moment = run.moment();
  std::vector<Slip> slips = {{moment, Slip::Type::kLeftOut}, {moment, Slip::Type::kDelay}};
  const auto add_if_it_departs = [&](Slip slip) {
    if (Departs(run, slip)) slips.push_back(std::move(slip));
  };
  if (CanBeRepeated(moment.advised)) add_if_it_departs({moment, Slip::Type::kTwice});
  if (auto inverse = InverseOf(run.exercise(), moment)) {
    add_if_it_departs({moment, Slip::Type::kUndone, std::move(*inverse)});
  }

  Actions others;
  AddApparatus(run.station(), run.exercise().state(kStation), moment.post, others);
  AddRings(run.station().logic, moment.post, others);
  AddOrders(run.exercise(), moment.post, others);
  for (language::Action& other : others) {
    if (IsAdvised(run.advice(), other) || IsFirstNotchOfAdvice(run, other)) continue;
    slips.push_back({moment, Slip::Type::kInstead, std::move(other)});
  }
  return slips;
}

}  // namespace seinhuis::rehearse
