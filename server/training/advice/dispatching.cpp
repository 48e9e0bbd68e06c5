#include "server/training/advice/dispatching.h"

#include <algorithm>
#include <tuple>

#include "server/training/advice/deadlock.h"
#include "server/training/advice/room.h"
#include "server/training/advice/timing.h"

namespace seinhuis::advice {
namespace {

using Reason = HoldUp::Cause;
using Rank = Grant::Rank;

bool IsCurrentLeg(Jobs jobs, const Job& job) {
  const Job* previous = PreviousLeg(jobs, job);
  return !job.passed && (previous == nullptr || previous->passed);
}

class Dispatcher {
 public:
  Dispatcher(const StationNow& station_now, const Safety& safety, Jobs jobs)
      : station_now_(station_now),
        layout_(station_now.station.layout),
        safety_(safety),
        jobs_(jobs),
        grants_(jobs.size()) {}

  Grants Decide() && {
    std::vector<Request> requests;
    for (const Job& job : jobs_) NoteFacts(job, requests);
    std::ranges::stable_sort(requests, {}, [](const Request& request) {
      return std::tuple(request.rank, request.job->due);
    });
    for (const Request& request : requests) Serve(request);
    return std::move(grants_);
  }

 private:
  struct Request {
    Rank rank{};
    const Job* job = nullptr;
    bool to_enter = false;
  };

  Grant& GrantOf(const Job& job) { return grants_[&job - jobs_.data()]; }
  [[nodiscard]] const Grant& GrantOf(const Job& job) const { return grants_[&job - jobs_.data()]; }

  // What a train has or may take is its own, whatever the dispatcher would prefer.
  void NoteFacts(const Job& job, std::vector<Request>& requests) {
    Grant& grant = GrantOf(job);
    const Procedure& procedure = *job.procedure;
    const railway::Train* train = job.gone ? nullptr : station_now_.FindTrain(job.train);
    grant.first_to_offer = std::none_of(jobs_.data(), &job, [&](const Job& earlier) {
      return earlier.procedure->from == procedure.from &&
             !(earlier.HasFinished(Part::kOffer) && earlier.HasFinished(Part::kBehind));
    });
    if (job.passed || train == nullptr) {
      grant.rank = Rank::kPassed;
      grant.admitted = grant.route = true;
      grant.line = procedure.to.line.has_value();
      grant.stranded = train != nullptr && station_now_.Stands(*train) &&
                       train->wait == Wait::kTrainAhead && !job.IsRestored();
      return;
    }

    grant.admitted = job.entered || MayPass(*train, procedure.entrance->signal) ||
                     HasOrder(*train, procedure.entrance->signal);
    if (!grant.admitted) {
      requests.push_back({IsOfferBegun(job) ? Rank::kShown : Rank::kPlanned, &job, true});
    }

    const bool its_way = train->direction == procedure.direction;
    // A signal that is clear for a wrong route is to be taken back, if there is time.
    const bool signalled = its_way && MayPass(*train, procedure.signal) &&
                           (train->overran || station_now_.IsShown(procedure));
    if (signalled || (its_way && HasOrder(*train, procedure.signal))) {
      grant.rank = Rank::kSignalled;
      const Job* previous = PreviousLeg(jobs_, job);
      grant.line = procedure.to.line &&
                   (signalled || (previous != nullptr ? GrantOf(*previous).route : grant.admitted));
      grant.route = signalled;
    } else if (IsShownFor(job)) {
      grant.rank = IsEarly(station_now_, job, *train, Part::kSet) ? Rank::kEarly : Rank::kShown;
    } else if (job.begun) {
      grant.rank = Rank::kBegun;
    }
    if (!grant.route) requests.push_back({grant.rank, &job});
  }

  [[nodiscard]] bool MayPass(const railway::Train& train, SignalId signal) const {
    return (train.overran && layout_.IsStopOf(signal, *train.overran)) ||
           std::ranges::any_of(safety_.WayOf(train).passed, [&](const auto& passed) {
             return !passed.by_order && layout_.IsStopOf(signal, passed.stop);
           });
  }

  static bool HasOrder(const railway::Train& train, SignalId signal) {
    return std::ranges::count(train.orders, signal, &railway::WrittenOrder::signal) > 0;
  }

  [[nodiscard]] bool IsOfferBegun(const Job& job) const {
    for (std::size_t i = 0; i < job.size() && job.duty(i).part == Part::kOffer; ++i) {
      if (!job.duty(i).IsRing() && job.IsDone(i, station_now_.state)) return true;
    }
    return false;
  }

  // What still shows behind another train is no choice for this one.
  [[nodiscard]] bool IsShownFor(const Job& job) const {
    return station_now_.IsShown(*job.procedure) &&
           std::ranges::none_of(jobs_, [&](const Job& other) {
             return other.passed && !other.IsRestored() &&
                    (other.procedure->uses & job.procedure->uses) != 0 && other.train != job.train;
           });
  }

  // A job's rank may be higher than that of what it depends on, which is then served first.
  void Serve(const Request& request) {
    const Job& job = *request.job;
    Grant& grant = GrantOf(job);
    if (!grant.admitted && !grant.admission) {
      grant.admission = WhyNotAdmit(job);
      grant.admitted = !grant.admission;
    }
    if (request.to_enter || grant.route || grant.hold_up) return;
    if (const Job* previous = PreviousLeg(jobs_, job)) Serve({.job = previous});

    if (job.procedure->to.line && !grant.line) {
      grant.hold_up = WhyNotMoveUp(job, Part::kAsk);
      grant.line = !grant.hold_up;
    }
    if (!grant.hold_up) grant.hold_up = WhyNotMoveUp(job, Part::kSet);
    grant.route = !grant.hold_up;
  }

  [[nodiscard]] std::optional<HoldUp> WhyNotAdmit(const Job& job) const {
    const Berth& line = job.procedure->from;
    for (const Job& other : jobs_) {
      if (&other < &job && !GrantOf(job).first_to_offer && other.procedure->from == line) {
        return HoldUp{Reason::kQueue, other.train};
      }
      if (other.procedure->to == line && GrantOf(other).line && other.train != job.train &&
          IsTwoWay(layout_.lines[*line.line])) {
        return HoldUp{Reason::kLine, other.train};
      }
    }
    std::vector<const Berth*> course = BerthsAfter(job);
    course.insert(course.begin(), &line);
    if (LeavesRoom(layout_, jobs_, grants_, job.train, std::move(course))) return std::nullopt;
    return HoldUp{Reason::kRoom};
  }

  [[nodiscard]] std::optional<HoldUp> WhyNotMoveUp(const Job& job, Part part) const {
    const Grant& grant = GrantOf(job);
    if (auto hold_up = WhyNotItsTurn(job, part)) return hold_up;
    // An order takes the line, but trains that are on it already have to come off it first.
    if (part == Part::kAsk || (grant.line && grant.rank == Rank::kSignalled)) {
      if (auto hold_up = WhyLineIsTaken(job)) return hold_up;
    }
    if (auto hold_up = WhyTrackIsTaken(job)) return hold_up;
    // A train with an order for the next signal will not wait there.
    if (const Job* next = NextLegWithOrder(job); next != nullptr && !GrantOf(*next).line) {
      auto hold_up = next->procedure->to.line ? WhyLineIsTaken(*next) : WhyTrackIsTaken(*next);
      if (hold_up) return hold_up;
    }
    // When people have already left no way out, any move may help.
    if (!grant.line && !LeavesRoom(layout_, jobs_, grants_, job.train, BerthsAfter(job)) &&
        CanAllLeave(layout_, CoursesOf(jobs_, grants_))) {
      return HoldUp{Reason::kRoom};
    }
    return part == Part::kSet ? WhyRouteIsTaken(job) : std::nullopt;
  }

  [[nodiscard]] std::optional<HoldUp> WhyTrackIsTaken(const Job& job) const {
    const Procedure& procedure = *job.procedure;
    auto taker =
        TakerOf(station_now_, jobs_, grants_, procedure.via.value_or(procedure.to), job.train);
    return taker ? std::optional(HoldUp{Reason::kTrack, std::move(*taker)}) : std::nullopt;
  }

  [[nodiscard]] const Job* NextLegWithOrder(const Job& job) const {
    const Job* next = &job + 1;
    if (next == jobs_.data() + jobs_.size() || next->train != job.train) return nullptr;
    return HasOrder(*station_now_.FindTrain(job.train), next->procedure->signal) ? next : nullptr;
  }

  [[nodiscard]] std::optional<HoldUp> WhyNotItsTurn(const Job& job, Part part) const {
    const Procedure& procedure = *job.procedure;
    const Grant& grant = GrantOf(job);
    const railway::Train& train = *station_now_.FindTrain(job.train);
    if (!grant.admitted) return HoldUp{Reason::kTrain};
    if (const Job* ahead = AheadOf(station_now_, jobs_, job)) {
      return HoldUp{Reason::kQueue, ahead->train};
    }
    const Job* previous = PreviousLeg(jobs_, job);
    if (previous != nullptr && !previous->IsRestored() && !IsAtItsSignal(job, train)) {
      const std::vector<std::string>& onward = previous->procedure->through_to;
      const bool through = std::ranges::find(onward, procedure.to.id) != onward.end();
      if (!GrantOf(*previous).route || (part == Part::kSet && !through)) return HoldUp{};
    }
    if (train.direction != procedure.direction || WillTurn(layout_, job, train)) {
      const bool faces_away = IsCurrentLeg(jobs_, job) && station_now_.Stands(train) &&
                              (train.wait == Wait::kAuthority || train.wait == Wait::kTrackEnd);
      return HoldUp{faces_away ? Reason::kTurn : Reason::kTrain};
    }
    // The other posts follow whoever has chosen to be early.
    const bool chosen = grant.rank == Rank::kShown || grant.rank == Rank::kEarly ||
                        (grant.rank == Rank::kSignalled && !train.ready_at);
    if (chosen || (part == Part::kAsk && job.begun && !train.held)) return std::nullopt;
    return IsEarly(station_now_, job, train, part);
  }

  // A train that is too long for its track never clears the route behind it by waiting.
  [[nodiscard]] bool IsAtItsSignal(const Job& job, const railway::Train& train) const {
    const Job& previous = *PreviousLeg(jobs_, job);
    if (!previous.passed || !station_now_.Stands(train) || train.wait != Wait::kAuthority) {
      return false;
    }
    for (std::size_t i = 0; i < previous.size(); ++i) {
      if (previous.duty(i).part == Part::kRestore && !previous.HasReached(i)) return true;
    }
    return false;
  }

  [[nodiscard]] std::optional<HoldUp> WhyLineIsTaken(const Job& job) const {
    const Procedure& procedure = *job.procedure;
    const bool two_way = IsTwoWay(layout_.lines[*procedure.to.line]);
    for (const Job& other : jobs_) {
      if (other.train == job.train && !other.gone) continue;
      const Procedure& theirs = *other.procedure;
      const Job* before = PreviousLeg(jobs_, other);
      const bool coming = two_way && theirs.from == procedure.to && !other.IsRestored() &&
                          (before != nullptr ? GrantOf(*before).line : GrantOf(other).admitted);
      const bool sent = other.IsRestored() && other.HasFinished(Part::kReport, theirs.lead);
      const bool going =
          theirs.to == procedure.to && GrantOf(other).line && (!sent || procedure.shunt);
      if (coming || going) return HoldUp{Reason::kLine, other.train};
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<HoldUp> WhyRouteIsTaken(const Job& job) const {
    for (const Job& other : jobs_) {
      const Grant& theirs = GrantOf(other);
      if (!theirs.route || theirs.stranded || (other.train == job.train && !other.gone)) continue;
      if ((other.procedure->uses & job.procedure->uses) != 0 && !other.IsRestored()) {
        return HoldUp{Reason::kRoute, other.train};
      }
    }
    return std::nullopt;
  }

  // Where the job and the train's later ones lead.
  [[nodiscard]] std::vector<const Berth*> BerthsAfter(const Job& job) const {
    std::vector<const Berth*> berths;
    for (const Job& leg : jobs_.subspan(&job - jobs_.data())) {
      if (leg.train != job.train) break;
      AddBerthsOf(*leg.procedure, berths);
    }
    return berths;
  }

  const StationNow& station_now_;
  const Layout& layout_;
  const Safety& safety_;
  Jobs jobs_;
  Grants grants_;
};

}  // namespace

Grants Dispatch(const StationNow& station_now, const Safety& safety, Jobs jobs) {
  return Dispatcher(station_now, safety, jobs).Decide();
}

bool IsOpen(const Station& station, Jobs jobs, const Job& job, const Grant& grant,
            const Duty& duty) {
  switch (duty.part) {
    case Part::kOffer:
      // Ringing commits nobody.
      return job.entered ? grant.first_to_offer
                         : grant.admitted || (grant.first_to_offer && duty.IsRing());
    case Part::kBehind:
      return job.entered;
    case Part::kAsk:
      return grant.line || grant.route;
    case Part::kSet:
      return grant.route;
    case Part::kRestore:
      return job.passed.has_value();
    case Part::kReport:
      break;
  }
  if (!job.passed || station.posts[duty.post].role != Post::Role::kNeighbour) {
    return job.passed.has_value();
  }
  // A neighbour deals with a line's trains in turn.
  return std::ranges::none_of(jobs, [&](const Job& other) {
    return other.passed && other.passed < job.passed && other.procedure->to == job.procedure->to &&
           !other.HasFinished(Part::kReport, duty.post);
  });
}

const Job* AheadOf(const StationNow& station_now, Jobs jobs, const Job& job) {
  const Procedure& own = *job.procedure;
  for (const Job& other : jobs) {
    const Procedure& theirs = *other.procedure;
    if (theirs.direction != own.direction || other.train == job.train) continue;
    if (theirs.from != own.from || !IsCurrentLeg(jobs, other)) continue;
    const railway::Train* first = station_now.FindTrain(other.train);
    const railway::Train* second = station_now.FindTrain(job.train);
    if (first == nullptr || second == nullptr || first->direction != own.direction) continue;
    // A shunt that has yet to draw out comes before the trains that are not yet on that line.
    if (!IsCurrentLeg(jobs, job)) {
      if (other.entered) return &other;
    } else if (railway::Ahead(own.direction, station_now.HeadOf(*second),
                              station_now.HeadOf(*first)) > 0) {
      return &other;
    }
  }
  return nullptr;
}

}  // namespace seinhuis::advice
