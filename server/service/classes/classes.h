#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <set>
#include <string>
#include <thread>
#include <vector>

#include "server/service/classes/live_class.h"
#include "server/transport/runtime/token_bucket.h"

namespace seinhuis::classes {

// The classes of one server, and the thread on which all their work is done, one task at a time.
// That work is rare and waits for the disk. No lever passes through here: a trainee's actions go
// straight to their exercise. Thread-safe, except where a method says otherwise.
class Classes {
 public:
  // Answers its call, unless it returns an error.
  using Task = std::function<rpc::Result<>()>;

  static constexpr std::size_t kMostClasses = 200;
  // What a room's code or a personal one may ask, at once and then each second.
  static constexpr int kRoomCallsAtOnce = 240;
  static constexpr int kTraineeCallsAtOnce = 40;
  static constexpr int kCallsPerSecond = 4;

  Classes(hosting::SharedServices& shared, hosting::Registry& registry,
          hosting::ScenarioCache& scenarios, const catalogue::Catalogue& catalogue,
          std::function<access::JoinAddresses()> join_addresses);

  // Call it once the exercises have been resumed. It gives the marks that a crash had left ungiven.
  [[nodiscard]] rpc::Result<> Start();
  // Finishes every call.
  void Stop();

  [[nodiscard]] const ExerciseIndex& index() const { return index_; }

  // Runs `task` on the classes' thread. An error is sent in `language`. A call that costs more
  // than most has a higher `cost`.
  void Submit(const access::Caller& caller, const rpc::CallPtr& call, std::string language,
              Task task, std::size_t cost = 1);

  void ExerciseEnded(const std::string& exercise);
  // Waits until the exercises that have ended so far have been marked. Not for the classes' thread.
  [[nodiscard]] rpc::Result<> AwaitMarks();

  // These are for the classes' thread. `Find` takes an id or a name, and sees that what the task
  // changes is shown afterwards.
  [[nodiscard]] rpc::Result<LiveClass*> Find(const access::Caller& caller, std::string_view named);
  [[nodiscard]] rpc::Result<LiveClass*> Create(ClassState state);  // It is given an id and a date.
  // The class for those who learn without an instructor, which is made if there is none.
  [[nodiscard]] rpc::Result<LiveClass*> SelfStudy(const access::Caller& caller,
                                                  std::string_view language);
  [[nodiscard]] rpc::Result<std::string> FreeName(std::string_view typed, std::string_view own_id);
  [[nodiscard]] const std::vector<std::unique_ptr<LiveClass>>& all() const { return classes_; }

 private:
  using Clock = std::chrono::steady_clock;

  // It is told whether the server is stopping.
  void Post(std::function<void(bool stopping)> work);
  void PostTo(const std::string& class_id, std::function<void(LiveClass&)> work);
  void Serve(const std::stop_token& stop);
  void Tick();
  void FollowUp();

  ExerciseIndex index_;
  ClassServices services_;
  std::vector<std::unique_ptr<LiveClass>> classes_;  // Oldest first.
  std::set<LiveClass*> touched_;

  std::mutex mutex_;  // Guards the rest.
  std::condition_variable_any arrived_;
  std::deque<std::function<void(bool)>> queue_;
  std::map<std::pair<std::string, std::string>, runtime::TokenBucket> allowances_;
  bool stopped_ = false;
  std::jthread thread_;
};

}  // namespace seinhuis::classes
