#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "client/terminal/link/scene.h"
#include "client/terminal/link/server.h"

namespace seinhuis::terminal {

// Being present at an exercise, in a seat or watching. A thread of its own follows the server's
// updates, and finds the way back after a lost link. Every method may be called from any thread.
class Feed {
 public:
  struct Options {
    bool take_seat = false;
    std::string exercise;  // Empty where the code implies it.
    std::string post;      // Likewise; for a watcher, empty for all that the code may see.
    std::string name;
    std::string language;  // In which the server says why it refuses a name.
    // Called from the following thread whenever `Look` would show something new.
    std::function<void()> changed = [] {};
  };

  // How things stand.
  struct State {
    Scene scene;
    std::string name;  // The operator's, as the audit has it.
    bool link_up = false;
    std::optional<Failure> over;  // Set for good once the exercise has ended or the seat is gone.
    std::chrono::steady_clock::time_point heard;  // When the last update arrived.

    // The exercise's clock, carried on from that update.
    [[nodiscard]] std::int64_t ClockNow() const;
  };

  // Returns once the scene is complete. `server` must outlive the feed.
  [[nodiscard]] static Result<std::unique_ptr<Feed>> Begin(Server& server, Options options);
  ~Feed();

  // Frees the seat, and makes every wait below give up.
  void Leave();

  [[nodiscard]] std::optional<Failure> over();
  // Runs `look` while no update can come between.
  void Look(const std::function<void(State&)>& look);
  // Waits until `holds`, or until it is over, and says whether it holds.
  bool Await(const std::function<bool(const State&)>& holds);

  // Gives a statement its id and the time at which it was meant.
  [[nodiscard]] v1::ActRequest Prepare(std::string statement, std::string post);
  // Sends it again and again until the server answers, or the link has long been down. It acts
  // once at most, and the server refuses it if it arrives late.
  [[nodiscard]] Result<v1::ActResponse> Act(v1::ActRequest request);

 private:
  using Clock = std::chrono::steady_clock;

  Feed(Server& server, Options options);

  [[nodiscard]] std::unique_ptr<UpdateStream> OpenStream(bool again);
  // Tries until the server is back; null if it is over first.
  [[nodiscard]] std::unique_ptr<UpdateStream> ReopenStream(const std::stop_token& stop);
  void Follow(const std::stop_token& stop, std::unique_ptr<UpdateStream> stream);
  void Take(const v1::Update& update);
  void Change(const std::function<void()>& change);

  Server& server_;
  const Options options_;
  const std::string client_id_;

  std::mutex mutex_;
  std::condition_variable changed_;
  State state_;
  std::uint64_t connection_ = 0;
  std::uint64_t commands_ = 0;
  std::int64_t server_time_ms_ = 0;  // When the last update was made.

  std::jthread follower_;
};

}  // namespace seinhuis::terminal
