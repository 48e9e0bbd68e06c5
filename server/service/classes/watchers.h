#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "seinhuis/v1/class.pb.h"
#include "server/service/access/caller.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::classes {

struct Watcher {
  enum class Subject : std::uint8_t { kRoom, kWall, kDesk };

  Subject subject{};
  access::Caller caller;
  rpc::CallPtr call;
  std::string trainee;  // Whose desk.
  std::string sent;     // The latest message, encoded.
};

// The open streams of one class, and so also who is present. Not thread-safe.
class Watchers {
 public:
  using Clock = std::chrono::steady_clock;

  static constexpr std::ptrdiff_t kMostPerTrainee = 8;
  static constexpr std::ptrdiff_t kMostAtTheDoor = 256;
  static constexpr std::chrono::minutes kLostFor{10};  // After which a trainee is simply absent.

  [[nodiscard]] rpc::Result<> Add(Watcher watcher);
  // Finishes the streams for which `which` holds.
  void Dismiss(const std::function<bool(const Watcher&)>& which, const rpc::Status& status);

  // Sends each what `show` gives for it, unless it has that already or is behind. `stamp` may add
  // to a message that is sent, without making it count as changed.
  void Show(const std::function<std::string(const Watcher&)>& show,
            const std::function<void(const Watcher&, std::string&)>& stamp);

  [[nodiscard]] bool empty() const { return watchers_.empty(); }
  [[nodiscard]] bool HasWall() const;

  // For a trainee who has their seat without watching their desk, as at a terminal.
  void NoteSeen(const std::string& trainee) { seen_[trainee] = Clock::now(); }
  [[nodiscard]] v1::Tile::Link LinkOf(const std::string& trainee) const;

 private:
  std::vector<Watcher> watchers_;
  std::map<std::string, Clock::time_point> seen_;
};

}  // namespace seinhuis::classes
