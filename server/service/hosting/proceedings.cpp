#include "server/service/hosting/proceedings.h"

#include <algorithm>
#include <utility>

#include "server/service/hosting/picture.h"
#include "server/service/hosting/recall.h"
#include "server/service/hosting/stored.h"
#include "server/transport/runtime/log.h"
#include "server/service/views/record.h"

namespace seinhuis::hosting {
namespace {

using namespace std::chrono_literals;

// A server that has fallen further behind, or was suspended, lets the exercise's clock slip.
constexpr ExerciseTime kLongestCatchUp = 5min;
constexpr ExerciseTime kLongestSleep = 1h;

}  // namespace

Proceedings::Proceedings(std::string id, PresenterPtr presenter, Standing standing,
                         Premises& premises, std::function<void(db::Write)> append)
    : id_(std::move(id)),
      presenter_(std::move(presenter)),
      premises_(premises),
      append_(std::move(append)),
      standing_(std::move(standing)),
      gallery_(id_, *presenter_, premises),
      durable_seq_(standing_.seq),
      durable_time_(standing_.exercise().now()) {
  Anchor();
}

Proceedings::Outcome Proceedings::Prepare() {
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

bool Proceedings::ClockRuns() const {
  return !standing_.pace.paused && !standing_.exercise().is_drill() && !shut_;
}

void Proceedings::Anchor() {
  anchored_at_ = Clock::now();
  anchor_ = standing_.exercise().now();
}

void Proceedings::CatchUp() {
  if (!ClockRuns()) return;
  const auto elapsed =
      std::chrono::duration_cast<std::chrono::microseconds>(Clock::now() - anchored_at_);
  const ExerciseTime present =
      anchor_ + std::chrono::floor<ExerciseTime>(elapsed * standing_.pace.speed_percent / 100);
  const ExerciseTime now = standing_.exercise().now();
  const ExerciseTime limit = standing_.shift.NextDue().value_or(present) + kLongestCatchUp;
  if (present <= now) return;
  Note(standing_.shift.AdvanceTo(std::min(present, limit)));
  if (present > limit) Anchor();
}

std::optional<Proceedings::Clock::time_point> Proceedings::NextDue() const {
  const std::optional<ExerciseTime> due = ClockRuns() ? standing_.shift.NextDue() : std::nullopt;
  if (!due) return std::nullopt;
  const std::chrono::microseconds ahead =
      std::min(*due, standing_.exercise().now() + kLongestSleep) - anchor_;
  return anchored_at_ + ahead * 100 / standing_.pace.speed_percent + 1us;
}

v1::Record Proceedings::Note(const History& history, const std::string& command_id) {
  v1::Record first;
  for (const Entry& entry : history) {
    if (entry.IsMinor()) continue;
    for (const Change& change : entry.changes) {
      news_.changes.emplace_back(ElementRef{entry.station, change.element}, change.to);
    }
    news_.trains = news_.trains || !(std::holds_alternative<Entry::Operation>(entry.what) ||
                                     std::holds_alternative<Entry::Settled>(entry.what));
    v1::Record record = views::RecordOf(*presenter_, entry, standing_.seq + 1);
    const bool is_first = first.seq() == 0;
    if (is_first) record.set_command_id(command_id);
    if (is_first) news_.actor = entry.post();
    Add(record, {});
    if (is_first) first = std::move(record);
  }
  return first;
}

v1::Record Proceedings::Note(Minute minute) {
  v1::Record record;
  record.set_seq(standing_.seq + 1);
  record.set_time_ms(standing_.exercise().now().count());
  record.set_operator_name(std::move(minute.who));
  record.set_post(std::move(minute.post));
  record.set_action(std::move(minute.action.en));
  record.set_action_nl(std::move(minute.action.nl));
  record.set_outcome(minute.outcome);
  record.set_command_id(std::move(minute.command_id));
  if (minute.refusal) {
    record.set_reason(minute.refusal->text().en());
    *record.mutable_refusal() = std::move(*minute.refusal);
  }
  Add(record, minute.amendment);
  if (minute.amendment.pace) {
    Anchor();
    news_.clock = news_.trains = true;
  }
  news_.seats = news_.seats || minute.amendment.seat;
  return record;
}

void Proceedings::Notify(v1::Notice notice) { news_.notices.push_back(std::move(notice)); }

void Proceedings::Add(v1::Record& record, const Amendment& amendment) {
  record.set_wall_time_ms(ServerTimeMs());
  write_.records.push_back(StoreRecord(scenario(), record, amendment));
  standing_.Absorb(record, amendment);
  news_.messages.insert(news_.messages.end(), record.messages().begin(), record.messages().end());
  news_.incidents.insert(news_.incidents.end(), record.incidents().begin(),
                         record.incidents().end());
}

void Proceedings::Commit() {
  if (must_roll_back_) return;
  const ExerciseTime now = standing_.exercise().now();
  if (!write_.records.empty()) {
    write_.exercise = id_;
    if (standing_.snapshot_seq == 0 ||
        standing_.seq - standing_.snapshot_seq >= kRecordsPerSnapshot) {
      write_.snapshot = StoreStanding(standing_);
      standing_.snapshot_seq = standing_.seq;
    }
    in_flight_.push_back({.seq = standing_.seq});
    append_(std::exchange(write_, {}));
  }
  (in_flight_.empty() ? durable_time_ : in_flight_.back().time) = now;
  if (!news_.empty()) Show(gallery_.Tell(standing_, std::exchange(news_, {})));
}

void Proceedings::Then(Sequel sequel) {
  Commit();
  Await(std::move(sequel));
}

void Proceedings::Then(const rpc::CallPtr& call, std::function<void()> succeeded) {
  Then([call, succeeded = std::move(succeeded)](const Outcome& outcome) {
    outcome ? succeeded() : call->Finish(outcome.error());
  });
}

void Proceedings::Show(Gallery::Showing showing) {
  if (!showing) return;
  Await([showing = std::move(showing)](const Outcome& outcome) {
    if (outcome) showing();
  });
}

void Proceedings::Await(Sequel sequel) {
  if (in_flight_.empty()) return sequel({});
  in_flight_.back().sequels.push_back(std::move(sequel));
}

void Proceedings::Written(const db::Result<db::Head>& result) {
  const InFlight landed = std::move(in_flight_.front());
  in_flight_.pop_front();
  Outcome outcome;
  if (!result) {
    NoteTrouble(result.error());
    outcome = tl::unexpected(*trouble_);
  } else {
    if (std::exchange(trouble_, std::nullopt)) {
      runtime::LogInfo("storage-restored", {{"exercise", id_}});
      gallery_.Announce(durable_seq_, durable_time_,
                        MakeNotice("storage-restored", "",
                                   {"The server can record again", "De server kan weer opslaan"}));
    }
    durable_seq_ = landed.seq;
    durable_time_ = landed.time;
  }
  for (const Sequel& sequel : landed.sequels) sequel(outcome);
}

void Proceedings::NoteTrouble(const db::Error& error) {
  must_roll_back_ = true;
  const bool is_new = !trouble_;
  trouble_ = {rpc::Code::kResourceExhausted,
              "nothing was done, because it could not be recorded: " + error.cause};
  if (!is_new) return;
  runtime::LogError("storage-failed", {{"exercise", id_}, {"cause", error.cause}});
  gallery_.Announce(
      durable_seq_, durable_time_,
      MakeNotice("storage-failed", "",
                 {"The exercise stands still, because the server cannot record: " + error.cause,
                  "De oefening staat stil, omdat de server niet kan opslaan: " + error.cause}));
}

Proceedings::Outcome Proceedings::RollBack() {
  auto durable = Recall(premises_.journal.reader(), id_, presenter_->shared_scenario());
  if (!durable) return tl::unexpected(durable.error());
  standing_ = std::move(*durable);
  standing_.shift.ReplayTo(durable_time_);  // Watchers have seen the clock get this far.
  durable_seq_ = standing_.seq;
  gallery_.RollBack(durable_seq_);
  Anchor();
  must_roll_back_ = false;
  return {};
}

void Proceedings::Refresh() {
  if (!standing_.pace.paused) news_.trains = news_.seats = true;
  Commit();
  Show(gallery_.Resynchronise(standing_));
}

}  // namespace seinhuis::hosting
