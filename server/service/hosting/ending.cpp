#include "server/service/hosting/ending.h"

#include <utility>

#include "server/service/hosting/assess.h"
#include "server/service/hosting/journal_json.h"
#include "server/service/hosting/lesson_end.h"

namespace seinhuis::hosting {
namespace {

const rpc::Status kBeingEnded{rpc::Code::kFailedPrecondition, "the exercise is being ended"};
const rpc::Status kHasEnded{rpc::Code::kFailedPrecondition, "the exercise has ended"};

}  // namespace

void Ending::Begin(ServerRecord last, const OnStrand& on_strand, Recorder::Continuation done) {
  if (phase_ == Phase::kEnded) return done({});
  waiting_.push_back(std::move(done));
  if (phase_ != Phase::kNotBegun) return;
  phase_ = Phase::kAssessing;
  recorder_.Shut(kBeingEnded);

  // If the latest records cannot be written, the exercise ends where its journal does.
  recorder_.WhenDurable([this, last = std::move(last), on_strand](const Recorder::Outcome&) {
    shared_.runtime.OnSlowPool([this, last, on_strand, now = recorder_.durable_time()] {
      auto debrief = Assess(shared_.journal.reader(), recorder_.id(), recorder_.presenter(),
                            db::kLastSeq, now, [this] { return phase_ == Phase::kAssessing; });
      on_strand([this, last, debrief = std::move(debrief)] { Write(last, debrief); });
    });
  });
}

void Ending::Write(ServerRecord last, const rpc::Result<debrief::Debrief>& debrief) {
  if (phase_ != Phase::kAssessing) return;
  // A damaged journal will never give a debrief, and its exercise must still be able to end.
  if (!debrief && debrief.error().code != rpc::Code::kDataLoss) {
    return Conclude(tl::unexpected(debrief.error()));
  }
  recorder_.Shut(std::nullopt);
  if (const Recorder::Outcome ready = recorder_.Prepare(); !ready) return Conclude(ready);

  phase_ = Phase::kWriting;
  recorder_.Note(std::move(last));
  if (debrief) AttachDebrief(recorder_.write().records.back(), *debrief);
  recorder_.TakeSnapshot();  // Any later version can then show how the exercise ended.
  recorder_.write().ends = true;
  recorder_.Shut(kBeingEnded);
  recorder_.WhenDurable([this, debrief](const Recorder::Outcome& outcome) {
    if (outcome && debrief && recorder_.scenario().lesson) {
      AnnounceLessonEnd(recorder_, *debrief);
    }
    Conclude(outcome);
  });
}

void Ending::BreakOff(const rpc::Status& status) {
  if (phase_ == Phase::kAssessing) Conclude(tl::unexpected(status));
}

void Ending::Conclude(const Recorder::Outcome& outcome) {
  phase_ = outcome ? Phase::kEnded : Phase::kNotBegun;
  if (outcome) {
    recorder_.Shut(kHasEnded);
    ended_();
  } else {
    recorder_.Shut(std::nullopt);
  }
  for (const Recorder::Continuation& done : std::exchange(waiting_, {})) done(outcome);
}

}  // namespace seinhuis::hosting
