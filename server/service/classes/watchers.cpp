#include "server/service/classes/watchers.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "server/service/classes/refuse.h"

namespace seinhuis::classes {
namespace {

constexpr std::size_t kMostBacklog = std::size_t{256} << 10;

}  // namespace

rpc::Result<> Watchers::Add(Watcher watcher) {
  const access::Caller& caller = watcher.caller;
  const auto with_this_code = std::ranges::count_if(watchers_, [&](const Watcher& other) {
    return other.caller.role == caller.role && other.caller.trainee == caller.trainee;
  });
  if (!caller.is_instructor() &&
      with_this_code >= (caller.is_trainee() ? kMostPerTrainee : kMostAtTheDoor)) {
    return Refuse(rpc::Code::kResourceExhausted, "too many pages are open with this code",
                  "er staan te veel pagina's open met deze code");
  }
  watchers_.push_back(std::move(watcher));
  return {};
}

void Watchers::Dismiss(const std::function<bool(const Watcher&)>& which,
                       const rpc::Status& status) {
  std::erase_if(watchers_, [&](const Watcher& watcher) {
    if (!which(watcher)) return false;
    if (watcher.caller.is_trainee()) NoteSeen(watcher.caller.trainee);
    watcher.call->Finish(status);
    return true;
  });
}

void Watchers::Show(const std::function<std::string(const Watcher&)>& show,
                    const std::function<void(const Watcher&, std::string&)>& stamp) {
  for (Watcher& watcher : watchers_) {
    if (watcher.call->backlog() > kMostBacklog) continue;
    std::string message = show(watcher);
    if (message == watcher.sent) continue;
    watcher.sent = message;
    stamp(watcher, message);
    watcher.call->Write(std::make_shared<const std::string>(std::move(message)));
  }
}

bool Watchers::HasWall() const {
  return std::ranges::count(watchers_, Watcher::Subject::kWall, &Watcher::subject) > 0;
}

v1::Tile::Link Watchers::LinkOf(const std::string& trainee) const {
  const auto is_theirs = [&](const Watcher& watcher) { return watcher.caller.trainee == trainee; };
  if (std::ranges::any_of(watchers_, is_theirs)) return v1::Tile::LINK_UP;
  const auto seen = seen_.find(trainee);
  return seen != seen_.end() && Clock::now() < seen->second + kLostFor ? v1::Tile::LINK_LOST
                                                                       : v1::Tile::LINK_ABSENT;
}

}  // namespace seinhuis::classes
