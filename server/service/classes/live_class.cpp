#include "server/service/classes/live_class.h"

#include <algorithm>
#include <utility>

#include "server/service/classes/class_json.h"
#include "server/service/classes/refuse.h"
#include "server/service/hosting/look_alike.h"
#include "server/service/hosting/restore.h"
#include "server/transport/runtime/log.h"

namespace seinhuis::classes {
namespace {

access::Caller RoomCallerIn(const ClassState& state) {
  return {.role = access::Role::kRoom, .revocations = state.revocations, .class_id = state.id};
}

access::Caller CallerIn(const ClassState& state, const Trainee& trainee) {
  access::Caller holder{.role = access::Role::kTrainee,
                        .revocations = trainee.revocations,
                        .class_id = state.id,
                        .trainee = trainee.id,
                        .pseudonym = trainee.pseudonym()};
  if (const Crew* crew = state.CrewOf(trainee.id); crew != nullptr && !crew->ended) {
    const Member& member = *state.MemberOf(trainee.id);
    holder.exercise = crew->exercise;
    holder.seat = member.post;
    holder.looks_on = member.looks_on;
  }
  return holder;
}

db::ClassWrite Difference(const ClassState& before, const ClassState& after) {
  db::ClassWrite write{.row = StoreClass(after)};
  for (const Trainee& trainee : after.trainees) {
    const Trainee* was = before.FindTrainee(trainee.id);
    if (was == nullptr || was->names != trainee.names) write.names.push_back(trainee.names);
  }
  for (const Trainee& trainee : before.trainees) {
    if (after.FindTrainee(trainee.id) != nullptr) continue;
    write.forgotten.push_back({trainee.id, trainee.pseudonym()});
  }
  for (const Crew& crew : after.crews) {
    if (before.FindCrew(crew.exercise) != nullptr) continue;
    write.exercises.push_back({crew.exercise, after.id, after.AssignmentOf(crew).examination});
  }
  return write;
}

}  // namespace

LiveClass::LiveClass(ClassServices& services, ClassState state)
    : services_(services), state_(std::move(state)) {
  UpdateAccess(state_);
}

rpc::Result<> LiveClass::Load() {
  if (attempts_) return {};
  const auto rows = services_.shared.journal.reader().AttemptsOf(state_.id);
  if (!rows) return hosting::Failed(rows.error());
  attempts_.emplace();
  for (const db::AttemptRow& row : *rows) {
    if (auto attempt = LoadAttempt(row)) {
      attempts_->push_back(std::move(*attempt));
    } else {
      runtime::LogError("attempt-unreadable",
                        {{"exercise", row.exercise}, {"cause", attempt.error()}});
    }
  }
  return {};
}

const v1::Attempt* LiveClass::FindAttempt(std::string_view trainee,
                                          std::string_view exercise) const {
  const auto found = std::find_if(attempts_->rbegin(), attempts_->rend(), [&](const auto& one) {
    return one.trainee() == trainee && one.exercise() == exercise;
  });
  return found == attempts_->rend() ? nullptr : &*found;
}

rpc::Result<> LiveClass::Commit(ClassState draft, std::vector<v1::Attempt> attempts) {
  draft.Prune();
  std::ranges::stable_sort(draft.trainees, hosting::ComesBefore, &Trainee::name);
  return Write(std::move(draft), std::move(attempts), false);
}

rpc::Result<> LiveClass::Delete() {
  ClassState draft = state_;
  draft.trainees.clear();
  for (Crew& crew : draft.crews) crew.members.clear();
  return Write(std::move(draft), {}, true);
}

rpc::Result<> LiveClass::Write(ClassState draft, std::vector<v1::Attempt> attempts, bool deletes) {
  db::ClassWrite write = Difference(state_, draft);
  std::ranges::transform(attempts, std::back_inserter(write.attempts), StoreAttempt);
  write.deletes = deletes;
  if (const db::Result<> written = services_.shared.journal.Change(write); !written) {
    return Refuse(
        rpc::Code::kResourceExhausted, "nothing was done, because it could not be recorded: {}",
        "er is niets gedaan, omdat het niet kon worden opgeslagen: {}", written.error().cause);
  }

  deleted_ = deletes;
  const ClassState before = std::exchange(state_, std::move(draft));
  for (v1::Attempt& attempt : attempts) {
    const auto known = std::ranges::find_if(*attempts_, [&](const v1::Attempt& one) {
      return one.trainee() == attempt.trainee() && one.exercise() == attempt.exercise();
    });
    (known != attempts_->end() ? *known : attempts_->emplace_back()) = std::move(attempt);
  }
  std::erase_if(*attempts_, [&](const auto& one) { return !state_.FindTrainee(one.trainee()); });
  for (const db::ClassExerciseRow& row : write.exercises) services_.index.Add(row);
  if (deletes) services_.index.RemoveClass(state_.id);
  UpdateAccess(before);
  monitor_.Prune(state_);
  endings_.EndDeserted();
  return {};
}

// A new code is issued before the old is withdrawn, so one that stays is good throughout.
void LiveClass::UpdateAccess(const ClassState& before) {
  access::Authenticator& authenticator = services_.shared.authenticator;
  authenticator.Issue(RoomCaller());
  if (deleted_ || before.revocations != state_.revocations) {
    authenticator.Withdraw(RoomCallerIn(before));
  }
  for (const Trainee& trainee : state_.trainees) {
    services_.shared.pseudonyms.Set(trainee.pseudonym(),
                                    {state_.id, trainee.name(), trainee.names.enrolled_as});
    if (!trainee.removed) authenticator.Issue(CallerOf(trainee));
  }
  for (const Trainee& was : before.trainees) {
    const access::Caller former = CallerIn(before, was);
    const Trainee* now = state_.FindTrainee(was.id);
    if (now == nullptr) services_.shared.pseudonyms.Forget(was.pseudonym());
    if (!HasGoodCode(former)) authenticator.Withdraw(former);
    if (now != nullptr && CallerOf(*now) == former) continue;
    SendAway(former);
    messages_.erase(was.id);
  }
  watchers_.Dismiss([&](const Watcher& watcher) { return !HasGoodCode(watcher.caller); },
                    {rpc::Code::kUnauthenticated, "this code is no longer good"});
  watchers_.Dismiss(
      [&](const Watcher& watcher) {
        return deleted_ || (!watcher.trainee.empty() && !state_.FindTrainee(watcher.trainee));
      },
      {rpc::Code::kNotFound, "that class or trainee is no longer there"});
}

void LiveClass::SendAway(const access::Caller& trainee) const {
  const auto host = services_.registry.Find(trainee.exercise);
  if (!host) return;
  const auto send_away = [trainee](hosting::JobContext& hosted) {
    const Named<PostRef> post = ResolvePost(hosted.recorder.scenario(), trainee.seat);
    if (post) hosted.seating.SendAway(*post, trainee.pseudonym);
    return rpc::Result<>();
  };
  host->SubmitAndRetry(send_away, [](const auto&) {});
}

access::Caller LiveClass::RoomCaller() const { return RoomCallerIn(state_); }

access::Caller LiveClass::CallerOf(const Trainee& trainee) const {
  return CallerIn(state_, trainee);
}

bool LiveClass::HasGoodCode(const access::Caller& caller) const {
  if (caller.is_instructor()) return true;
  if (!caller.is_trainee()) return !deleted_ && caller.revocations == state_.revocations;
  const Trainee* trainee = state_.FindTrainee(caller.trainee);
  return trainee != nullptr && !trainee->removed && trainee->revocations == caller.revocations;
}

void LiveClass::Refresh() { RefreshCrews(state_.crews); }

void LiveClass::Refresh(const Crew& crew) { RefreshCrews({&crew, 1}); }

void LiveClass::RefreshCrews(std::span<const Crew> crews) {
  monitor_.Refresh(crews, watchers_.HasWall());
  for (const Trainee& trainee : state_.trainees) {
    if (LinkOf(trainee) == v1::Tile::LINK_UP) watchers_.NoteSeen(trainee.id);
  }
}

v1::Tile::Link LiveClass::LinkOf(const Trainee& trainee) const {
  const Crew* crew = state_.CrewOf(trainee.id);
  const bool seated = crew != nullptr && monitor_.IsSeated(*crew, trainee);
  return seated ? v1::Tile::LINK_UP : watchers_.LinkOf(trainee.id);
}

}  // namespace seinhuis::classes
