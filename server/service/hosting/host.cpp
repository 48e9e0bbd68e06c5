#include "server/service/hosting/host.h"

#include <algorithm>
#include <utility>

#include "server/service/hosting/fixed_records.h"
#include "server/service/hosting/updates.h"
#include "server/service/views/values.h"
#include "server/transport/runtime/idle_tasks.h"
#include "server/transport/runtime/log.h"

namespace seinhuis::hosting {
namespace {

ServerRecord Pausing(const RecoverableState& state, Text action) {
  InstructorSettings settings = state.settings;
  // Somebody who learns alone has no instructor to start the clock again.
  if (!settings.paused) settings.seat_may_resume = state.scenario().lesson && !settings.examination;
  settings.paused = true;
  return {.who = kServerName, .action = std::move(action), .change = {settings}};
}

}  // namespace

template <typename Task>
void Host::OnStrand(Task task) {
  strand_.Dispatch([self = shared_from_this(), task = std::move(task)]() mutable {
    task();
    self->recorder_.Commit();
    self->SetAlarm();
  });
}

Host::Host(std::string id, PresenterPtr presenter, RecoverableState state,
           db::Revocations revocations, SharedServices& shared, runtime::Task ended)
    : shared_(shared),
      presenter_(std::move(presenter)),
      ended_(std::move(ended)),
      strand_(shared.runtime),
      timer_(strand_),
      recorder_(std::move(id), presenter_, std::move(state), shared,
                [this](db::Write write) { Append(std::move(write)); }),
      rate_limiter_(shared.limits.commands_per_second),
      seating_(recorder_, rate_limiter_, shared, std::move(revocations)),
      ending_(recorder_, shared, [this] { Ended(); }) {}

void Host::Append(db::Write write) {
  db::Written written = [this, self = shared_from_this()](const auto& result) {
    OnStrand([this, result] {
      recorder_.Written(result);
      if (!followers_.empty()) WakeFollowers(Clock::now());
    });
  };
  db::Journal& journal = shared_.journal;
  runtime::IdleTasks* const idle_tasks = runtime::IdleTasks::OfThisThread();
  if (idle_tasks == nullptr) return journal.Append(std::move(write), std::move(written));
  journal.Gather(std::move(write), std::move(written));
  idle_tasks->Defer([&journal] { journal.Flush(); });
}

void Host::Open(db::Origin origin, Text action, Opened opened) {
  OnStrand([this, origin = std::move(origin), action = std::move(action),
            opened = std::move(opened)]() mutable {
    recorder_.Note(ServerRecord{.who = kInstructorName, .action = std::move(action)});
    recorder_.write().origin = std::move(origin);
    recorder_.WhenDurable([this, opened](const Recorder::Outcome& outcome) {
      if (outcome) {
        runtime::LogInfo("exercise-started", {{"exercise", recorder_.id()}});
        seating_.IssueCodes();
      } else {
        Empty(outcome.error());
        ended_();
      }
      opened(outcome.map([this] { return JobContext{recorder_, seating_, hints_, shared_}; }));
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
  if (auto ready = recorder_.Prepare(); !ready) return ready;
  if (must_pause_ && !recorder_.state().settings.paused) {
    recorder_.Note(Pausing(recorder_.state(), {"the server restarted; the clock is paused",
                                               "de server is herstart; de klok staat stil"}));
    recorder_.WhenDurable([this](const Recorder::Outcome& outcome) { must_pause_ = !outcome; });
  }
  must_pause_ = false;
  recorder_.CatchUp();
  seating_.Reconcile();
  return {};
}

void Host::Submit(const access::Caller& caller, rpc::CallPtr call, Job job) {
  OnStrand([this, caller, call = std::move(call), job = std::move(job)] {
    using Admission = SeatRateLimiter::Admission;
    last_job_ = Clock::now();
    switch (caller.acts_as_instructor() || empty_ ? Admission::kGo
                                                  : rate_limiter_.Ask(caller.seat, last_job_)) {
      case Admission::kGo:
        return Run(caller, call, job);
      case Admission::kWait:
        ++shared_.counters.slowed;
        return rate_limiter_.Queue(caller.seat,
                                   [this, caller, call, job] { Run(caller, call, job); });
      case Admission::kFull:
        return call->Finish({rpc::Code::kResourceExhausted, "too many calls are waiting"});
    }
  });
}

void Host::SubmitUncounted(const access::Caller& caller, rpc::CallPtr call, Job job) {
  OnStrand(
      [this, caller, call = std::move(call), job = std::move(job)] { Run(caller, call, job); });
}

void Host::SubmitStream(const access::Caller& caller, rpc::CallPtr call, Job job) {
  Job watched = [this, call, job = std::move(job)](JobContext& hosted) {
    auto result = job(hosted);
    if (!result) return result;
    call->WhenDropped([host = weak_from_this(), call] {
      // Posted, because this may be called from within the job.
      if (const auto self = host.lock()) self->strand_.Post([self, call] { self->Drop(call); });
    });
    return result;
  };
  Submit(caller, std::move(call), std::move(watched));
}

void Host::SubmitAndRetry(Job job, Opened done, int retries) {
  OnStrand([this, job = std::move(job), done = std::move(done), retries] {
    JobContext hosted{recorder_, seating_, hints_, shared_};
    const rpc::Result<> result = BeginTurn().and_then([&] { return job(hosted); });
    recorder_.WhenDurable([=, this](const Recorder::Outcome& written) {
      const rpc::Result<> outcome = result ? written : result;
      // This runs at once, before a seat can hand in another write that is bound to fail.
      if (!outcome && outcome.error().code == rpc::Code::kResourceExhausted && retries > 0) {
        return SubmitAndRetry(job, done, retries - 1);
      }
      done(outcome.map([&] { return hosted; }));
    });
  });
}

void Host::Drop(const rpc::CallPtr& call) {
  OnStrand([this, call] {
    seating_.Dropped(call);
    (void)BeginTurn();
  });
}

void Host::Run(const access::Caller& caller, const rpc::CallPtr& call, const Job& job) {
  if (const auto good = seating_.CheckCode(caller); !good) return call->Finish(good.error());
  JobContext hosted{recorder_, seating_, hints_, shared_};
  const rpc::Result<> result = BeginTurn().and_then([&] {
    const std::size_t before = recorder_.bytes_noted();
    rpc::Result<> done = job(hosted);
    if (!caller.acts_as_instructor()) {
      rate_limiter_.Charge(caller.seat, recorder_.bytes_noted() - before, Clock::now());
    }
    return done;
  });
  if (result) return;
  // The error may tell of the exercise, or have a record of its own.
  recorder_.WhenDurable([call, status = result.error()](const auto&) { call->Finish(status); });
}

void Host::Follow(db::Seq seq, runtime::Task task) {
  OnStrand([this, seq, task = std::move(task)] {
    followers_.push_back({seq, Clock::now() + kLongestFollow, task});
    WakeFollowers(Clock::now());
  });
}

void Host::WakeFollowers(Clock::time_point now) {
  const bool crowded = followers_.size() > shared_.limits.watchers_per_code;
  std::erase_if(followers_, [&](const Follower& follower) {
    const bool due =
        empty_ || crowded || follower.after < recorder_.durable_seq() || follower.until <= now;
    if (due) follower.task();
    return due;
  });
}

void Host::Summarise(std::function<void(v1::ExerciseSummary)> done) {
  OnStrand([this, done = std::move(done)] {
    (void)BeginTurn();  // An exercise that cannot record is listed all the same.
    const RecoverableState& state = recorder_.state();
    v1::ExerciseSummary summary;
    summary.set_status(state.settings.paused ? v1::ExerciseSummary::STATUS_PAUSED
                                             : v1::ExerciseSummary::STATUS_RUNNING);
    views::Fill(summary.mutable_title(), state.scenario().title);
    summary.set_time_ms(state.exercise().now().count());
    *summary.mutable_seats() = SeatsIn(recorder_.presenter().ViewpointOf({}), state).seats();
    recorder_.WhenDurable([done, summary](const Recorder::Outcome&) { done(summary); });
  });
}

void Host::End(Recorder::Continuation ended) {
  OnStrand([this, ended = std::move(ended)] {
    // This brings the clock up to the present. A full disk must not keep the exercise from ending.
    const rpc::Result<> ready = BeginTurn();
    if (!ready && ready.error().code == rpc::Code::kUnavailable) return ended(ready);
    BeginEnding({.who = kInstructorName, .action = kEndedByInstructor}, ended);
  });
}

void Host::BeginEnding(ServerRecord last, Recorder::Continuation ended) {
  const auto on_strand = [self = shared_from_this()](runtime::Task task) {
    self->OnStrand(std::move(task));
  };
  ending_.Begin(std::move(last), on_strand, std::move(ended));
}

void Host::Ended() {
  runtime::LogInfo("exercise-ended", {{"exercise", recorder_.id()}});
  ended_();
  seating_.WithdrawCodes();
  Empty({});
}

void Host::Close(runtime::Task closed) {
  OnStrand([this, closed = std::move(closed)] {
    const rpc::Status stopping{rpc::Code::kUnavailable, "the server is shutting down"};
    ending_.BreakOff(stopping);
    // With a snapshot as its last word, an exercise resumes the same whatever an upgrade changes.
    if (BeginTurn() && (!recorder_.state().settings.paused || !recorder_.HasSnapshot())) {
      recorder_.Note(Pausing(recorder_.state(), kServerStopped));
      recorder_.TakeSnapshot();
    }
    recorder_.Shut(stopping);
    recorder_.WhenDurable([this, stopping, closed](const Recorder::Outcome&) {
      Empty(stopping);
      closed();
    });
  });
}

void Host::Empty(const rpc::Status& status) {
  empty_ = true;
  if (status.code != rpc::Code::kOk) recorder_.Shut(status);
  seating_.Close(status);
  rate_limiter_.ReleaseAll();
  WakeFollowers(Clock::now());
}

void Host::Wake() {
  alarm_.reset();
  const Clock::time_point now = Clock::now();
  rate_limiter_.Release(now);
  const bool ticks = now >= next_tick_;
  if (ticks || !recorder_.is_troubled()) {
    const bool ready = BeginTurn().has_value();
    if (ready && recorder_.state().exercise().is_drill() &&
        now - last_job_ >= shared_.limits.keep_drill) {
      return BeginEnding({.who = kServerName, .action = kEndedAbandonedDrill},
                         [](const Recorder::Outcome&) {});
    }
    if (ready && ticks && recorder_.IsLessonOver()) {
      BeginEnding({.who = kServerName, .action = kLessonEnded}, [](const Recorder::Outcome&) {});
    } else if (ready && ticks) {
      seating_.ShowAttention();
      recorder_.Refresh();
    }
  }
  if (!ticks) return;
  next_tick_ = now + kTick;
  recorder_.Beat();
  WakeFollowers(now);
}

void Host::SetAlarm() {
  if (empty_) return timer_.Cancel();
  std::optional<Clock::time_point> when = rate_limiter_.NextRelease();
  const auto by = [&](std::optional<Clock::time_point> time) {
    if (time && (!when || *time < *when)) when = time;
  };
  // An exercise that cannot record tries again once a tick, and not as fast as it can.
  const bool held_up = recorder_.is_troubled() || !recorder_.CanRecord();
  if (held_up || recorder_.broadcaster().needs_ticks() || seating_.needs_ticks() ||
      recorder_.IsLessonOver() || !followers_.empty()) {
    by(next_tick_);
  }
  if (!held_up) {
    by(recorder_.NextDue());
    if (recorder_.state().exercise().is_drill()) by(last_job_ + shared_.limits.keep_drill);
  }
  // Waking too early does no harm, and setting a timer for every command would.
  if (!when || (alarm_ && *alarm_ <= *when)) return;
  alarm_ = when;
  timer_.Set(*when, [host = weak_from_this()] {
    if (const auto self = host.lock()) self->OnStrand([raw = self.get()] { raw->Wake(); });
  });
}

}  // namespace seinhuis::hosting
