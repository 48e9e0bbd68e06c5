#include "server/training/robots/waits.h"

#include <fmt/format.h>

#include <bit>

#include "proto/common/text/clock.h"
#include "proto/language/dutch_states.h"
#include "server/core/exercise/bilingual.h"
#include "server/core/interlocking/lookup.h"
#include "server/training/robots/faults.h"

namespace seinhuis::robots {
namespace {

Text WaitForIndication(const tracking::StationNow& station_now, const Duty& duty) {
  const std::vector<Cause> causes =
      CausesOf(station_now.station.logic, station_now.state, duty.when);
  if (causes.empty()) return {"waiting for the apparatus", "wachten op het toestel"};
  const Element& element = station_now.station.logic.elements[causes.front().element];
  const std::string& state = element.states[std::countr_zero(causes.front().wanted)];
  return {fmt::format("waiting until {} is {}", NameOf(element), state),
          fmt::format("wachten tot {} {}", NameOf(element), language::DutchPredicate(state))};
}

Text WaitForTrain(const Task& task) {
  const tracking::Job& job = *task.job;
  const Progress* first = nullptr;
  for (std::optional<std::size_t> i = task.index; i; i = job.duty(*i).previous) {
    if (job.duty(*i).train && !job.marks[*i].reached) first = &*job.duty(*i).train;
  }
  if (first == nullptr || first->type == Progress::Type::kNear) {
    return {"waiting for it to come nearer", "wachten tot hij nadert"};
  }
  return first->type == Progress::Type::kHead
             ? InBoth("waiting for it to reach {}", "wachten tot hij bij {} is", first->place)
             : InBoth("waiting for all of it to pass {}", "wachten tot hij geheel voorbij {} is",
                      first->place);
}

// The other post whose step has to come before this one, if there is one.
std::optional<PostId> AwaitedPost(const Task& task) {
  const Duty& own = task.duty();
  for (std::size_t i = task.index; own.IsStanding() && i-- > 0;) {
    const Duty& duty = task.job->duty(i);
    if (ThreadOf(duty.part) != ThreadOf(own.part)) break;
    if (duty.post != own.post && duty.move && !task.job->marks[i].done) return duty.post;
  }
  return std::nullopt;
}

// Adds what is behind a wait for the apparatus: a fault, or another post.
Text WithCause(const tracking::StationNow& station_now, const Task& task, const Text& wait) {
  const Duty& duty = task.duty();
  const Element* failed = FaultAgainst(station_now, [&](const State& state) {
    const auto& refusal = task.hold_up.refusal;
    return refusal ? !Check(station_now.station.logic, state, *duty.move->step)
                   : duty.when.Holds(state);
  });
  if (failed != nullptr) {
    return wait + InBoth("; {} has failed", "; {} is gestoord", NameOf(*failed));
  }
  const std::optional<PostId> post = AwaitedPost(task);
  if (!post) return wait;
  return wait +
         InBoth("; it is up to {}", "; {} is aan de beurt", station_now.station.posts[*post].name);
}

}  // namespace

Text WaitInWords(const tracking::StationNow& station_now, const Task& task) {
  using Reason = HoldUp::Cause;
  const Procedure& procedure = *task.job->procedure;
  const Duty& duty = task.duty();
  const HoldUp& hold_up = task.hold_up;
  switch (hold_up.cause) {
    case Reason::kApparatus:
      return WithCause(station_now, task,
                       Text{"waiting, as ", "wachten, want "} +
                           Explain(station_now.station.logic, *hold_up.refusal));
    case Reason::kIndication:
      return WithCause(station_now, task, WaitForIndication(station_now, duty));
    case Reason::kBell:
      return InBoth("waiting for {} to ring", "wachten op een wekkersein van {}",
                    station_now.station.posts[*duty.rung_by].name);
    case Reason::kFailedSignal:
      return InBoth("sein {} has failed; waiting for the train to stand at it, or for the repair",
                    "sein {} is gestoord; wachten tot de trein ervoor staat, of op herstel",
                    station_now.station.layout.signals[*duty.clears].id);
    case Reason::kTrack:
      return InBoth("waiting for train {} to clear spoor {}",
                    "wachten tot trein {} spoor {} vrijmaakt", hold_up.other, procedure.to.id);
    case Reason::kLine:
      return InBoth("waiting for train {} to clear line {}",
                    "wachten tot trein {} baan {} vrijmaakt", hold_up.other,
                    (duty.part == Part::kOffer ? procedure.from : procedure.to).id);
    case Reason::kRoute:
      return hold_up.other.empty()
                 ? Text{"waiting for a route to be restored", "wachten tot een rijweg is opgeheven"}
                 : InBoth("waiting for the route of train {} to be restored",
                          "wachten tot de rijweg van trein {} is opgeheven", hold_up.other);
    case Reason::kRoom:
      return {"waiting for room in the station", "wachten op ruimte in het station"};
    case Reason::kMistake:
      return {"waiting for a mistake to be put right", "wachten tot een vergissing is hersteld"};
    case Reason::kTurn:
      return {"it has to change ends first", "hij moet eerst kopmaken"};
    case Reason::kHeld:
      return {"the instructor is holding it", "de instructeur houdt hem vast"};
    case Reason::kDeparture:
      return InBoth("waiting for its departure at {}", "wachten op de vertrektijd, {}",
                    FormatMinute(hold_up.time));
    case Reason::kQueue:
      return InBoth("waiting behind train {}", "wachten achter trein {}", hold_up.other);
    case Reason::kTrain:
      break;
  }
  return WaitForTrain(task);
}

}  // namespace seinhuis::robots
