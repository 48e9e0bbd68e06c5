#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "server/service/hosting/ending.h"
#include "server/service/hosting/hint_log.h"
#include "server/service/hosting/recorder.h"
#include "server/service/hosting/seat_rate_limiter.h"
#include "server/service/hosting/seating.h"

namespace seinhuis::hosting {

// What a job has to work with, on its exercise's strand.
struct JobContext {
  Recorder& recorder;
  Seating& seating;
  HintLog& hints;
  SharedServices& shared;
};

// Keeps one exercise on its strand, and wakes it when there is something to do. With its clock
// stopped and nobody watching, it has no timer and costs nothing. Thread-safe.
class Host : public std::enable_shared_from_this<Host> {
 public:
  // Answers the call, at once or by `Recorder::WhenDurable`, unless it returns an error.
  using Job = std::function<rpc::Result<>(JobContext&)>;

  using Opened = std::function<void(const rpc::Result<JobContext>&)>;

  // Streams get a heartbeat at least every second tick.
  static constexpr std::chrono::milliseconds kTick{900};
  static constexpr std::chrono::seconds kLongestFollow{10};

  // `ended` is called once the exercise has ended on disk.
  Host(std::string id, PresenterPtr presenter, RecoverableState state, db::Revocations revocations,
       SharedServices& shared, runtime::Task ended);

  [[nodiscard]] const PresenterPtr& presenter() const { return presenter_; }

  // The first call is one of these two. `Open` makes record 1, which says `action`.
  void Open(db::Origin origin, Text action, Opened opened);
  void Resume();

  void Submit(const access::Caller& caller, rpc::CallPtr call, Job job);
  // For a job that journals nothing. It takes nothing from a seat's share, nor waits for it.
  void SubmitUncounted(const access::Caller& caller, rpc::CallPtr call, Job job);
  // For a job that makes `call` a stream of updates.
  void SubmitStream(const access::Caller& caller, rpc::CallPtr call, Job job);
  // For a job of the instructor's that must not fail just because an earlier write did: it is then
  // done again. `job` answers nobody; `done` is told once its records are on disk, or why not.
  void SubmitAndRetry(Job job, Opened done, int retries = 3);

  // Calls `task` once there is a record after `seq`, or after a while if there is none.
  void Follow(db::Seq seq, runtime::Task task);
  void Summarise(std::function<void(v1::ExerciseSummary)> done);
  void End(Recorder::Continuation ended);
  // For the server's shutdown: pauses the exercise and finishes every call.
  void Close(runtime::Task closed);

 private:
  using Clock = runtime::Clock;

  struct Follower {
    db::Seq after = 0;
    Clock::time_point until;
    runtime::Task task;
  };

  // Everything that runs on the strand goes through here, to have the alarm set afterwards.
  template <typename Task>
  void OnStrand(Task task);

  void Append(db::Write write);
  [[nodiscard]] rpc::Result<> BeginTurn();
  void Run(const access::Caller& caller, const rpc::CallPtr& call, const Job& job);
  void Drop(const rpc::CallPtr& call);
  void BeginEnding(ServerRecord last, Recorder::Continuation ended);
  void Ended();
  void Empty(const rpc::Status& status);
  void WakeFollowers(Clock::time_point now);
  void Wake();
  void SetAlarm();

  SharedServices& shared_;
  const PresenterPtr presenter_;
  const runtime::Task ended_;
  runtime::Strand strand_;
  runtime::Timer timer_;
  Recorder recorder_;
  SeatRateLimiter rate_limiter_;
  Seating seating_;
  HintLog hints_{recorder_};
  Ending ending_;
  std::vector<Follower> followers_;

  std::optional<Clock::time_point> alarm_;
  Clock::time_point next_tick_;
  Clock::time_point last_job_ = Clock::now();
  bool must_pause_ = false;  // The server has restarted, and the journal does not yet say so.
  bool empty_ = false;       // It has ended or closed, and everybody has been sent away.
};

}  // namespace seinhuis::hosting
