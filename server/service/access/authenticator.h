#pragma once

#include <cstdint>
#include <functional>
#include <mutex>
#include <set>
#include <shared_mutex>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <unordered_map>

#include "server/service/access/caller.h"
#include "server/service/access/codes.h"
#include "server/transport/runtime/token_bucket.h"

namespace seinhuis::access {

enum class Denial : std::uint8_t { kUnknown, kThrottled };

// Knows the secrets that are good now, and who has been guessing. Thread-safe.
//
// A class may share one address with a guesser, so a good code is always let in: at 80 bits it is
// safe at any rate. The token may be a weak one that a person chose, so an address that has used up
// its guesses gets no further tries at it, unless it has shown the token before.
class Authenticator {
 public:
  using Clock = runtime::TokenBucket::Clock;
  static constexpr int kGuessesAtOnce = 20;
  static constexpr int kGuessesPerSecond = 2;

  Authenticator(std::string token, const Key& key);

  // `peer` gives the caller's address, and is not called for a good code.
  [[nodiscard]] tl::expected<Caller, Denial> Admit(std::string_view secret,
                                                   const std::function<std::string()>& peer,
                                                   Clock::time_point now);

  // `holder` is a seat or an observer.
  [[nodiscard]] std::string CodeOf(const Caller& holder) const;
  // A seat's two codes come and go together.
  void Issue(const Caller& holder);
  void Withdraw(const Caller& holder);

 private:
  tl::expected<Caller, Denial> TryToken(std::string_view secret, std::string peer,
                                        Clock::time_point now);

  const std::string token_;
  const Key key_;

  std::shared_mutex codes_mutex_;
  std::unordered_map<std::string, Caller> codes_;

  std::mutex peers_mutex_;
  std::unordered_map<std::string, runtime::TokenBucket> guessers_;
  std::set<std::string> instructors_;
};

}  // namespace seinhuis::access
