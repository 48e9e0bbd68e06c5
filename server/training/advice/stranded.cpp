// The part of `AgendaMaker` for trains that stand where no procedure will move them.
#include <algorithm>

#include "server/core/exercise/bilingual.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/wording.h"
#include "server/training/advice/agenda_maker.h"
#include "server/training/advice/deadlock.h"
#include "server/training/advice/faults.h"

namespace seinhuis::advice {
namespace {

Condition GivesAuthority(const Station& station, StopId stop) {
  return Not(Is(station.wiring.stops[stop], static_cast<StateIndex>(Authority::kStop)));
}

std::optional<SignalId> SignalOf(const Layout& layout, StopId stop) {
  for (const SignalId signal : layout.signals.ids()) {
    if (layout.IsStopOf(signal, stop) &&
        (!layout.stops[stop].signal || layout.stops[stop].signal == signal)) {
      return signal;
    }
  }
  return std::nullopt;
}

std::optional<PostId> DispatcherOf(const Station& station) {
  for (const PostId post : station.posts.ids()) {
    if (station.MayReverseTrains(post)) return post;
  }
  return std::nullopt;
}

// Whoever works the signal, or else the dispatcher.
std::optional<PostId> WhoOrdersAt(const StationNow& station_now, SignalId signal) {
  for (const Procedure& procedure : station_now.procedures.all) {
    const auto duty = std::ranges::find(procedure.duties, signal, &Duty::clears);
    if (duty == procedure.duties.end()) continue;
    if (station_now.station.posts[duty->post].role != Post::Role::kKeeper) return duty->post;
  }
  return DispatcherOf(station_now.station);
}

// It stands, and only a signaller can change that.
bool AwaitsASignaller(const railway::Train& train, const railway::Way& way) {
  const bool at_rest = train.leg.energy == 0 && train.leg.metres == 0;
  const bool drawn_up = way.length <= 2 * kStandOff || train.wait == Wait::kTrainAhead;
  return at_rest && drawn_up && !train.held && !train.collided && !train.ready_at &&
         train.wait != Wait::kNothing && train.wait != Wait::kHeadway;
}

constexpr std::string_view kSetBack = "set back ";
constexpr std::string_view kOrderOn = "order on ";

std::string LastResortFor(const std::string& train, bool reversal) {
  return std::string(reversal ? kSetBack : kOrderOn) + train;
}

bool IsALastResort(const Detours::value_type& detour) {
  return detour.first.starts_with(kSetBack) || detour.first.starts_with(kOrderOn);
}

}  // namespace

void AgendaMaker::HelpTrain(const railway::Train& train) {
  if (train.wait == Wait::kTrainAhead || !AwaitsASignaller(train, safety_.WayOf(train))) return;
  if (std::ranges::count(agenda_.tasks, train.number, &Task::train) > 0) return;
  const Job* job = NextLegOf(jobs_, train.number);
  const Grant* grant = job != nullptr ? &claims_.GrantOf(*job) : nullptr;
  if (grant != nullptr && grant->hold_up && grant->hold_up->cause == HoldUp::Cause::kTurn) {
    AdviseReversal(train, {"it has to change ends", "hij moet kopmaken"});
    return;
  }

  if (job == nullptr && (train.wait == Wait::kTrackEnd || IsOnAWrongLine(train))) {
    if (AdviseReversal(train, {"it cannot go on that way, and has to set back",
                               "hij kan die kant niet op, en moet terugzetten"}))
      return;
  }

  const railway::Way& way = safety_.WayOf(train);
  if (!way.stop || !way.passed.empty()) return;
  const auto signal = [&] {
    return PartName(station_now_.station, station_now_.station.wiring.stops[*way.stop]);
  };
  Condition authority = GivesAuthority(station_now_.station, *way.stop);
  if (train.overran) {
    AdviseOrder(train, *way.stop,
                InBoth("it has run past {}", "hij is {} voorbijgereden", signal()));
  } else if (IsOnlyAFaultAgainst(logic_, state_, authority)) {
    AdviseOrder(train, *way.stop,
                InBoth("a fault keeps {} at stop", "een storing houdt {} op stop", signal()));
  } else if (const railway::Train* follower = WhoWouldFollow(train)) {
    AdviseOrder(train, *way.stop,
                InBoth("train {} would follow it past a clear signal",
                       "trein {} zou hem voorbij een veilig sein volgen", follower->number));
  } else if (!IsAwaitedAtASignal(train)) {
    const Goal may_go = [authority = std::move(authority)](State& state) {
      return authority.Holds(state) ? std::nullopt : std::optional(Lack{authority});
    };
    AdviseDetour("start " + train.number, may_go,
                 {.fixed = HeldAgainst(nullptr), .train = train.number, .may_send = true},
                 {.type = Task::Type::kMend, .train = train.number});
  }
}

// If it lacks only its signal: the train that would take that signal too. That one is close behind,
// or stands at a signal that clears with this one's.
const railway::Train* AgendaMaker::WhoWouldFollow(const railway::Train& train) const {
  const railway::Train* close_behind = safety_.FollowerOf(train);
  for (const Job& job : jobs_) {
    for (std::size_t i = 0; job.train == train.number && i < job.size(); ++i) {
      const Duty& duty = job.duty(i);
      if (!duty.clears || job.over[i]) continue;
      if (!claims_.IsOpen(job, i) || !job.IsUnhindered(i, state_) || !duty.when.Holds(state_))
        return nullptr;
      if (close_behind != nullptr || !duty.move || !duty.move->step) return close_behind;

      State state = state_;
      const std::optional<Step> step = Make(logic_, state, duty.move->gesture());
      const std::optional<Danger> danger = step ? safety_.Weigh(*step, state).danger : std::nullopt;
      const bool onto_it =
          danger && danger->type == Danger::Type::kTrainAhead && danger->subject == train.number;
      return onto_it ? danger->train : nullptr;
    }
  }
  return close_behind;
}

// Whether a procedure has yet to clear a signal for it.
bool AgendaMaker::IsAwaitedAtASignal(const railway::Train& train) const {
  if (train.regime.entering && NextLegOf(jobs_, train.number) == nullptr) return true;
  return std::ranges::any_of(jobs_, [&](const Job& job) {
    for (std::size_t i = 0; job.train == train.number && i < job.size(); ++i) {
      if (job.duty(i).clears && !job.over[i] && !HasCleared(station_now_, job, i)) return true;
    }
    return false;
  });
}

bool AgendaMaker::AdviseOrder(const railway::Train& train, StopId stop, Text why,
                              bool last_resort) {
  const Layout& layout = station_now_.station.layout;
  const std::optional<SignalId> signal = SignalOf(layout, stop);
  const std::optional<PostId> post = signal ? WhoOrdersAt(station_now_, *signal) : std::nullopt;
  if (!post) return false;
  const OrderClause* clause = layout.OrderClauseAt(*signal);
  const language::Order order{train.number, layout.signals[*signal].id,
                              clause != nullptr ? clause->kmh : std::nullopt};
  Railway as_ordered = station_now_.railway;
  if (!as_ordered.Order(train.number, *signal, order.speed_kmh)) return false;
  return AdviseWhenSecure(std::move(as_ordered),
                          {.type = Task::Type::kOrder,
                           .post = *post,
                           .move = {order},
                           .train = train.number,
                           .why = std::move(why)},
                          last_resort);
}

bool AgendaMaker::AdviseReversal(const railway::Train& train, Text why, bool last_resort) {
  const std::optional<PostId> post = DispatcherOf(station_now_.station);
  Railway as_ordered = station_now_.railway;
  if (!post || !as_ordered.Reverse(train.number)) return false;
  return AdviseWhenSecure(std::move(as_ordered),
                          {.type = Task::Type::kOrder,
                           .post = *post,
                           .move = {language::Reverse{train.number}},
                           .train = train.number,
                           .why = std::move(why)},
                          last_resort);
}

// The apparatus does not check an order, so whoever gives one must first see to all that a signal
// would have proved.
bool AgendaMaker::AdviseWhenSecure(Railway as_ordered, Task task, bool last_resort) {
  const Railway& railway = supposed_railways_.emplace_back(std::move(as_ordered));
  const Safety& safety = supposed_safeties_.emplace_back(station_now_.station, railway, state_);
  const railway::Train& train =
      *std::ranges::find(railway.state().trains, task.train, &railway::Train::number);
  if (safety.WayOf(train).train_ahead != nullptr) return false;

  const Goal secure = [&safety, &train](State& state) -> std::optional<Lack> {
    for (Danger& danger : safety.DangersIn(state)) {
      if (danger.train == &train) return Lack{std::move(danger.cure)};
    }
    return std::nullopt;
  };
  const bool reversal = std::holds_alternative<language::Reverse>(task.move.action);
  const std::string purpose =
      last_resort ? LastResortFor(task.train, reversal) : "secure " + task.train;
  if (State state = state_; secure(state)) {
    task.type = Task::Type::kMend;
    Latitude latitude;
    if (!last_resort) latitude.fixed = HeldAgainst(NextLegOf(jobs_, task.train));
    if (AdviseDetour(purpose, secure, latitude, std::move(task))) return true;
    if (last_resort) detours_.erase(purpose);
    return false;
  }
  DetourFor(purpose);
  Advise(std::move(task));
  prospects_.push_back({secure});
  return true;
}

// Whether trains wait, and nothing will change by itself or by any advice.
bool AgendaMaker::IsAtAStandstill() const {
  const std::vector<railway::Train>& trains = station_now_.railway.state().trains;
  const auto waits = [&](const railway::Train& train) {
    return AwaitsASignaller(train, safety_.WayOf(train));
  };
  if (!agenda_.tasks.empty() || agenda_.hopeless || trains.empty()) return false;
  return std::ranges::all_of(trains, waits) && !station_now_.ArePartsMoving() &&
         !station_now_.HasAnyFailed();
}

// Whether it has strayed onto a line by which it can come back.
bool AgendaMaker::IsOnAWrongLine(const railway::Train& train) const {
  const std::optional<Berth> berth = station_now_.BerthOf(train);
  const Journey* journey = station_now_.exercise.FindJourney(train.number);
  if (!berth || !berth->line || journey == nullptr || !journey->to || journey->to == berth->line)
    return false;
  const Line& line = station_now_.station.layout.lines[*berth->line];
  const auto was_sent = [&](const Job& job) { return job.train == train.number && !job.gone; };
  return IsTwoWay(line) && train.direction != line.inward && std::ranges::none_of(jobs_, was_sent);
}

// Trains that are face to face or have no plan are dealt with before other plans are tried.
// A train goes on past a signal that nobody works if it can. Otherwise one sets back: first one
// that is face to face with another on its way out, and last one that waits to come in.
void AgendaMaker::BreakStandstill(bool last_resort) {
  const Layout& layout = station_now_.station.layout;
  std::vector<std::pair<int, const railway::Train*>> to_set_back;
  for (const railway::Train& train : station_now_.railway.state().trains) {
    if (train.regime.entering) continue;
    const Job* job = NextLegOf(jobs_, train.number);
    const std::optional<Berth> berth = station_now_.BerthOf(train);
    const railway::Train* ahead = safety_.WayOf(train).train_ahead;
    const bool blocked = ahead != nullptr && ahead->direction != train.direction;
    if (!blocked && job != nullptr && !last_resort) continue;
    if (job != nullptr && berth && !berth->line && !blocked) continue;
    if (OrderAsLastResort(train)) return;
    const bool coming_in =
        berth && berth->line && layout.lines[*berth->line].inward == train.direction;
    to_set_back.emplace_back((blocked ? 0 : 2) + (coming_in ? 1 : 0), &train);
  }
  std::ranges::sort(to_set_back);
  for (const auto& [rank, train] : to_set_back) {
    if (SetBackAsLastResort(*train)) return;
  }
}

// Securing the way for a last resort ends the standstill, so it has to be seen through.
void AgendaMaker::GoOnWithLastResort() {
  if (std::ranges::none_of(earlier_detours_, IsALastResort)) return;
  for (const railway::Train& train : station_now_.railway.state().trains) {
    if (!AwaitsASignaller(train, safety_.WayOf(train))) continue;
    if (earlier_detours_.contains(LastResortFor(train.number, true))) SetBackAsLastResort(train);
    if (earlier_detours_.contains(LastResortFor(train.number, false))) OrderAsLastResort(train);
  }
}

bool AgendaMaker::OrderAsLastResort(const railway::Train& train) {
  const Layout& layout = station_now_.station.layout;
  const std::optional<StopId> stop = safety_.WayOf(train).stop;
  const std::optional<SignalId> signal = stop ? SignalOf(layout, *stop) : std::nullopt;
  if (!signal || layout.signals[*signal].type == Signal::Type::kBoard) return false;
  // A train that a procedure will take over a route waits for that route.
  const Job* job = NextLegOf(jobs_, train.number);
  if (job != nullptr && job->procedure->signal == signal) return false;
  return AdviseOrder(
      train, *stop,
      InBoth("{} cannot be cleared for it", "{} kan voor hem niet veilig komen",
             PartName(station_now_.station, Kind::kSein, layout.signals[*signal].id)),
      /*last_resort=*/true);
}

bool AgendaMaker::SetBackAsLastResort(const railway::Train& train) {
  return AdviseReversal(
      train, {"no train can move until it sets back", "geen trein kan verder voordat hij terugzet"},
      /*last_resort=*/true);
}

}  // namespace seinhuis::advice
