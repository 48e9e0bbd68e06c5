#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "server/service/classes/class_state.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::classes {

class LiveClass;

// Ends the exercises of one class, and gives their marks. For the classes' thread.
class Endings {
 public:
  using Then = std::function<void(const rpc::Result<>&)>;

  explicit Endings(LiveClass& live) : live_(live) {}

  // Ending takes as long as a debrief does, so these do not wait.
  void End(const std::string& exercise);
  void EndDeserted();

  // Calls `then` once no exercise is being ended, with the first failure if there was one.
  void WhenSettled(Then then);
  [[nodiscard]] bool is_settled() const { return ending_.empty(); }
  // For the server's shutdown.
  void BreakOff(const rpc::Status& status);

  // Marks the exercises that were ended from elsewhere or before a crash, and ends deserted ones.
  [[nodiscard]] rpc::Result<> Reconcile();

 private:
  void Ended(const std::string& exercise, const rpc::Result<>& outcome);
  void Tell(const rpc::Result<>& outcome);
  [[nodiscard]] rpc::Result<> GiveMarks(const std::string& exercise);

  LiveClass& live_;
  std::set<std::string> ending_;
  rpc::Result<> outcome_;  // Of those that have ended since it was last settled.
  std::vector<Then> waiting_;
};

}  // namespace seinhuis::classes
