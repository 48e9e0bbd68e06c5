#include "server/service/hosting/recorder.h"

#include <utility>

#include "server/service/hosting/journal_json.h"
#include "server/service/hosting/restore.h"
#include "server/service/hosting/updates.h"
#include "server/service/views/record.h"
#include "server/transport/runtime/log.h"

namespace seinhuis::hosting {
namespace {

std::size_t SizeOf(const db::Record& record) {
  constexpr std::size_t kNumbersHashAndIndex = 80;
  return kNumbersHashAndIndex + record.operator_name.size() + record.post.size() +
         record.action.size() + record.reason.size() + record.command_id.size() +
         record.payload.size();
}

bool MayChangeTrains(const Entry& entry) {
  if (const auto* operation = std::get_if<Entry::Operation>(&entry.what)) {
    return std::holds_alternative<language::Reverse>(operation->action);
  }
  return !std::holds_alternative<Entry::Settled>(entry.what);
}

}  // namespace

Recorder::Recorder(std::string id, PresenterPtr presenter, RecoverableState state,
                   SharedServices& shared, std::function<void(db::Write)> append)
    : id_(std::move(id)),
      presenter_(std::move(presenter)),
      shared_(shared),
      append_(std::move(append)),
      state_(std::move(state)),
      broadcaster_(id_, *presenter_, shared),
      durable_seq_(state_.seq),
      durable_time_(state_.exercise().now()) {
  ChoosePace();
}

Recorder::Outcome Recorder::Prepare() {
  if (shut_) return tl::unexpected(*shut_);
  if (must_roll_back_) {
    if (!in_flight_.empty()) return tl::unexpected(*trouble_);
    if (Outcome back = RollBack(); !back) return back;
  }
  if (in_flight_.size() >= kMostWritesInFlight) {
    return rpc::Fail(rpc::Code::kResourceExhausted, "too much is waiting for the disk");
  }
  return {};
}

bool Recorder::ClockRuns() const {
  return !state_.settings.paused && !state_.exercise().is_drill() && !shut_;
}

bool Recorder::IsLessonOver() const {
  return ClockRuns() && state_.pace->type == robots::Pace::Type::kOver;
}

std::chrono::milliseconds Recorder::TimeWaiting() const {
  if (state_.pace->type != robots::Pace::Type::kWaiting) return {};
  return std::chrono::floor<std::chrono::milliseconds>(Clock::now() - pace_since_);
}

void Recorder::ChoosePace() {
  pace_is_stale_ = false;
  const robots::Pace before = state_.pace.value_or(robots::Pace());
  state_.pace = state_.settings.paused || state_.exercise().is_drill()
                    ? robots::Pace{.speed_percent = state_.settings.speed_percent}
                    : pacer_.Next(state_.crewed, state_.RulesOfPace());
  clock_.Anchor(Clock::now(), state_.exercise().now(), state_.pace->speed_percent);
  if (state_.pace->type != before.type) pace_since_ = Clock::now();
  const bool is_ahead = state_.pace->type == robots::Pace::Type::kAhead;
  if (is_ahead || state_.pace->type != before.type) news_.clock = news_.trains = true;
}

void Recorder::CatchUp() {
  if (pace_is_stale_) ChoosePace();
  if (!ClockRuns()) return;
  const std::optional<ExerciseTime> until = state_.pace->until;
  ExerciseTime present = clock_.CatchUp(Clock::now(), state_.crewed.NextDue());
  if (until) present = std::min(present, *until);
  if (present > state_.exercise().now()) Record(state_.crewed.AdvanceTo(present), "");
  if (present == until) ChoosePace();
}

std::optional<Recorder::Clock::time_point> Recorder::NextDue() const {
  if (!ClockRuns() || state_.pace->speed_percent == 0) return std::nullopt;
  std::optional<ExerciseTime> due = state_.crewed.NextDue();
  if (const auto until = state_.pace->until; until && (!due || until < due)) due = until;
  if (!due) return std::nullopt;
  return clock_.NextDue(state_.exercise().now(), *due);
}

v1::Record Recorder::Note(const History& history, const std::string& command_id) {
  pacer_.NoteInput(state_.exercise().now());
  // Most exercises keep one pace, and need not pay for this at every lever.
  pace_is_stale_ = pace_is_stale_ || state_.settings.runs_ahead || scenario().lesson;
  return Record(history, command_id);
}

v1::Record Recorder::Record(const History& history, const std::string& command_id) {
  v1::Record first;
  for (const Entry& entry : history) {
    if (entry.IsMinor()) continue;
    for (const Change& change : entry.changes) {
      news_.changes.emplace_back(ElementRef{entry.station, change.element}, change.to);
    }
    news_.trains = news_.trains || MayChangeTrains(entry);
    v1::Record record = views::RecordOf(*presenter_, entry, state_.seq + 1);
    const bool is_first = first.seq() == 0;
    if (is_first) record.set_command_id(command_id);
    if (is_first) news_.actor = entry.post();
    Add(record, {});
    if (is_first) first = std::move(record);
  }
  return first;
}

v1::Record Recorder::Note(ServerRecord server_record) {
  v1::Record record;
  record.set_seq(state_.seq + 1);
  record.set_time_ms(state_.exercise().now().count());
  record.set_operator_name(std::move(server_record.who));
  record.set_post(std::move(server_record.post));
  record.set_action(std::move(server_record.action.en));
  record.set_action_nl(std::move(server_record.action.nl));
  record.set_outcome(server_record.outcome);
  record.set_command_id(std::move(server_record.command_id));
  if (server_record.refusal) {
    record.set_reason(server_record.refusal->text().en());
    *record.mutable_refusal() = std::move(*server_record.refusal);
  }
  const bool was_alone = state_.IsSomebodyAlone();
  Add(record, server_record.change);
  if (server_record.change.settings || server_record.change.seat)
    pace_is_stale_ = news_.seats = true;
  if (server_record.change.settings || state_.IsSomebodyAlone() != was_alone) {
    news_.clock = news_.trains = true;
  }
  return record;
}

void Recorder::Notify(v1::Notice notice) { news_.notices.push_back(std::move(notice)); }

void Recorder::ShowLooking(PostRef post, bool looking) {
  if (std::exchange(state_.seats.at(post).looking, looking) == looking) return;
  news_.seats = true;
  if (scenario().lesson) pace_is_stale_ = true;
}

void Recorder::Add(v1::Record& record, const StateChange& change) {
  record.set_wall_time_ms(ServerTimeMs());
  AttachStateChange(write_.records.emplace_back(StoreRecord(record)), scenario(), change);
  bytes_noted_ += SizeOf(write_.records.back());
  state_.Absorb(record, change);
  news_.messages.insert(news_.messages.end(), record.messages().begin(), record.messages().end());
  news_.incidents.insert(news_.incidents.end(), record.incidents().begin(),
                         record.incidents().end());
}

void Recorder::Commit() {
  if (must_roll_back_) return;
  if (pace_is_stale_) ChoosePace();
  const ExerciseTime now = state_.exercise().now();
  if (!write_.records.empty()) {
    write_.exercise = id_;
    if (state_.snapshot_seq == 0 || state_.seq - state_.snapshot_seq >= kRecordsPerSnapshot) {
      write_.snapshot = StoreState(state_);
      AttachSnapshotHash(write_.records.back(), *write_.snapshot);
      bytes_noted_ += write_.snapshot->state.size();
      state_.snapshot_seq = state_.seq;
    }
    in_flight_.push_back({.seq = state_.seq});
    append_(std::exchange(write_, {}));
  }
  (in_flight_.empty() ? durable_time_ : in_flight_.back().time) = now;
  if (!news_.empty()) Show(broadcaster_.Tell(state_, std::exchange(news_, {})));
}

void Recorder::WhenDurable(Continuation continuation) {
  Commit();
  Await(std::move(continuation));
}

void Recorder::WhenDurable(const rpc::CallPtr& call, std::function<void()> succeeded) {
  WhenDurable([call, succeeded = std::move(succeeded)](const Outcome& outcome) {
    outcome ? succeeded() : call->Finish(outcome.error());
  });
}

void Recorder::Show(Broadcaster::Delivery delivery) {
  if (!delivery) return;
  Await([delivery = std::move(delivery)](const Outcome& outcome) {
    if (outcome) delivery();
  });
}

void Recorder::Await(Continuation continuation) {
  if (in_flight_.empty()) return continuation({});
  in_flight_.back().continuations.push_back(std::move(continuation));
}

void Recorder::Written(const db::Result<db::Head>& result) {
  const InFlight landed = std::move(in_flight_.front());
  in_flight_.pop_front();
  Outcome outcome;
  if (!result) {
    NoteTrouble(result.error());
    outcome = tl::unexpected(*trouble_);
  } else {
    if (std::exchange(trouble_, std::nullopt)) {
      runtime::LogInfo("storage-restored", {{"exercise", id_}});
      broadcaster_.Announce(
          durable_seq_, durable_time_,
          MakeNotice("storage-restored", "",
                     {"The server can record again", "De server kan weer opslaan"}));
    }
    durable_seq_ = landed.seq;
    durable_time_ = landed.time;
  }
  for (const Continuation& continuation : landed.continuations) continuation(outcome);
}

void Recorder::NoteTrouble(const db::Error& error) {
  must_roll_back_ = true;
  const bool is_new = !trouble_;
  trouble_ = {rpc::Code::kResourceExhausted,
              "nothing was done, because it could not be recorded: " + error.cause};
  if (!is_new) return;
  runtime::LogError("storage-failed", {{"exercise", id_}, {"cause", error.cause}});
  broadcaster_.Announce(
      durable_seq_, durable_time_,
      MakeNotice("storage-failed", "",
                 {"The exercise stands still, because the server cannot record: " + error.cause,
                  "De oefening staat stil, omdat de server niet kan opslaan: " + error.cause}));
}

Recorder::Outcome Recorder::RollBack() {
  auto durable = RestoreState(shared_.journal.reader(), id_, *presenter_);
  if (!durable) return tl::unexpected(durable.error());
  state_ = std::move(*durable);
  state_.crewed.ReplayTo(durable_time_);  // Watchers have seen the clock get this far.
  durable_seq_ = state_.seq;
  broadcaster_.RollBack(durable_seq_);
  pacer_ = {};
  ChoosePace();
  must_roll_back_ = false;
  return {};
}

void Recorder::Refresh() {
  if (!state_.settings.paused) news_.trains = news_.seats = true;
  Commit();
  Show(broadcaster_.Resynchronise(state_));
}

}  // namespace seinhuis::hosting
