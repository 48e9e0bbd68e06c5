#include "server/transport/rpc/link_watchdog.h"

#include <fmt/format.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>

#include <array>

namespace seinhuis::rpc {
namespace {

constexpr std::chrono::milliseconds kShortestSleep{50};
constexpr std::chrono::seconds kOverslept{1};

// 0 if it is no socket.
std::uint64_t CookieOf(int socket) {
  std::uint64_t cookie = 0;
  socklen_t size = sizeof cookie;
  ::getsockopt(socket, SOL_SOCKET, SO_COOKIE, &cookie, &size);
  return cookie;
}

// Without the zone of a link-local address, which gRPC and the system write differently.
std::string KeyOfPeer(const std::string& peer) {
  const std::size_t zone = peer.find("%25");
  return zone == std::string::npos ? peer : peer.substr(0, zone) + peer.substr(peer.rfind("%5D"));
}

std::string KeyOfSocket(int socket) {
  sockaddr_storage storage{};
  auto* const address = reinterpret_cast<sockaddr*>(&storage);
  socklen_t size = sizeof storage;
  std::array<char, NI_MAXHOST> name{};
  std::array<char, NI_MAXSERV> port{};
  if (::getpeername(socket, address, &size) != 0 ||
      ::getnameinfo(address, size, name.data(), name.size(), port.data(), port.size(),
                    NI_NUMERICHOST | NI_NUMERICSERV) != 0) {
    return "";
  }
  std::string_view host = name.data();
  host = host.substr(0, host.find('%'));
  if (host.find('.') == std::string_view::npos) {
    return fmt::format("ipv6:%5B{}%5D:{}", host, port.data());
  }
  return fmt::format("ipv4:{}:{}", host.substr(host.rfind(':') + 1), port.data());
}

}  // namespace

LinkWatchdog::LinkWatchdog() : thread_([this](const std::stop_token& stop) { Run(stop); }) {}

void LinkWatchdog::Add(int socket) {
  const std::string key = KeyOfSocket(socket);
  const std::scoped_lock lock(mutex_);
  links_[key] = {.socket = socket, .cookie = CookieOf(socket), .due = Clock::now() + kSilence};
}

std::shared_ptr<const void> LinkWatchdog::Watch(const std::string& peer) {
  const std::scoped_lock lock(mutex_);
  const auto link = links_.find(KeyOfPeer(peer));
  if (link == links_.end()) return nullptr;
  std::shared_ptr<const void> streams = link->second.streams.lock();
  if (!streams) link->second.streams = streams = std::make_shared<bool>();
  return streams;
}

void LinkWatchdog::Sending(const std::string& peer, std::size_t bytes) {
  const std::scoped_lock lock(mutex_);
  const auto link = links_.find(KeyOfPeer(peer));
  if (link != links_.end()) link->second.slow.Sending(bytes, Clock::now());
}

void LinkWatchdog::Run(const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  for (Clock::time_point wake = Clock::now(); !stop.stop_requested();) {
    const Clock::time_point now = Clock::now();
    // A server that was suspended has pinged nobody.
    const bool overslept = now - wake > kOverslept;
    wake = now + kSilence;
    for (auto entry = links_.begin(); entry != links_.end();) {
      Link& link = entry->second;
      if (overslept) link.due = now + kSilence;
      const bool lives = link.due > now || Check(link, now);
      if (lives) wake = std::min(wake, link.due);
      entry = lives ? std::next(entry) : links_.erase(entry);
    }
    wake = std::max(wake, now + kShortestSleep);
    never_.wait_until(lock, stop, wake, [] { return false; });
  }
}

bool LinkWatchdog::Check(Link& link, Clock::time_point now) {
  tcp_info info{};
  socklen_t size = sizeof info;
  if (::getsockopt(link.socket, IPPROTO_TCP, TCP_INFO, &info, &size) != 0 ||
      CookieOf(link.socket) != link.cookie) {
    return false;
  }
  const Clock::time_point heard = now - std::chrono::milliseconds(info.tcpi_last_data_recv);
  const Clock::time_point since =
      link.streams.expired() ? now : std::max(heard, link.slow.busy_until());
  link.due = std::min(since, now) + kSilence;
  if (link.due > now) return true;
  ::shutdown(link.socket, SHUT_RDWR);
  return false;
}

}  // namespace seinhuis::rpc
