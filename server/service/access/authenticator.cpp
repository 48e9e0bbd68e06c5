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
  if (auto holder = HolderOf(secret, kCodeLetters)) return std::move(*holder);
  return TryGuessable(secret, peer(), now);
}

std::optional<Caller> Authenticator::HolderOf(std::string_view secret, std::size_t letters) const {
  const auto code = RespellCode(secret, letters);
  if (!code) return std::nullopt;
  const std::shared_lock lock(codes_mutex_);
  const auto found = codes_.find(*code);
  return found == codes_.end() ? std::nullopt : std::optional(found->second);
}

tl::expected<Caller, Denial> Authenticator::TryGuessable(std::string_view secret,
                                                         const std::string& peer,
                                                         Clock::time_point now) {
  const std::optional<Caller> right = !token_.empty() && SameSecret(secret, token_)
                                          ? Caller{.role = Role::kInstructor}
                                          : HolderOf(secret, kRoomCodeLetters);
  // A room's new code has yet to be shown, even by an address that knew the old one.
  const auto showing = [&] {
    return std::pair(peer, right->is_instructor() ? "" : CodeOf(*right));
  };
  const std::scoped_lock lock(peers_mutex_);
  if (right && shown_.contains(showing())) return *right;

  if (guessers_.size() >= kMostPeers) {
    std::erase_if(guessers_, [&](const auto& guesser) { return guesser.second.IsFull(now); });
  }
  // Beyond the addresses that are remembered, all share one allowance.
  const bool remembered = guessers_.size() < kMostPeers || guessers_.contains(peer);
  auto& guesses = guessers_.try_emplace(remembered ? peer : "", kGuessesPerSecond, kGuessesAtOnce)
                      .first->second;
  if (!guesses.Take(now)) return tl::unexpected(Denial::kThrottled);
  if (!right) return tl::unexpected(Denial::kUnknown);

  if (shown_.size() >= kMostPeers) shown_.clear();
  shown_.insert(showing());
  return *right;
}

std::string Authenticator::CodeOf(const Caller& holder) const {
  if (holder.role == Role::kRoom) {
    return DeriveCode(key_, holder.class_id, "the room", holder.revocations, kRoomCodeLetters);
  }
  if (holder.is_trainee()) {
    return DeriveCode(key_, holder.class_id, "trainee " + holder.trainee, holder.revocations);
  }
  const std::string seat = holder.by_instructors_code ? holder.seat + "\ninstructor" : holder.seat;
  return DeriveCode(key_, holder.exercise, seat, holder.revocations);
}

void Authenticator::Issue(const Caller& holder) {
  const std::scoped_lock lock(codes_mutex_);
  for (const Caller& one : WithInstructorsCode(holder)) codes_.insert_or_assign(CodeOf(one), one);
  if (holder.is_trainee()) trainees_.insert_or_assign(holder.trainee, holder);
}

void Authenticator::Withdraw(const Caller& holder) {
  const std::scoped_lock lock(codes_mutex_);
  for (const Caller& one : WithInstructorsCode(holder)) codes_.erase(CodeOf(one));
  // Their next code may have been issued already.
  const auto known = trainees_.find(holder.trainee);
  if (known != trainees_.end() && known->second.revocations == holder.revocations)
    trainees_.erase(known);
}

bool Authenticator::IsCurrent(const Caller& trainee) const {
  const std::shared_lock lock(codes_mutex_);
  const auto found = trainees_.find(trainee.trainee);
  return found != trainees_.end() && found->second == trainee;
}

}  // namespace seinhuis::access
