#include "server/service/access/authenticator.h"

#include <utility>
#include <vector>

namespace seinhuis::access {
namespace {

constexpr std::size_t kMostPeers = 4096;

std::vector<Caller> WithInstructorsCode(const Caller& holder) {
  std::vector holders = {holder};
  if (holder.role == Role::kSeat) holders.emplace_back(holder).by_instructors_code = true;
  return holders;
}

}  // namespace

Authenticator::Authenticator(std::string token, const Key& key)
    : token_(std::move(token)), key_(key) {}

tl::expected<Caller, Denial> Authenticator::Admit(std::string_view secret,
                                                  const std::function<std::string()>& peer,
                                                  Clock::time_point now) {
  if (const auto code = RespellCode(secret)) {
    const std::shared_lock lock(codes_mutex_);
    if (const auto found = codes_.find(*code); found != codes_.end()) return found->second;
  }
  return TryToken(secret, peer(), now);
}

tl::expected<Caller, Denial> Authenticator::TryToken(std::string_view secret, std::string peer,
                                                     Clock::time_point now) {
  const bool right = !token_.empty() && SameSecret(secret, token_);
  const std::scoped_lock lock(peers_mutex_);
  if (right && instructors_.contains(peer)) return Caller{.role = Role::kInstructor};

  if (guessers_.size() >= kMostPeers) {
    std::erase_if(guessers_, [&](const auto& guesser) { return guesser.second.IsFull(now); });
  }
  // Beyond the addresses that are remembered, all share one allowance.
  const bool remembered = guessers_.size() < kMostPeers || guessers_.contains(peer);
  auto& guesses = guessers_.try_emplace(remembered ? peer : "", kGuessesPerSecond, kGuessesAtOnce)
                      .first->second;
  if (!guesses.Take(now)) return tl::unexpected(Denial::kThrottled);
  if (!right) return tl::unexpected(Denial::kUnknown);

  if (instructors_.size() >= kMostPeers) instructors_.clear();
  instructors_.insert(std::move(peer));
  return Caller{.role = Role::kInstructor};
}

std::string Authenticator::CodeOf(const Caller& holder) const {
  const std::string seat = holder.by_instructors_code ? holder.seat + "\ninstructor" : holder.seat;
  return DeriveCode(key_, holder.exercise, seat, holder.revocations);
}

void Authenticator::Issue(const Caller& holder) {
  const std::scoped_lock lock(codes_mutex_);
  for (const Caller& one : WithInstructorsCode(holder)) codes_.insert_or_assign(CodeOf(one), one);
}

void Authenticator::Withdraw(const Caller& holder) {
  const std::scoped_lock lock(codes_mutex_);
  for (const Caller& one : WithInstructorsCode(holder)) codes_.erase(CodeOf(one));
}

}  // namespace seinhuis::access
