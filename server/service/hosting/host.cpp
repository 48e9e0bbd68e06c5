#include "server/service/hosting/host.h"

#include <algorithm>
#include <utility>

#include "server/service/hosting/picture.h"
#include "server/transport/runtime/log.h"
#include "server/transport/runtime/lull.h"
#include "server/service/views/values.h"

namespace seinhuis::hosting {
namespace {

Minute Pausing(const Standing& standing, Text action) {
  Pace pace = standing.pace;
  pace.paused = true;
  return {.who = kServerName, .action = std::move(action), .amendment = {pace}};
}

}  // namespace

template <typename Task>
void Host::OnStrand(Task task) {
  strand_.Dispatch([self = shared_from_this(), task = std::move(task)]() mutable {
    task();
    self->proceedings_.Commit();
    self->SetAlarm();
  });
}

Host::Host(std::string id, PresenterPtr presenter, Standing standing, db::Revocations revocations,
           Premises& premises, runtime::Task ended)
    : premises_(premises),
      presenter_(std::move(presenter)),
      ended_(std::move(ended)),
      strand_(premises.runtime),
      timer_(strand_),
      proceedings_(std::move(id), presenter_, std::move(standing), premises,
                   [this](db::Write write) { Append(std::move(write)); }),
      seating_(proceedings_, premises, std::move(revocations)),
      lanes_(premises.limits.commands_per_second) {}

void Host::Append(db::Write write) {
  db::Written written = [this, self = shared_from_this()](const auto& result) {
    OnStrand([this, result] {
      proceedings_.Written(result);
      if (!followers_.empty()) WakeFollowers(Clock::now());
    });
  };
  db::Journal& journal = premises_.journal;
  runtime::Lull* const lull = runtime::Lull::OfThisThread();
  if (lull == nullptr) return journal.Append(std::move(write), std::move(written));
  journal.Gather(std::move(write), std::move(written));
  lull->Defer([&journal] { journal.Flush(); });
}

void Host::Open(db::Origin origin, Text action, Opened opened) {
  OnStrand([this, origin = std::move(origin), action = std::move(action),
            opened = std::move(opened)]() mutable {
    proceedings_.Note(Minute{.who = kInstructorName, .action = std::move(action)});
    proceedings_.write().origin = std::move(origin);
    proceedings_.Then([this, opened](const Proceedings::Outcome& outcome) {
      if (outcome) {
        runtime::LogInfo("exercise-started", {{"exercise", proceedings_.id()}});
        seating_.IssueCodes();
      } else {
        Empty(outcome.error());
        ended_();
      }
      opened(outcome.map([this] { return Desk{proceedings_, seating_, premises_}; }));
    });
  });
}

void Host::Resume() {
  OnStrand([this] {
    seating_.IssueCodes();
    must_pause_ = true;
    (void)BeginTurn();  // If the disk fails, a later turn tries again.
  });
}

rpc::Result<> Host::BeginTurn() {
  if (auto ready = proceedings_.Prepare(); !ready) return ready;
  if (must_pause_ && !proceedings_.standing().pace.paused) {
    proceedings_.Note(
        Pausing(proceedings_.standing(), {"the server restarted; the clock is paused",
                                          "de server is herstart; de klok staat stil"}));
    proceedings_.Then([this](const Proceedings::Outcome& outcome) { must_pause_ = !outcome; });
  }
  must_pause_ = false;
  proceedings_.CatchUp();
  seating_.Reconcile();
  return {};
}

void Host::Submit(const access::Caller& caller, rpc::CallPtr call, Job job) {
  OnStrand([this, seat = caller.seat, call = std::move(call), job = std::move(job)] {
    last_job_ = Clock::now();
    switch (seat.empty() || empty_ ? Lanes::Verdict::kGo : lanes_.Ask(seat, last_job_)) {
      case Lanes::Verdict::kGo:
        return Run(call, job);
      case Lanes::Verdict::kWait:
        ++premises_.counters.slowed;
        return lanes_.Queue(seat, [this, call, job] { Run(call, job); });
      case Lanes::Verdict::kFull:
        return call->Finish({rpc::Code::kResourceExhausted, "too many calls are waiting"});
    }
  });
}

void Host::SubmitStream(const access::Caller& caller, rpc::CallPtr call, Job job) {
  Job watched = [this, call, job = std::move(job)](Desk& desk) {
    auto result = job(desk);
    if (!result) return result;
    call->WhenDropped([host = weak_from_this(), call] {
      // Posted, because this may be called from within the job.
      if (const auto self = host.lock()) self->strand_.Post([self, call] { self->Drop(call); });
    });
    return result;
  };
  Submit(caller, std::move(call), std::move(watched));
}

void Host::Drop(const rpc::CallPtr& call) {
  OnStrand([this, call] {
    seating_.Dropped(call);
    (void)BeginTurn();
  });
}

void Host::Run(const rpc::CallPtr& call, const Job& job) {
  Desk desk{proceedings_, seating_, premises_};
  const rpc::Result<> result = BeginTurn().and_then([&] { return job(desk); });
  if (result) return;
  // The error may tell of the exercise, or have a record of its own.
  proceedings_.Then([call, status = result.error()](const auto&) { call->Finish(status); });
}

void Host::Follow(db::Seq seq, runtime::Task task) {
  OnStrand([this, seq, task = std::move(task)] {
    followers_.push_back({seq, Clock::now() + kLongestFollow, task});
    WakeFollowers(Clock::now());
  });
}

void Host::WakeFollowers(Clock::time_point now) {
  const bool crowded = followers_.size() > premises_.limits.watchers_per_code;
  std::erase_if(followers_, [&](const Follower& follower) {
    const bool due =
        empty_ || crowded || follower.after < proceedings_.durable_seq() || follower.until <= now;
    if (due) follower.task();
    return due;
  });
}

void Host::Summarise(std::function<void(v1::ExerciseSummary)> done) {
  OnStrand([this, done = std::move(done)] {
    (void)BeginTurn();  // An exercise that cannot record is listed all the same.
    const Standing& standing = proceedings_.standing();
    v1::ExerciseSummary summary;
    summary.set_status(standing.pace.paused ? v1::ExerciseSummary::STATUS_PAUSED
                                            : v1::ExerciseSummary::STATUS_RUNNING);
    views::Fill(summary.mutable_title(), standing.scenario().title);
    summary.set_time_ms(standing.exercise().now().count());
    *summary.mutable_seats() = SeatsIn(proceedings_.presenter().SightOf({}), standing).seats();
    proceedings_.Then([done, summary](const Proceedings::Outcome&) { done(summary); });
  });
}

void Host::End(Proceedings::Sequel ended) {
  OnStrand([this, ended = std::move(ended)] {
    if (auto ready = BeginTurn(); !ready) {
      // Another call may be ending it.
      const bool ending = ready.error().code == rpc::Code::kFailedPrecondition;
      return ending ? proceedings_.Then(ended) : ended(ready);
    }
    Finish({.who = kInstructorName, .action = {"ended the exercise", "beëindigde de oefening"}},
           ended);
  });
}

void Host::Finish(Minute minute, Proceedings::Sequel ended) {
  proceedings_.Note(std::move(minute));
  proceedings_.write().ends = true;
  proceedings_.Shut(rpc::Status{rpc::Code::kFailedPrecondition, "the exercise has ended"});
  proceedings_.Then([this, ended = std::move(ended)](const Proceedings::Outcome& outcome) {
    if (outcome) {
      runtime::LogInfo("exercise-ended", {{"exercise", proceedings_.id()}});
      ended_();
      seating_.WithdrawCodes();
      Empty({});
    } else {
      proceedings_.Shut(std::nullopt);
    }
    ended(outcome);
  });
}

void Host::Close(runtime::Task closed) {
  OnStrand([this, closed = std::move(closed)] {
    const rpc::Status stopping{rpc::Code::kUnavailable, "the server is shutting down"};
    // With a snapshot as its last word, an exercise resumes the same whatever an upgrade changes.
    if (BeginTurn() && (!proceedings_.standing().pace.paused || !proceedings_.HasSnapshot())) {
      proceedings_.Note(Pausing(
          proceedings_.standing(),
          {"the server stopped; the clock is paused", "de server is gestopt; de klok staat stil"}));
      proceedings_.TakeSnapshot();
    }
    proceedings_.Shut(stopping);
    proceedings_.Then([this, stopping, closed](const Proceedings::Outcome&) {
      Empty(stopping);
      closed();
    });
  });
}

void Host::Empty(const rpc::Status& status) {
  empty_ = true;
  if (status.code != rpc::Code::kOk) proceedings_.Shut(status);
  seating_.Close(status);
  lanes_.ReleaseAll();
  WakeFollowers(Clock::now());
}

void Host::Wake() {
  alarm_.reset();
  const Clock::time_point now = Clock::now();
  lanes_.Release(now);
  const bool ticks = now >= next_tick_;
  if (ticks || !proceedings_.is_troubled()) {
    const bool ready = BeginTurn().has_value();
    if (ready && proceedings_.standing().exercise().is_drill() &&
        now - last_job_ >= premises_.limits.keep_drill) {
      return Finish({.who = kServerName,
                     .action = {"ended the abandoned drill", "beëindigde de verlaten drill"}},
                    [](const Proceedings::Outcome&) {});
    }
    if (ready && ticks) proceedings_.Refresh();
  }
  if (!ticks) return;
  next_tick_ = now + kTick;
  proceedings_.Beat();
  WakeFollowers(now);
}

void Host::SetAlarm() {
  if (empty_) return timer_.Cancel();
  std::optional<Clock::time_point> when = lanes_.NextRelease();
  const auto by = [&](std::optional<Clock::time_point> time) {
    if (time && (!when || *time < *when)) when = time;
  };
  // An exercise that cannot record tries again once a tick, and not as fast as it can.
  const bool held_up = proceedings_.is_troubled() || !proceedings_.CanRecord();
  if (held_up || proceedings_.gallery().needs_ticks() || seating_.needs_ticks() ||
      !followers_.empty()) {
    by(next_tick_);
  }
  if (!held_up) {
    by(proceedings_.NextDue());
    if (proceedings_.standing().exercise().is_drill()) by(last_job_ + premises_.limits.keep_drill);
  }
  // Waking too early does no harm, and setting a timer for every command would.
  if (!when || (alarm_ && *alarm_ <= *when)) return;
  alarm_ = when;
  timer_.Set(*when, [host = weak_from_this()] {
    if (const auto self = host.lock()) self->OnStrand([raw = self.get()] { raw->Wake(); });
  });
}

}  // namespace seinhuis::hosting
