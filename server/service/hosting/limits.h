#pragma once

#include <chrono>
#include <cstddef>
#include <optional>

namespace seinhuis::hosting {

struct Limits {
  std::size_t exercises = 5000;  // That have not ended.
  std::size_t connections = 10000;
  std::size_t watchers = 20000;  // Streams of updates, seats' included.
  std::size_t watchers_per_code = 256;
  int commands_per_second = 1000;  // For each seat, beyond which it is slowed; 0 for any number.
  std::chrono::milliseconds stale_after{5000};
  std::chrono::milliseconds silent_after{8000};   // A client that has stopped calling Attend.
  std::chrono::milliseconds keep_seat{60'000};    // For somebody whose link is down.
  std::chrono::milliseconds keep_drill{600'000};  // That nobody steps.
  std::optional<std::chrono::days> keep_ended;    // After which an exercise is deleted.
};

}  // namespace seinhuis::hosting
