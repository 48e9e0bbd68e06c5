#include "server/service/classes/classes.h"

#include <algorithm>
#include <future>
#include <utility>

#include "server/service/access/codes.h"
#include "server/service/classes/assigning.h"
#include "server/service/classes/class_json.h"
#include "server/service/classes/class_views.h"
#include "server/service/classes/enrolment.h"
#include "server/service/classes/instructing.h"
#include "server/service/classes/refuse.h"
#include "server/service/hosting/look_alike.h"
#include "server/service/hosting/restore.h"
#include "server/service/hosting/updates.h"
#include "server/transport/runtime/log.h"

namespace seinhuis::classes {
namespace {

constexpr std::chrono::seconds kBetweenTicks{1};
constexpr std::size_t kClassIdLetters = 8;

const rpc::Status kShuttingDown{rpc::Code::kUnavailable, "the server is shutting down"};

}  // namespace

Classes::Classes(hosting::SharedServices& shared, hosting::Registry& registry,
                 hosting::ScenarioCache& scenarios, const catalogue::Catalogue& catalogue,
                 std::function<access::JoinAddresses()> join_addresses)
    : services_{shared,
                registry,
                scenarios,
                catalogue,
                index_,
                std::move(join_addresses),
                std::bind_front(&Classes::PostTo, this)} {}

rpc::Result<> Classes::Start() {
  const auto stored = services_.shared.journal.reader().Classes();
  if (!stored) return hosting::Failed(stored.error());
  for (const db::ClassExerciseRow& row : stored->exercises) index_.Add(row);
  for (const db::ClassRow& row : stored->classes) {
    if (auto state = LoadClass(row, stored->names)) {
      classes_.push_back(std::make_unique<LiveClass>(services_, std::move(*state)));
    } else {
      runtime::LogError("class-unreadable", {{"class", row.id}, {"cause", state.error()}});
    }
  }
  thread_ = std::jthread([this](const std::stop_token& stop) { Serve(stop); });
  if (const rpc::Result<> marked = AwaitMarks(); !marked) {
    runtime::LogError("marking-failed", {{"cause", marked.error().message}});
  }
  return {};
}

void Classes::Stop() {
  std::unique_lock lock(mutex_);
  stopped_ = true;
  lock.unlock();
  thread_ = {};
  for (const auto& work : std::exchange(queue_, {})) work(true);
  for (const auto& live : classes_) {
    live->watchers().Dismiss([](const Watcher&) { return true; }, kShuttingDown);
    live->endings().BreakOff(kShuttingDown);
  }
}

void Classes::Post(std::function<void(bool)> work) {
  std::unique_lock lock(mutex_);
  if (stopped_) {
    lock.unlock();
    return work(true);
  }
  queue_.push_back(std::move(work));
  lock.unlock();
  arrived_.notify_one();
}

void Classes::PostTo(const std::string& class_id, std::function<void(LiveClass&)> work) {
  Post([this, class_id, work = std::move(work)](bool stopping) {
    if (stopping) return;
    for (const auto& live : classes_) {
      if (live->state().id != class_id) continue;
      touched_.insert(live.get());
      work(*live);
    }
  });
}

void Classes::Submit(const access::Caller& caller, const rpc::CallPtr& call, std::string language,
                     Task task, std::size_t cost) {
  if (!caller.is_instructor()) {
    const Clock::time_point now = Clock::now();
    std::unique_lock lock(mutex_);
    std::erase_if(allowances_, [&](const auto& entry) { return entry.second.IsFull(now); });
    runtime::TokenBucket& allowance =
        allowances_
            .try_emplace({caller.class_id, caller.trainee}, kCallsPerSecond,
                         caller.is_trainee() ? kTraineeCallsAtOnce : kRoomCallsAtOnce)
            .first->second;
    if (!allowance.Take(now)) {
      lock.unlock();
      return call->Finish(Refuse(rpc::Code::kResourceExhausted, "that goes too fast; wait a moment",
                                 "dat gaat te snel; wacht even")
                              .value()
                              .In(language));
    }
    allowance.Charge(now, cost - 1);
  }
  Post([call, language = std::move(language), task = std::move(task)](bool stopping) {
    const rpc::Result<> done = stopping ? tl::unexpected(kShuttingDown) : task();
    if (!done) call->Finish(done.error().In(language));
  });
}

void Classes::ExerciseEnded(const std::string& exercise) {
  const auto row = index_.Find(exercise);
  // If the marks cannot be written now, each later call about the class tries again.
  if (row) PostTo(row->class_id, [](LiveClass& live) { std::ignore = live.endings().Reconcile(); });
}

rpc::Result<> Classes::AwaitMarks() {
  std::promise<rpc::Result<>> promise;
  Post([&](bool stopping) {
    if (stopping) return promise.set_value(tl::unexpected(kShuttingDown));
    rpc::Result<> all;
    for (const auto& live : classes_) {
      if (const rpc::Result<> marked = live->endings().Reconcile(); !marked) all = marked;
    }
    promise.set_value(all);
  });
  return promise.get_future().get();
}

void Classes::Serve(const std::stop_token& stop) {
  Clock::time_point next_tick = Clock::now();
  std::unique_lock lock(mutex_);
  while (!stop.stop_requested()) {
    const auto has_work = [&] { return !queue_.empty(); };
    const auto is_watched = [](const auto& live) { return !live->watchers().empty(); };
    if (std::ranges::any_of(classes_, is_watched)) {
      arrived_.wait_until(lock, stop, next_tick, has_work);
    } else {
      arrived_.wait(lock, stop, has_work);
    }
    // Whatever has gathered is shown once, which matters when thirty people enrol together.
    const std::deque<std::function<void(bool)>> batch = std::exchange(queue_, {});
    lock.unlock();
    for (const auto& work : batch) work(stop.stop_requested());
    if (Clock::now() >= next_tick) {
      Tick();
      next_tick = Clock::now() + kBetweenTicks;
    }
    FollowUp();
    lock.lock();
  }
}

void Classes::Tick() {
  for (const auto& live : classes_) {
    if (live->watchers().empty()) continue;
    live->Refresh();
    touched_.insert(live.get());
  }
}

// What follows by itself from how a class stands. What fails here is tried again at the next tick.
void Classes::FollowUp() {
  for (LiveClass* live : std::exchange(touched_, {})) {
    if (live->is_deleted() || !live->Load()) continue;
    std::vector<std::string> present;
    for (const Trainee& trainee : live->state().trainees) {
      if (live->watchers().LinkOf(trainee.id) == v1::Tile::LINK_UP) present.push_back(trainee.id);
    }
    for (const std::string& trainee : present) std::ignore = PlaceLatecomer(*live, trainee);
    StartCrewsThatAreReady(*live);
    Publish(*live);
  }
  std::erase_if(classes_, [](const auto& live) {
    return live->is_deleted() && live->endings().is_settled();
  });
}

rpc::Result<LiveClass*> Classes::Find(const access::Caller& caller, std::string_view named) {
  if (named.empty()) return Refuse(rpc::Code::kInvalidArgument, "name a class", "noem een klas");
  const auto find = [&](auto matches) {
    return std::ranges::find_if(
        classes_, [&](const auto& live) { return !live->is_deleted() && matches(live->state()); });
  };
  auto found = find([&](const ClassState& state) { return state.id == named; });
  if (found == classes_.end() && caller.is_instructor()) {
    found = find([&](const ClassState& state) { return hosting::IsSameName(state.name, named); });
  }
  if (!caller.is_instructor() && (found == classes_.end() || !(*found)->HasGoodCode(caller))) {
    return Refuse(rpc::Code::kUnauthenticated, "this code is no longer good",
                  "deze code is niet meer geldig");
  }
  if (found == classes_.end()) {
    return Refuse(rpc::Code::kNotFound, "there is no class '{}'", "er is geen klas '{}'", named);
  }
  LiveClass* const live = found->get();
  touched_.insert(live);
  std::ignore =
      live->endings().Reconcile();  // A full disk must not keep anybody from reading the record.
  return live->Load().map([&] { return live; });
}

rpc::Result<std::string> Classes::FreeName(std::string_view typed, std::string_view own_id) {
  return CheckName(typed).and_then([&](std::string name) -> rpc::Result<std::string> {
    const auto has_it = [&](const auto& live) {
      return !live->is_deleted() && live->state().id != own_id &&
             hosting::IsSameName(live->state().name, name);
    };
    if (std::ranges::none_of(classes_, has_it)) return name;
    return Refuse(rpc::Code::kAlreadyExists, "there is a class '{}' already",
                  "er is al een klas '{}'", name);
  });
}

rpc::Result<LiveClass*> Classes::Create(ClassState state) {
  if (classes_.size() >= kMostClasses) {
    return Refuse(rpc::Code::kResourceExhausted, "the server has {} classes; delete one first",
                  "de server heeft {} klassen; verwijder er eerst een", kMostClasses);
  }
  const auto free = FreeName(state.name, "");
  if (!free) return tl::unexpected(free.error());
  state.id = "class-" + access::RandomWord(kClassIdLetters);
  state.name = *free;
  state.created_ms = hosting::ServerTimeMs();
  const db::Result<> written = services_.shared.journal.Change({.row = StoreClass(state)});
  if (!written) return hosting::Failed(written.error());
  return classes_.emplace_back(std::make_unique<LiveClass>(services_, std::move(state))).get();
}

rpc::Result<LiveClass*> Classes::SelfStudy(const access::Caller& caller,
                                           std::string_view language) {
  const auto open = [&](const LiveClass* live) { return Find(caller, live->state().id); };
  for (const auto& live : classes_) {
    if (live->state().self_study && !live->is_deleted()) return open(live.get());
  }
  const std::string usual = language == "nl" ? "Zelfstudie" : "Self-study";
  std::string name = usual;
  for (int number = 2; !FreeName(name, ""); ++number) name = usual + " " + std::to_string(number);
  return Create({.name = name, .open = false, .go_on_alone = true, .self_study = true})
      .and_then(open);
}

}  // namespace seinhuis::classes
