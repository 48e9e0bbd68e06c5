#include "server/service/hosting/attention.h"

namespace seinhuis::hosting {

void Attention::Hear(PostRef post, ConnectionId connection, bool looking, Clock::time_point now) {
  latest_[post] = {connection, looking, now};
}

bool Attention::IsLooking(PostRef post, const Occupant& occupant, Clock::time_point now) const {
  const auto found = latest_.find(post);
  if (found == latest_.end() || found->second.connection != occupant.connection) return true;
  return found->second.looking && now - found->second.at < silent_after_;
}

}  // namespace seinhuis::hosting
