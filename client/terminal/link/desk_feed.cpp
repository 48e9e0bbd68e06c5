#include "client/terminal/link/desk_feed.h"

namespace seinhuis::terminal {
namespace {

constexpr std::chrono::milliseconds kBetweenDeskTries{200};
// A desk is sent only when it changes. Pings tell whether the link is up.
constexpr std::chrono::hours kLongestQuiet{24};

}  // namespace

DeskFeed::DeskFeed(std::unique_ptr<Server> server, std::string language,
                   std::function<void()> changed)
    : server_(std::move(server)), changed_(std::move(changed)) {
  request_.set_language(std::move(language));
}

Result<std::unique_ptr<DeskFeed>> DeskFeed::Begin(const Server& server, std::string language,
                                                  std::function<void()> changed) {
  Result<std::unique_ptr<Server>> own = server.ConnectWithPings();
  if (!own) return tl::unexpected(own.error());
  std::unique_ptr<DeskFeed> feed(
      new DeskFeed(std::move(*own), std::move(language), std::move(changed)));
  std::unique_ptr<Stream<v1::Desk>> stream = feed->server_->Open(feed->request_);
  feed->desk_ = stream->Next();
  if (!feed->desk_) return tl::unexpected(feed->desk_.error());
  feed->follower_ = std::jthread(std::bind_front(&DeskFeed::Follow, feed.get()), std::move(stream));
  return feed;
}

Result<v1::Desk> DeskFeed::desk() const {
  const std::lock_guard lock(mutex_);
  return desk_;
}

void DeskFeed::Follow(const std::stop_token& stop, std::unique_ptr<Stream<v1::Desk>> stream) {
  for (bool over = false; !over;) {
    stream->set_patience(kLongestQuiet);
    Result<v1::Desk> desk = stream->Next(stop);
    if (!desk && IsPassing(desk.error())) {
      stream.reset();
      do {
        if (stop.stop_requested()) return;
        std::this_thread::sleep_for(kBetweenDeskTries);
      } while (!server_->Reconnect(stop));
      stream = server_->Open(request_);
      continue;
    }
    over = !desk;
    {
      const std::lock_guard lock(mutex_);
      desk_ = std::move(desk);
    }
    changed_();
  }
}

}  // namespace seinhuis::terminal
