#pragma once

#include <functional>
#include <map>
#include <memory>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "server/service/access/join_addresses.h"
#include "server/service/classes/class_state.h"
#include "server/service/classes/exercise_index.h"
#include "server/service/classes/glance.h"
#include "server/service/classes/watchers.h"
#include "server/service/hosting/assess.h"
#include "server/service/hosting/registry.h"

namespace seinhuis::classes {

class LiveClass;

// What all the classes of one server work with.
struct Surroundings {
  hosting::SharedServices& shared;
  hosting::Registry& registry;
  hosting::ScenarioCache& scenarios;
  const catalogue::Catalogue& catalogue;
  ExerciseIndex& index;
  std::function<access::JoinAddresses()> join_addresses;
  // Runs a task on the classes' thread, from any other, if that class is still there.
  std::function<void(const std::string& class_id, std::function<void(LiveClass&)>)> post;
};

// One class while the server runs. It is for the classes' thread alone, and waits for the disk.
//
// Its state changes by `Commit` only, which works out from the difference what must follow: which
// codes are good, who has to leave a seat, and which exercises end.
class LiveClass {
 public:
  LiveClass(Surroundings& around, ClassState state);

  [[nodiscard]] Surroundings& around() const { return around_; }
  [[nodiscard]] const ClassState& state() const { return state_; }
  [[nodiscard]] Watchers& watchers() { return watchers_; }
  [[nodiscard]] const Watchers& watchers() const { return watchers_; }

  // Reads the attempts, the first time. It comes before all that follows.
  [[nodiscard]] rpc::Result<> Load();
  [[nodiscard]] std::span<const v1::Attempt> attempts() const { return *attempts_; }
  [[nodiscard]] const v1::Attempt* FindAttempt(std::string_view trainee,
                                               std::string_view exercise) const;

  // Writes `draft`, with attempts that are new or reviewed. A trainee whom it lacks is forgotten.
  // If it fails, nothing has changed.
  [[nodiscard]] rpc::Result<> Commit(ClassState draft, std::vector<v1::Attempt> attempts = {});
  // Forgets everybody, and takes the class out of the database.
  [[nodiscard]] rpc::Result<> Delete();
  [[nodiscard]] bool is_deleted() const { return deleted_; }

  // Ending takes as long as a debrief does, so `End` does not wait. `then` is called once no
  // exercise of this class is being ended, with the first failure among them if there was one.
  void End(const std::string& exercise);
  void WhenSettled(std::function<void(const rpc::Result<>&)> then);
  [[nodiscard]] bool is_settled() const { return ending_.empty(); }
  // For the server's shutdown: finishes every stream, and whatever waits for an ending.
  void Close(const rpc::Status& status);
  // Marks the exercises that have ended, and ends those that nobody is left in.
  [[nodiscard]] rpc::Result<> Reconcile();

  // Asks each exercise how it stands, or one.
  void Look();
  void Look(const Crew& crew);
  [[nodiscard]] const Glance& GlanceAt(const Crew& crew) const;
  // As of the latest look while the wall was watched.
  [[nodiscard]] std::span<const debrief::Operator> OperatorsIn(const Crew& crew) const;
  [[nodiscard]] v1::Crew::Phase PhaseOf(const Crew& crew) const;
  [[nodiscard]] v1::Tile::Link LinkOf(const Trainee& trainee) const;

  // As the authenticator knows them.
  [[nodiscard]] access::Caller RoomHolder() const;
  [[nodiscard]] access::Caller HolderOf(const Trainee& trainee) const;
  [[nodiscard]] bool HasGoodCode(const access::Caller& caller) const;

  // The instructor's latest message to all, by trainee, for those who had no exercise to get it in.
  std::map<std::string, std::string> messages;

 private:
  struct Followed {
    Glance glance;
    std::unique_ptr<hosting::RunningAssessment> assessment;
    std::vector<debrief::Operator> operators;
  };

  [[nodiscard]] rpc::Result<> Write(ClassState draft, std::vector<v1::Attempt> attempts,
                                    bool deletes);
  void Adopt(const ClassState& before);
  void SendAway(const access::Caller& trainee) const;
  void EndDeserted();
  void Ended(const std::string& exercise, const rpc::Result<>& outcome);
  [[nodiscard]] rpc::Result<> Mark(const std::string& exercise);
  void LookAt(std::span<const Crew> crews);

  Surroundings& around_;
  ClassState state_;
  bool deleted_ = false;
  std::optional<std::vector<v1::Attempt>> attempts_;  // Oldest first.
  Watchers watchers_;
  std::map<std::string, Followed> followed_;  // By exercise.

  std::set<std::string> ending_;
  rpc::Result<> endings_;
  std::vector<std::function<void(const rpc::Result<>&)>> waiting_for_endings_;
};

}  // namespace seinhuis::classes
