#pragma once

#include <chrono>
#include <map>

#include "server/service/hosting/recoverable_state.h"

namespace seinhuis::hosting {

// Whether the people in one exercise's seats are looking at their posts, by what their clients say.
// It is kept in memory only, and changes nothing but what is shown. Not thread-safe.
class Attention {
 public:
  using Clock = std::chrono::steady_clock;

  explicit Attention(Clock::duration silent_after) : silent_after_(silent_after) {}

  // `connection` is the join that has the post now.
  void Hear(PostRef post, ConnectionId connection, bool looking, Clock::time_point now);

  // A client that has never said anything is taken to be looking, and one that has stopped is not.
  [[nodiscard]] bool IsLooking(PostRef post, const Occupant& occupant, Clock::time_point now) const;

 private:
  struct Heard {
    ConnectionId connection = 0;
    bool looking = true;
    Clock::time_point at;
  };

  const Clock::duration silent_after_;
  std::map<PostRef, Heard> latest_;
};

}  // namespace seinhuis::hosting
