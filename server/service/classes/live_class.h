#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "server/service/access/join_addresses.h"
#include "server/service/classes/class_state.h"
#include "server/service/classes/endings.h"
#include "server/service/classes/exercise_index.h"
#include "server/service/classes/monitor.h"
#include "server/service/classes/watchers.h"
#include "server/service/hosting/registry.h"

namespace seinhuis::classes {

// What all the classes of one server work with.
struct ClassServices {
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
  LiveClass(ClassServices& services, ClassState state);

  [[nodiscard]] ClassServices& services() const { return services_; }
  [[nodiscard]] const ClassState& state() const { return state_; }
  [[nodiscard]] Watchers& watchers() { return watchers_; }
  [[nodiscard]] const Watchers& watchers() const { return watchers_; }
  [[nodiscard]] const Monitor& monitor() const { return monitor_; }
  [[nodiscard]] Endings& endings() { return endings_; }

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

  // Has the monitor ask each exercise how it stands, or one.
  void Refresh();
  void Refresh(const Crew& crew);
  [[nodiscard]] v1::Tile::Link LinkOf(const Trainee& trainee) const;

  // Each gives what the authenticator holds for that code.
  [[nodiscard]] access::Caller RoomCaller() const;
  [[nodiscard]] access::Caller CallerOf(const Trainee& trainee) const;
  [[nodiscard]] bool HasGoodCode(const access::Caller& caller) const;

  // The instructor's latest message to all, by trainee, for those who had no exercise to get it in.
  [[nodiscard]] std::map<std::string, std::string>& messages() { return messages_; }
  [[nodiscard]] const std::map<std::string, std::string>& messages() const { return messages_; }

 private:
  [[nodiscard]] rpc::Result<> Write(ClassState draft, std::vector<v1::Attempt> attempts,
                                    bool deletes);
  void UpdateAccess(const ClassState& before);
  void SendAway(const access::Caller& trainee) const;
  void RefreshCrews(std::span<const Crew> crews);

  ClassServices& services_;
  ClassState state_;
  bool deleted_ = false;
  std::optional<std::vector<v1::Attempt>> attempts_;  // Oldest first.
  Watchers watchers_;
  Monitor monitor_{services_.registry, services_.shared.journal.reader()};
  Endings endings_{*this};
  std::map<std::string, std::string> messages_;
};

}  // namespace seinhuis::classes
