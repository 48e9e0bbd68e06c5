#pragma once

#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <set>
#include <shared_mutex>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <unordered_map>
#include <utility>

#include "server/service/access/caller.h"
#include "server/service/access/codes.h"
#include "server/transport/runtime/token_bucket.h"

namespace seinhuis::access {

enum class Denial : std::uint8_t { kUnknown, kThrottled };

// Knows the secrets that are good now, and who has been guessing. Thread-safe.
//
// A class may share one address with a guesser, so a long code is always let in: at 80 bits it is
// safe at any rate. A room's code is short, and the token may be a weak one that a person chose. So
// an address that has used up its guesses gets no further tries at those, unless it has shown the
// same one before.
class Authenticator {
 public:
  using Clock = runtime::TokenBucket::Clock;
  static constexpr int kGuessesAtOnce = 20;
  static constexpr int kGuessesPerSecond = 2;

  Authenticator(std::string token, const Key& key);

  // `peer` gives the caller's address, and is not called for a good long code.
  [[nodiscard]] tl::expected<Caller, Denial> Admit(std::string_view secret,
                                                   const std::function<std::string()>& peer,
                                                   Clock::time_point now);

  // `holder` is anybody but the instructor.
  [[nodiscard]] std::string CodeOf(const Caller& holder) const;
  // A seat's two codes come and go together.
  void Issue(const Caller& holder);
  void Withdraw(const Caller& holder);

  // Whether a trainee who was admitted earlier still has that code, and that place.
  [[nodiscard]] bool IsCurrent(const Caller& trainee) const;

 private:
  [[nodiscard]] std::optional<Caller> HolderOf(std::string_view secret, std::size_t letters) const;
  tl::expected<Caller, Denial> TryGuessable(std::string_view secret, const std::string& peer,
                                            Clock::time_point now);

  const std::string token_;
  const Key key_;

  mutable std::shared_mutex codes_mutex_;
  std::unordered_map<std::string, Caller> codes_;
  std::unordered_map<std::string, Caller> trainees_;  // By id.

  std::mutex peers_mutex_;
  std::unordered_map<std::string, runtime::TokenBucket> guessers_;
  std::set<std::pair<std::string, std::string>> shown_;  // An address, and a room's code or "".
};

}  // namespace seinhuis::access
