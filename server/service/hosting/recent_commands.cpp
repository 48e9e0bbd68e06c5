#include "server/service/hosting/recent_commands.h"

#include <algorithm>

#include "server/base/fnv.h"

namespace seinhuis::hosting {

std::uint64_t Fingerprint(std::string_view id) { return Fnv1a(id); }

std::optional<db::Seq> RecentCommands::Find(std::string_view post, std::string_view id) const {
  const auto list = by_post.find(post);
  if (id.empty() || list == by_post.end()) return std::nullopt;
  const auto found = std::ranges::find(list->second, Fingerprint(id), &Answered::fingerprint);
  if (found == list->second.end()) return std::nullopt;
  return found->seq;
}

void RecentCommands::Add(const std::string& post, std::string_view id, db::Seq seq) {
  if (id.empty()) return;
  std::deque<Answered>& list = by_post[post];
  if (list.size() >= kPerPost) list.pop_front();
  list.push_back({Fingerprint(id), seq});
}

}  // namespace seinhuis::hosting
