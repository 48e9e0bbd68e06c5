#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "server/service/hosting/broadcaster.h"
#include "server/service/hosting/exercise_clock.h"
#include "server/service/hosting/recoverable_state.h"
#include "server/service/hosting/shared_services.h"

namespace seinhuis::hosting {

// The names under which the server itself, and an instructor without a seat, are audited.
inline constexpr const char* kServerName = "server";
inline constexpr const char* kInstructorName = "instructor";
// It follows the name of an instructor who takes a seat, to set that apart from any trainee's.
inline constexpr std::string_view kInstructorSuffix = " (instructor)";

[[nodiscard]] inline bool IsInstructorsName(std::string_view name) {
  return name == kInstructorName || name.ends_with(kInstructorSuffix);
}

// A record that the exercise itself does not make.
struct ServerRecord {
  std::string who;
  std::string post;
  Text action;  // A command's is in the operator language, and has no Dutch.
  v1::Outcome outcome = v1::OUTCOME_EVENT;
  std::string command_id;
  std::optional<v1::Refusal> refusal;
  StateChange change;
};

// Journals what one exercise does, and releases replies and updates once that is durable.
// Not thread-safe.
//
// The exercise runs ahead of the disk: the next command need not wait for the last one's sync. In
// return, nothing may leave the server except through `WhenDurable`, and when a write fails the
// exercise is read back from the journal.
class Recorder {
 public:
  using Clock = runtime::Clock;
  using Outcome = rpc::Result<>;
  using Continuation = std::function<void(const Outcome&)>;

  static constexpr db::Seq kRecordsPerSnapshot = 512;
  static constexpr std::size_t kMostWritesInFlight = 2048;

  // `append` hands a write to the journal, and sees that its result comes back to `Written`.
  Recorder(std::string id, PresenterPtr presenter, RecoverableState state, SharedServices& shared,
           std::function<void(db::Write)> append);

  [[nodiscard]] const std::string& id() const { return id_; }
  [[nodiscard]] const views::Presenter& presenter() const { return *presenter_; }
  [[nodiscard]] const PresenterPtr& shared_presenter() const { return presenter_; }
  [[nodiscard]] const Scenario& scenario() const { return presenter_->scenario(); }
  [[nodiscard]] const RecoverableState& state() const { return state_; }
  [[nodiscard]] db::Seq durable_seq() const { return durable_seq_; }
  [[nodiscard]] ExerciseTime durable_time() const { return durable_time_; }
  // About how much all its records and snapshots take in the journal.
  [[nodiscard]] std::size_t bytes_noted() const { return bytes_noted_; }
  [[nodiscard]] Broadcaster& broadcaster() { return broadcaster_; }

  // Whatever is done to it must be passed to `Note`.
  [[nodiscard]] robots::CrewedExercise& crewed() { return state_.crewed; }

  // Comes before anything is done or noted. It fails if nothing can be recorded now.
  [[nodiscard]] Outcome Prepare();
  // Runs the exercise up to the present.
  void CatchUp();
  // When the exercise next has something to do by itself.
  [[nodiscard]] std::optional<Clock::time_point> NextDue() const;

  [[nodiscard]] bool IsLessonOver() const;
  // For how long, in real time, a lesson's clock has now been standing for its trainee.
  [[nodiscard]] std::chrono::milliseconds TimeWaiting() const;

  // Each returns its first record, which is the one that gets `command_id`.
  v1::Record Note(const History& history, const std::string& command_id = "");
  v1::Record Note(ServerRecord server_record);
  void Notify(v1::Notice notice);
  // Tells the watchers, and makes no record. Somebody must have had the post.
  void ShowLooking(PostRef post, bool looking);

  // These go to the disk with the turn's records, of which there must be one.
  [[nodiscard]] db::Write& write() { return write_; }
  void TakeSnapshot() { state_.snapshot_seq = 0; }
  [[nodiscard]] bool HasSnapshot() const { return state_.snapshot_seq == state_.seq; }

  // Sends what has been noted to the disk, and from there to the watchers.
  void Commit();
  // Commits, and calls `continuation` once all so far is durable, or has been undone. Continuations
  // are called in order, perhaps at once.
  void WhenDurable(Continuation continuation);
  // Likewise; a failure finishes `call`.
  void WhenDurable(const rpc::CallPtr& call, std::function<void()> succeeded);

  void Written(const db::Result<db::Head>& result);

  // Once a tick, after `Prepare`: moving trains, robots' waits, and watchers who fell behind.
  void Refresh();
  // Once a tick, whatever the state of the disk.
  void Beat() { broadcaster_.Beat(durable_seq_, durable_time_); }

  // From now on `Prepare` fails with `status`, if there is one.
  void Shut(std::optional<rpc::Status> status) { shut_ = std::move(status); }
  [[nodiscard]] bool CanRecord() const { return !shut_ && in_flight_.size() < kMostWritesInFlight; }
  // Whether the latest write failed.
  [[nodiscard]] bool is_troubled() const { return trouble_.has_value(); }

 private:
  struct InFlight {
    db::Seq seq = 0;
    ExerciseTime time{0};
    std::vector<Continuation> continuations;
  };

  [[nodiscard]] bool ClockRuns() const;
  void ChoosePace();
  v1::Record Record(const History& history, const std::string& command_id);
  void Add(v1::Record& record, const StateChange& change);
  void Show(Broadcaster::Delivery delivery);
  void Await(Continuation continuation);
  void NoteTrouble(const db::Error& error);
  [[nodiscard]] Outcome RollBack();

  const std::string id_;
  const PresenterPtr presenter_;
  SharedServices& shared_;
  const std::function<void(db::Write)> append_;

  RecoverableState state_;
  Broadcaster broadcaster_;
  ExerciseClock clock_;
  robots::Pacer pacer_;
  Clock::time_point pace_since_;
  bool pace_is_stale_ = false;

  db::Write write_;
  News news_;
  std::size_t bytes_noted_ = 0;

  std::deque<InFlight> in_flight_;
  db::Seq durable_seq_ = 0;
  ExerciseTime durable_time_{0};  // Nothing happens between that record and this time.

  std::optional<rpc::Status> trouble_;
  bool must_roll_back_ = false;
  std::optional<rpc::Status> shut_;
};

}  // namespace seinhuis::hosting
