#include "server/hosting/recent_commands.h"

#include <algorithm>

namespace seinhuis::hosting {

std::uint64_t Fingerprint(std::string_view id) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : id) hash = (hash ^ byte) * 0x100000001b3;
  return hash;
}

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
