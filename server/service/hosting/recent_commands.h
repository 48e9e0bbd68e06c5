#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "db/journal/record.h"

namespace seinhuis::hosting {

// FNV-1a. It is stored, so it must never change.
[[nodiscard]] std::uint64_t Fingerprint(std::string_view id);

// Which record answered each of the latest commands, so that a retry acts once. Every post has its
// own list: however fast one acts, it cannot make the server forget another's commands.
struct RecentCommands {
  static constexpr std::size_t kPerPost = 256;

  struct Answered {
    std::uint64_t fingerprint = 0;
    db::Seq seq = 0;
  };

  // `post` is empty for what the instructor does to the exercise. An empty id is never found.
  [[nodiscard]] std::optional<db::Seq> Find(std::string_view post, std::string_view id) const;
  void Add(const std::string& post, std::string_view id, db::Seq seq);

  std::map<std::string, std::deque<Answered>, std::less<>> by_post;  // Oldest first.
};

}  // namespace seinhuis::hosting
