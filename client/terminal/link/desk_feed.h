#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <thread>

#include "client/terminal/link/class_methods.h"
#include "client/terminal/link/server.h"

namespace seinhuis::terminal {

// A trainee's presence in their class. A thread of its own follows what they have before them, and
// finds the way back after a lost link. Every method may be called from any thread.
class DeskFeed {
 public:
  // Returns once the desk is known. `changed` is called from the following thread.
  [[nodiscard]] static Result<std::unique_ptr<DeskFeed>> Begin(const Server& server,
                                                               std::string language,
                                                               std::function<void()> changed);

  // As last heard. It fails for good once the code has stopped being good.
  [[nodiscard]] Result<v1::Desk> desk() const;

 private:
  DeskFeed(std::unique_ptr<Server> server, std::string language, std::function<void()> changed);

  void Follow(const std::stop_token& stop, std::unique_ptr<Stream<v1::Desk>> stream);

  const std::unique_ptr<Server> server_;
  const std::function<void()> changed_;
  v1::WatchDeskRequest request_;

  mutable std::mutex mutex_;
  Result<v1::Desk> desk_;

  std::jthread follower_;
};

}  // namespace seinhuis::terminal
