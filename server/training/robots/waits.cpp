#include "server/training/robots/waits.h"

#include <algorithm>
#include <tuple>

#include "proto/common/text/clock.h"
#include "proto/common/text/words.h"
#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/post_view.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/wording.h"
#include "server/training/advice/dispatching.h"
#include "server/training/advice/faults.h"
#include "server/training/advice/stage.h"
#include "server/training/robots/estimate.h"

namespace seinhuis::robots {
namespace {

using advice::HoldUp;
using advice::Job;

// A route is set about this long before its train is at the signal.
constexpr std::chrono::seconds kSetBefore{100};

class WaitExplainer {
 public:
  WaitExplainer(const advice::StationNow& station_now, const tracking::Tracker& tracker,
                PostId post, const Job& job, std::size_t index)
      : station_now_(station_now),
        station_(station_now.station),
        jobs_(tracker.jobs()),
        tasks_(tracker.tasks()),
        grant_(tracker.grants()[&job - jobs_.data()]),
        post_(post),
        visible_(VisibleElements(station_, post)),
        job_(job),
        index_(index),
        duty_(job.duty(index)) {}

  Waiting Explain() && {
    waiting_.words =
        advice::IsOpen(station_, jobs_, job_, grant_, duty_) ? ForItsStep() : ForItsPart();
    if (const std::optional<SignalId> signal = FailedSignal()) {
      waiting_.words = InBoth(
          "{} stays at stop through a fault; waiting for the train to stand at it, or for the "
          "repair",
          "{} blijft door een storing op stop; wachten tot de trein ervoor staat, of op "
          "herstel",
          PartName(station_, station_.wiring.signals[*signal]));
      waiting_.until.reset();
    }
    return std::move(waiting_);
  }

 private:
  [[nodiscard]] bool Sees(ElementId element) const {
    return std::ranges::binary_search(visible_, element);
  }
  [[nodiscard]] bool Sees(Metres km) const {
    return station_.posts[post_].view_from <= km && km <= station_.posts[post_].view_to;
  }
  [[nodiscard]] const std::string& NameOfPost(PostId post) const {
    return station_.posts[post].name;
  }

  [[nodiscard]] std::optional<SignalId> FailedSignal() const {
    for (std::size_t i = 0; i < job_.size(); ++i) {
      const Duty& duty = job_.duty(i);
      if (!duty.clears || duty.post != post_ || job_.over[i]) continue;
      if (station_now_.state[station_.wiring.signals[*duty.clears]] != kAspectStop) continue;
      if (advice::HasCleared(station_now_, job_, i)) return duty.clears;
    }
    return std::nullopt;
  }

  Text ForItsStep() {
    if (!job_.HasReached(index_)) return ForTheTrain();
    if (duty_.rung && !job_.IsDone(*duty_.rung, station_now_.state))
      return ForPost(*duty_.rung_by, true);
    if (!duty_.when.Holds(station_now_.state))
      return ForIndication(duty_.when) + Behind(duty_.when);
    if (!duty_.move || !duty_.move->step) return ForAnotherStep();

    State state = station_now_.state;
    if (duty_.holding) state[*duty_.holding] = kOn;
    Settle(station_.logic, state);
    if (std::optional<Refusal> refusal = Check(station_.logic, state, *duty_.move->step)) {
      std::erase_if(refusal->causes, [&](const Cause& cause) { return !Sees(cause.element); });
      for (const Cause& cause : refusal->causes) waiting_.to_watch.push_back(cause.element);
      // No lock needs explaining while points or barriers are only on their way.
      if (!refusal->causes.empty() && IsOnItsWay(refusal->causes.front())) {
        const Cause& cause = refusal->causes.front();
        return InBoth("waiting until {}", "wachten tot {}",
                      StateClause(station_, cause.element, cause.wanted, post_));
      }
      std::vector<Condition> guards;
      for (const Guard& guard : station_.logic.actions[*duty_.move->step].guards)
        guards.push_back(guard.allows);
      return Text{"waiting, as ", "wachten, want "} + RefusalInWords(station_, *refusal) +
             Behind(All(std::move(guards)));
    }
    const Step step = Make(station_.logic, state, duty_.move->gesture()).value();
    const advice::Safety safety(station_, station_now_.railway, station_now_.state);
    if (const auto danger = safety.Weigh(step, state).danger) return ForSafety(*danger);
    return ForAnotherStep();
  }

  [[nodiscard]] bool IsOnItsWay(const Cause& cause) const {
    const State arrived = WithPartsArrived(station_.logic, station_now_.state);
    return (cause.wanted & Only(arrived[cause.element])) != 0;
  }

  [[nodiscard]] Text ForSafety(const advice::Danger& danger) const {
    const railway::Train* other = danger.IsBetweenTrains() && danger.train->number == job_.train
                                      ? station_now_.FindTrain(danger.subject)
                                      : nullptr;
    const railway::Train& in_the_way = other != nullptr ? *other : *danger.train;
    if (!Sees(station_now_.HeadOf(in_the_way))) {
      return {"waiting, as the line has not been reported clear of the last train",
              "wachten, want de baan is nog niet vrij van de vorige trein gemeld"};
    }
    if (danger.type == advice::Danger::Type::kPoints ||
        danger.type == advice::Danger::Type::kCrossing) {
      return {"waiting until the points and barriers are right for it",
              "wachten tot wissels en bomen goed liggen"};
    }
    return InBoth("waiting until train {} is out of the way", "wachten tot trein {} uit de weg is",
                  in_the_way.number);
  }

  [[nodiscard]] Text ForAnotherStep() const {
    for (const advice::Task& task : tasks_) {
      if (task.post == post_ || task.train != job_.train) continue;
      return InBoth("waiting for a step at {}", "wachten op een handeling van {}",
                    NameOfPost(task.post));
    }
    return {"waiting for other work in the station to be finished",
            "wachten tot ander werk op het station klaar is"};
  }

  Text ForIndication(const Condition& wanted) {
    const std::vector<Cause> causes = CausesOf(station_.logic, station_now_.state, wanted);
    if (causes.empty()) return {"waiting for the apparatus", "wachten op het toestel"};
    for (const Cause& cause : causes) waiting_.to_watch.push_back(cause.element);
    return InBoth("waiting until {}", "wachten tot {}",
                  StateClause(station_, causes.front().element, causes.front().wanted, post_));
  }

  // What is behind a wait for the apparatus: a fault, or another post.
  [[nodiscard]] Text Behind(const Condition& wanted) const {
    if (const auto failed = advice::FaultAgainst(station_.logic, station_now_.state, wanted)) {
      if (!Sees(*failed)) return {"; a fault is the cause", "; een storing is de oorzaak"};
      return InBoth("; there is a fault in {}", "; {} is gestoord", PartName(station_, *failed));
    }
    for (std::size_t i = index_; duty_.IsStanding() && i-- > 0;) {
      const Duty& before = job_.duty(i);
      if (ThreadOf(before.part) != ThreadOf(duty_.part)) break;
      if (before.post == post_ || !before.move || job_.IsDone(i, station_now_.state)) continue;
      return InBoth("; it is up to {}", "; {} is aan de beurt", NameOfPost(before.post));
    }
    return {};
  }

  [[nodiscard]] Text ForPost(PostId post, bool to_ring) const {
    return to_ring ? InBoth("waiting for {} to ring", "wachten op een wekkersein van {}",
                            NameOfPost(post))
                   : InBoth("waiting for {} to send it", "wachten tot {} hem doorlaat",
                            NameOfPost(post));
  }

  Text ForTheTrain() {
    const Progress* first = nullptr;
    for (std::optional<std::size_t> i = index_; i; i = job_.duty(*i).previous) {
      if (job_.duty(*i).train && !job_.reached[*i]) first = &*job_.duty(*i).train;
    }
    Text nearer{"waiting for it to come nearer", "wachten tot hij nadert"};
    if (first == nullptr) return nearer;
    const bool near = first->type == Progress::Type::kNear;
    const Metres km = KmOf(station_.layout, first->landmark);
    waiting_.until = TimeAt(near ? railway::Moved(job_.procedure->direction, km, -kNearBy) : km);
    if (near || !Sees(km))
      return duty_.when.Holds(station_now_.state) ? nearer : ForIndication(duty_.when);
    // Joints and track circuits have no name that a signaller can see.
    const auto& [kind, id] = first->place;
    const bool unmarked = kind == Kind::kLas || kind == Kind::kSectie;
    const Text place =
        unmarked ? InBoth("km {}", "km {}", FormatKm(km)) : PartName(station_, kind, id);
    return first->type == Progress::Type::kHead
               ? InBoth("waiting for it to reach {}", "wachten tot hij bij {} is", place)
               : InBoth("waiting for all of it to pass {}", "wachten tot hij geheel voorbij {} is",
                        place);
  }

  Text ForItsPart() {
    const Procedure& procedure = *job_.procedure;
    const Metres signal = station_.layout.signals[procedure.signal].places.front().km;
    const bool follows =
        station_.posts[post_].role == Post::Role::kNeighbour || post_ != procedure.lead;
    if (duty_.part == Part::kOffer) {
      if (follows && duty_.rung) return ForPost(*duty_.rung_by, true);
      if (grant_.admission && station_.posts[post_].role != Post::Role::kNeighbour)
        return ForDispatcher(*grant_.admission);
      return InBoth("waiting until {} can take it", "wachten tot {} hem kan aannemen",
                    NameOfPost(procedure.lead));
    }
    if (ThreadOf(duty_.part) != ThreadOf(Part::kSet)) {
      const bool behind = duty_.part == Part::kBehind && procedure.entrance;
      const Signal& to_pass =
          station_.layout.signals[behind ? procedure.entrance->signal : procedure.signal];
      waiting_.until = TimeAt(to_pass.places.front().km);
      if (!job_.HasReached(index_)) {
        Text words = ForTheTrain();
        if (job_.passed || behind || !follows) return words;
      }
      if (!Sees(to_pass.places.front().km)) {
        return behind ? Text{"waiting for it to be sent", "wachten tot hij vertrekt"}
                      : ForPost(procedure.lead, false);
      }
      return InBoth("waiting for it to pass {}", "wachten tot hij {} voorbij is",
                    PartName(station_, Kind::kSein, to_pass.id));
    }
    if (!grant_.hold_up || grant_.hold_up->IsOnlyEarly()) {
      if (const auto at_signal = TimeAt(signal)) waiting_.until = *at_signal - kSetBefore;
    }
    if (!follows) return ForDispatcher(grant_.hold_up.value_or(HoldUp()));
    if (duty_.rung) return ForPost(*duty_.rung_by, true);
    return duty_.when.Holds(station_now_.state) ? ForPost(procedure.lead, false)
                                                : ForIndication(duty_.when);
  }

  [[nodiscard]] Text ForDispatcher(const HoldUp& hold_up) const {
    const Procedure& procedure = *job_.procedure;
    switch (hold_up.cause) {
      case HoldUp::Cause::kTrack:
        return InBoth("waiting for train {} to clear track {}",
                      "wachten tot trein {} spoor {} vrijmaakt", hold_up.other, procedure.to.id);
      case HoldUp::Cause::kLine:
        return InBoth(
            "waiting for train {} to clear {}", "wachten tot trein {} {} vrijmaakt", hold_up.other,
            LineName(station_, (duty_.part == Part::kOffer ? procedure.from : procedure.to).id));
      case HoldUp::Cause::kRoute:
        return hold_up.other.empty()
                   ? ForAnotherStep()
                   : InBoth("waiting for the route of train {} to be restored",
                            "wachten tot de rijweg van trein {} is opgeheven", hold_up.other);
      case HoldUp::Cause::kRoom:
        return {"waiting for room in the station", "wachten op ruimte in het station"};
      case HoldUp::Cause::kTurn:
        return {"it has to change ends first", "hij moet eerst kopmaken"};
      case HoldUp::Cause::kHeld:
        return {"the instructor is holding it", "de instructeur houdt hem vast"};
      case HoldUp::Cause::kDeparture:
        return InBoth("waiting for its departure at {}", "wachten op de vertrektijd, {}",
                      FormatMinute(hold_up.time));
      case HoldUp::Cause::kQueue:
        return InBoth("waiting behind train {}", "wachten achter trein {}", hold_up.other);
      case HoldUp::Cause::kTrain:
        break;
    }
    return {"waiting for it to come nearer", "wachten tot hij nadert"};
  }

  [[nodiscard]] std::optional<ExerciseTime> TimeAt(Metres km) const {
    return robots::TimeAt(station_now_, job_, km);
  }

  const advice::StationNow& station_now_;
  const Station& station_;
  advice::Jobs jobs_;
  std::span<const advice::Task> tasks_;
  const advice::Grant& grant_;
  PostId post_;
  std::vector<ElementId> visible_;
  const Job& job_;
  std::size_t index_;
  const Duty& duty_;
  Waiting waiting_{&job_, &duty_};
};

}  // namespace

std::optional<Waiting> WaitingAt(const advice::StationNow& station_now,
                                 const tracking::Tracker& tracker, PostId post,
                                 std::string_view train) {
  const advice::Jobs jobs = tracker.jobs();
  const Job* soonest = nullptr;
  std::size_t duty = 0;
  std::tuple<bool, bool, bool, advice::Grant::Rank, ExerciseTime> least;
  for (std::size_t j = 0; j < jobs.size(); ++j) {
    const Job& job = jobs[j];
    if (job.train.empty() || (!train.empty() && !SameWord(job.train, train))) continue;
    const advice::Grant& grant = tracker.grants()[j];
    for (std::size_t i = 0; i < job.size(); ++i) {
      if (job.duty(i).post != post || !job.IsNext(i, station_now.state)) continue;
      const bool open = advice::IsOpen(station_now.station, jobs, job, grant, job.duty(i));
      const bool held = grant.hold_up && grant.hold_up->cause == HoldUp::Cause::kHeld;
      const std::tuple key(!open, held, open && !job.HasReached(i), grant.rank, job.due);
      if (soonest != nullptr && key >= least) continue;
      std::tie(soonest, duty, least) = std::tuple(&job, i, key);
    }
  }
  if (soonest == nullptr) return std::nullopt;
  return WaitExplainer(station_now, tracker, post, *soonest, duty).Explain();
}

}  // namespace seinhuis::robots
