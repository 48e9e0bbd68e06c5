#include "server/service/classes/live_class.h"

#include <algorithm>
#include <utility>

#include "server/service/classes/attempt.h"
#include "server/service/classes/class_json.h"
#include "server/service/classes/on_exercises.h"
#include "server/service/hosting/look_alike.h"
#include "server/service/hosting/restore.h"
#include "server/transport/runtime/log.h"

namespace seinhuis::classes {
namespace {

access::Caller RoomHolderIn(const ClassState& state) {
  return {.role = access::Role::kRoom, .revocations = state.revocations, .class_id = state.id};
}

access::Caller HolderIn(const ClassState& state, const Trainee& trainee) {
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

LiveClass::LiveClass(Surroundings& around, ClassState state)
    : around_(around), state_(std::move(state)) {
  Adopt(state_);
}

rpc::Result<> LiveClass::Load() {
  if (attempts_) return {};
  const auto rows = around_.shared.journal.reader().AttemptsOf(state_.id);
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
  if (const db::Result<> written = around_.shared.journal.Change(write); !written) {
    return Refuse(
        rpc::Code::kResourceExhausted, "nothing was done, because it could not be recorded: {}",
        "er is niets gedaan, omdat het niet kon worden opgeslagen: {}", written.error().cause);
  }

  deleted_ = deletes;
  const ClassState before = std::exchange(state_, std::move(draft));
  for (v1::Attempt& attempt : attempts) {
    const v1::Attempt* known = FindAttempt(attempt.trainee(), attempt.exercise());
    (known != nullptr ? (*attempts_)[known - attempts_->data()] : attempts_->emplace_back()) =
        std::move(attempt);
  }
  std::erase_if(*attempts_, [&](const auto& one) { return !state_.FindTrainee(one.trainee()); });
  for (const db::ClassExerciseRow& row : write.exercises) around_.index.Add(row);
  if (deletes) around_.index.RemoveClass(state_.id);
  Adopt(before);
  EndDeserted();
  return {};
}

// A new code is issued before the old is withdrawn, so one that stays is good throughout.
void LiveClass::Adopt(const ClassState& before) {
  access::Authenticator& authenticator = around_.shared.authenticator;
  authenticator.Issue(RoomHolder());
  if (deleted_ || before.revocations != state_.revocations) {
    authenticator.Withdraw(RoomHolderIn(before));
  }
  for (const Trainee& trainee : state_.trainees) {
    around_.shared.pseudonyms.Set(trainee.pseudonym(), state_.id, trainee.name());
    if (!trainee.removed) authenticator.Issue(HolderOf(trainee));
  }
  for (const Trainee& was : before.trainees) {
    const access::Caller former = HolderIn(before, was);
    const Trainee* now = state_.FindTrainee(was.id);
    if (now == nullptr) around_.shared.pseudonyms.Forget(was.pseudonym());
    if (!HasGoodCode(former)) authenticator.Withdraw(former);
    if (now != nullptr && HolderOf(*now) == former) continue;
    SendAway(former);
    messages.erase(was.id);
  }
  watchers_.Dismiss([&](const Watcher& watcher) { return !HasGoodCode(watcher.caller); },
                    {rpc::Code::kUnauthenticated, "this code is no longer good"});
  watchers_.Dismiss(
      [&](const Watcher& watcher) {
        return deleted_ || (!watcher.trainee.empty() && !state_.FindTrainee(watcher.trainee));
      },
      {rpc::Code::kNotFound, "that class or trainee is no longer there"});
  std::erase_if(followed_, [&](const auto& entry) {
    const Crew* crew = state_.FindCrew(entry.first);
    return crew == nullptr || crew->ended;
  });
}

void LiveClass::SendAway(const access::Caller& trainee) const {
  const auto host = around_.registry.Find(trainee.exercise);
  if (!host) return;
  const auto send_away = [trainee](hosting::JobContext& hosted) {
    const Named<PostRef> post = ResolvePost(hosted.recorder.scenario(), trainee.seat);
    if (post) hosted.seating.SendAway(*post, trainee.pseudonym);
    return rpc::Result<>();
  };
  host->SubmitAndRetry(send_away, [](const auto&) {});
}

access::Caller LiveClass::RoomHolder() const { return RoomHolderIn(state_); }

access::Caller LiveClass::HolderOf(const Trainee& trainee) const {
  return HolderIn(state_, trainee);
}

bool LiveClass::HasGoodCode(const access::Caller& caller) const {
  if (caller.is_instructor()) return true;
  if (!caller.is_trainee()) return !deleted_ && caller.revocations == state_.revocations;
  const Trainee* trainee = state_.FindTrainee(caller.trainee);
  return trainee != nullptr && !trainee->removed && trainee->revocations == caller.revocations;
}

void LiveClass::EndDeserted() {
  for (const Crew& crew : state_.crews) {
    if (!crew.ended && crew.members.empty()) End(crew.exercise);
  }
}

void LiveClass::End(const std::string& exercise) {
  if (!ending_.insert(exercise).second) return;
  const auto ended = [post = around_.post, id = state_.id, exercise](const rpc::Result<>& outcome) {
    post(id, [exercise, outcome](LiveClass& live) { live.Ended(exercise, outcome); });
  };
  if (const auto host = around_.registry.Find(exercise)) return host->End(ended);
  // It has ended already, or has been deleted, or could not be resumed.
  ended(around_.registry.ProblemOf(exercise).empty() ? rpc::Result<>()
                                                     : around_.registry.EndAbsent(exercise));
}

void LiveClass::Ended(const std::string& exercise, const rpc::Result<>& outcome) {
  const rpc::Result<> marked = outcome.and_then([&] { return Mark(exercise); });
  ending_.erase(exercise);
  if (endings_) endings_ = marked;
  if (!ending_.empty()) return;
  const rpc::Result<> all = std::exchange(endings_, {});
  for (const auto& then : std::exchange(waiting_for_endings_, {})) then(all);
}

void LiveClass::WhenSettled(std::function<void(const rpc::Result<>&)> then) {
  if (ending_.empty()) return then({});
  waiting_for_endings_.push_back(std::move(then));
}

void LiveClass::Close(const rpc::Status& status) {
  watchers_.Dismiss([](const Watcher&) { return true; }, status);
  for (const auto& then : std::exchange(waiting_for_endings_, {})) then(tl::unexpected(status));
}

rpc::Result<> LiveClass::Reconcile() {
  std::vector<std::string> over;
  for (const Crew& crew : state_.crews) {
    const bool is_there = around_.registry.Find(crew.exercise) != nullptr ||
                          !around_.registry.ProblemOf(crew.exercise).empty();
    if (!crew.ended && !is_there) over.push_back(crew.exercise);
  }
  for (const std::string& exercise : over) {
    if (rpc::Result<> marked = Mark(exercise); !marked) return marked;
  }
  EndDeserted();
  return {};
}

// An exercise that is gone, or too damaged to have a debrief, gives no marks.
rpc::Result<> LiveClass::Mark(const std::string& exercise) {
  const Crew* crew = state_.FindCrew(exercise);
  if (deleted_ || crew == nullptr || crew->ended) return {};
  if (rpc::Result<> loaded = Load(); !loaded) return loaded;

  const db::Reader& reader = around_.shared.journal.reader();
  const auto last = hosting::LastRecordOf(reader, exercise);
  const auto debrief = last.and_then(
      [&](const db::Record& record) { return hosting::KeptDebrief(reader, exercise, record.seq); });
  if (!debrief && debrief.error().code != rpc::Code::kNotFound &&
      debrief.error().code != rpc::Code::kDataLoss) {
    return tl::unexpected(debrief.error());
  }
  std::vector<v1::Attempt> attempts;
  for (const Trainee& trainee : debrief&&* debrief ? state_.trainees : std::span<Trainee>()) {
    const std::int64_t ended_ms = last->wall_time.time_since_epoch().count();
    if (auto attempt = AttemptOf(state_, *crew, trainee, **debrief, ended_ms)) {
      attempts.push_back(std::move(*attempt));
    }
  }
  ClassState draft = state_;
  draft.FindCrew(exercise)->ended = true;
  return Commit(std::move(draft), std::move(attempts));
}

void LiveClass::Look() { LookAt(state_.crews); }

void LiveClass::Look(const Crew& crew) { LookAt({&crew, 1}); }

void LiveClass::LookAt(std::span<const Crew> crews) {
  std::vector<std::string> exercises;
  for (const Crew& crew : crews) {
    if (!crew.ended && !crew.members.empty()) exercises.push_back(crew.exercise);
  }
  const bool for_the_wall = watchers_.HasWall();
  auto glances = OnExercises(around_.registry, exercises, [=](hosting::JobContext& hosted) {
    return rpc::Result<Glance>(classes::GlanceAt(hosted.recorder.state(), for_the_wall));
  });
  for (std::size_t i = 0; i < exercises.size(); ++i) {
    const auto host = around_.registry.Find(exercises[i]);
    if (!glances[i] || !host) continue;
    Followed& followed = followed_[exercises[i]];
    followed.glance = std::move(*glances[i]);
    if (!for_the_wall) continue;
    if (!followed.assessment) {
      followed.assessment =
          std::make_unique<hosting::RunningAssessment>(exercises[i], host->presenter());
    }
    auto operators = followed.assessment->Follow(around_.shared.journal.reader(),
                                                 followed.glance.seq, followed.glance.now);
    if (operators) followed.operators = std::move(*operators);
  }
  for (const Trainee& trainee : state_.trainees) {
    if (LinkOf(trainee) == v1::Tile::LINK_UP) watchers_.NoteSeen(trainee.id);
  }
}

const Glance& LiveClass::GlanceAt(const Crew& crew) const {
  static const Glance never_looked_at;
  const auto found = followed_.find(crew.exercise);
  return found == followed_.end() ? never_looked_at : found->second.glance;
}

std::span<const debrief::Operator> LiveClass::OperatorsIn(const Crew& crew) const {
  const auto found = followed_.find(crew.exercise);
  if (found == followed_.end()) return {};
  return found->second.operators;
}

v1::Crew::Phase LiveClass::PhaseOf(const Crew& crew) const {
  if (crew.ended) return v1::Crew::PHASE_ENDED;
  const Glance& glance = GlanceAt(crew);
  if (!glance.paused) return v1::Crew::PHASE_RUNNING;
  return glance.now > crew.begins ? v1::Crew::PHASE_PAUSED : v1::Crew::PHASE_GETTING_READY;
}

v1::Tile::Link LiveClass::LinkOf(const Trainee& trainee) const {
  if (const Crew* crew = state_.CrewOf(trainee.id)) {
    for (const auto& [name, post] : GlanceAt(*crew).posts) {
      if (post.holder == trainee.pseudonym()) return v1::Tile::LINK_UP;
    }
  }
  return watchers_.LinkOf(trainee.id);
}

}  // namespace seinhuis::classes
