#include "server/service/hosting/registry.h"

#include <fmt/format.h>

#include <latch>
#include <mutex>

#include "server/service/access/codes.h"
#include "server/service/hosting/fixed_records.h"
#include "server/service/hosting/journal_json.h"
#include "server/service/hosting/restore.h"
#include "server/service/hosting/updates.h"
#include "server/transport/runtime/log.h"

namespace seinhuis::hosting {
namespace {

constexpr std::size_t kIdLetters = 6;
constexpr std::size_t kLongestIdStem = 32;

// "evening-k7m2xq": it says what it is, and is safe in a URL and a shell.
std::string NewId(std::string_view name) {
  std::string stem;
  for (const unsigned char letter : name.substr(0, kLongestIdStem)) {
    if (std::isalnum(letter) != 0) {
      stem += static_cast<char>(std::tolower(letter));
    } else if (!stem.empty() && !stem.ends_with('-')) {
      stem += '-';
    }
  }
  if (!stem.empty() && !stem.ends_with('-')) stem += '-';
  return stem + access::RandomWord(kIdLetters);
}

}  // namespace

rpc::Result<> Registry::ResumeAll() {
  const auto exercises = shared_.journal.reader().Exercises();
  if (!exercises) return Failed(exercises.error());
  for (const db::ExerciseSummary& exercise : *exercises) {
    if (exercise.ended) continue;
    const rpc::Result<HostPtr> host = Revive(exercise.id);
    if (host) (*host)->Resume();
    const std::scoped_lock lock(mutex_);
    if (host) {
      hosts_[exercise.id] = *host;
      runtime::LogInfo("exercise-resumed", {{"exercise", exercise.id}});
    } else {
      broken_[exercise.id] = host.error().message;
      runtime::LogError("exercise-broken",
                        {{"exercise", exercise.id}, {"cause", host.error().message}});
    }
  }
  return {};
}

rpc::Result<Registry::HostPtr> Registry::Revive(const std::string& id) {
  const db::Reader& reader = shared_.journal.reader();
  const auto last = LastRecordOf(reader, id);
  if (!last) return tl::unexpected(last.error());
  if (IsEnding(*last)) {
    return rpc::Fail(rpc::Code::kDataLoss, "it had ended, and was reopened outside Seinhuis");
  }
  const auto presenter = scenarios_.Of(reader, id);
  if (!presenter) return tl::unexpected(presenter.error());
  auto state = RestoreState(reader, id, **presenter);
  if (!state) return tl::unexpected(state.error());
  auto revocations = reader.RevocationsOf(id);
  if (!revocations) return Failed(revocations.error());
  return MakeHost(id, *presenter, std::move(*state), std::move(*revocations));
}

Registry::HostPtr Registry::MakeHost(const std::string& id, const PresenterPtr& presenter,
                                     RecoverableState state, db::Revocations revocations) {
  return std::make_shared<Host>(id, presenter, std::move(state), std::move(revocations), shared_,
                                [this, id] {
                                  std::unique_lock lock(mutex_);
                                  hosts_.erase(id);
                                  lock.unlock();
                                  ended_(id);
                                });
}

void Registry::Open(const PresenterPtr& presenter, RecoverableState state, Text action,
                    Host::Opened opened) {
  const Scenario& scenario = presenter->scenario();
  db::Origin origin{.name = scenario.name,
                    .started = db::WallTime(std::chrono::milliseconds(ServerTimeMs())),
                    .setup = fmt::format(R"({{"format":1,"seed":{},"drill":{}}})",
                                         state.exercise().seed(), state.exercise().is_drill()),
                    .files = catalogue::FilesOf(scenario)};
  std::string id = NewId(scenario.name);
  while (shared_.journal.reader().Summary(id)) id = NewId(scenario.name);
  const HostPtr host = MakeHost(id, presenter, std::move(state), {});

  std::unique_lock lock(mutex_);
  if (closed_ || hosts_.size() >= shared_.limits.exercises) {
    const bool closed = closed_;
    lock.unlock();
    if (closed) return opened(rpc::Fail(rpc::Code::kUnavailable, "the server is shutting down"));
    return opened(rpc::Fail(rpc::Code::kResourceExhausted,
                            fmt::format("the server has its limit of {} exercises; end one first",
                                        shared_.limits.exercises)));
  }
  hosts_[id] = host;
  lock.unlock();
  host->Open(std::move(origin), std::move(action), std::move(opened));
}

Registry::HostPtr Registry::Find(const std::string& id) const {
  const std::shared_lock lock(mutex_);
  const auto found = hosts_.find(id);
  return found == hosts_.end() ? nullptr : found->second;
}

std::vector<Registry::HostPtr> Registry::All() const {
  const std::shared_lock lock(mutex_);
  std::vector<HostPtr> all;
  all.reserve(hosts_.size());
  for (const auto& [id, host] : hosts_) all.push_back(host);
  return all;
}

std::string Registry::ProblemOf(const std::string& id) const {
  const std::shared_lock lock(mutex_);
  const auto found = broken_.find(id);
  return found == broken_.end() ? "" : found->second;
}

rpc::Status Registry::WhyAbsent(const std::string& id) const {
  if (const std::string problem = ProblemOf(id); !problem.empty()) {
    return {rpc::Code::kDataLoss, "the exercise could not be resumed: " + problem};
  }
  const auto summary = shared_.journal.reader().Summary(id);
  if (!summary) return Failed(summary.error()).value();
  return {rpc::Code::kFailedPrecondition, "the exercise has ended"};
}

rpc::Result<> Registry::EndAbsent(const std::string& id) {
  const auto summary = shared_.journal.reader().Summary(id);
  if (!summary) return Failed(summary.error());
  if (ProblemOf(id).empty()) return {};
  const rpc::Result<db::Write> last = LastWriteOfBroken(*summary);
  if (!last) return tl::unexpected(last.error());
  const auto ended = shared_.journal.AppendAndWait(*last);
  if (!ended) return Failed(ended.error());
  std::unique_lock lock(mutex_);
  broken_.erase(id);
  lock.unlock();
  ended_(id);
  return {};
}

rpc::Result<db::Write> Registry::LastWriteOfBroken(const db::ExerciseSummary& exercise) {
  const db::Reader& reader = shared_.journal.reader();
  const auto before = LastRecordOf(reader, exercise.id);
  if (!before) return tl::unexpected(before.error());
  if (IsEnding(*before)) return db::Write{.exercise = exercise.id, .ends = true};
  v1::Record record;
  record.set_seq(exercise.head.seq + 1);
  record.set_wall_time_ms(ServerTimeMs());
  record.set_time_ms(before->exercise_time.count());
  record.set_operator_name(kInstructorName);
  record.set_action(kEndedByInstructor.en);
  record.set_action_nl(kEndedByInstructor.nl);
  // It keeps no debrief, so that a version that can run it again may still make a whole one.
  return db::Write{.exercise = exercise.id, .records = {StoreRecord(record)}, .ends = true};
}

std::size_t Registry::size() const {
  const std::shared_lock lock(mutex_);
  return hosts_.size();
}

void Registry::CloseAll() {
  std::unique_lock lock(mutex_);
  closed_ = true;
  const auto hosts = hosts_;
  lock.unlock();
  const auto closing = std::make_shared<std::latch>(std::ssize(hosts));
  for (const auto& [id, host] : hosts) host->Close([closing] { closing->count_down(); });
  closing->wait();
}

}  // namespace seinhuis::hosting
