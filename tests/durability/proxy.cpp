#include "tests/durability/proxy.h"

#include <fmt/format.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <unistd.h>

#include <system_error>
#include <vector>

namespace seinhuis::durability {
namespace {

constexpr int kGlanceMs = 5;  // How soon the relay sees that it has been told something.

int LoopbackSocket(std::uint16_t port, int (*attach)(int, const sockaddr*, socklen_t)) {
  const int socket = ::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
  const sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
  if (attach(socket, reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
    throw std::system_error(errno, std::generic_category(), "proxy");
  }
  return socket;
}

}  // namespace

Proxy::Proxy(const std::string& server)
    : server_port_(std::stoi(server.substr(server.find(':') + 1))),
      listener_(LoopbackSocket(0, ::bind)) {
  ::listen(listener_, SOMAXCONN);
  thread_ = std::jthread([this](const std::stop_token& stop) { Run(stop); });
}

Proxy::~Proxy() {
  thread_ = {};
  Drop(/*all=*/true);
  ::close(listener_);
}

std::string Proxy::address() const {
  sockaddr_in address{};
  socklen_t size = sizeof address;
  ::getsockname(listener_, reinterpret_cast<sockaddr*>(&address), &size);
  return fmt::format("127.0.0.1:{}", ntohs(address.sin_port));
}

void Proxy::Cut() {
  cutting_ = true;
  cutting_.wait(true);
}

// A silent direction is simply not read, so the kernel keeps its bytes.
void Proxy::Run(const std::stop_token& stop) {
  while (!stop.stop_requested()) {
    std::vector<pollfd> watched = {{listener_, POLLIN}};
    for (const Relay& relay : relays_) {
      for (const Direction way : {kToServer, kToClient}) {
        if (IsOpen(relay, way)) watched.push_back({relay.sockets[way], POLLIN});
      }
    }
    ::poll(watched.data(), watched.size(), kGlanceMs);
    if (watched.front().revents != 0) Accept();
    for (Relay& relay : relays_) {
      for (const Direction way : {kToServer, kToClient}) Pass(relay, way);
    }
    const bool cutting = cutting_;
    Drop(cutting);
    if (cutting) {
      cutting_ = false;
      cutting_.notify_all();
    }
  }
}

bool Proxy::IsOpen(const Relay& relay, Direction direction) const {
  return !silent_[direction] && !relay.ended[direction] &&
         std::chrono::steady_clock::now() >= busy_until_[direction];
}

void Proxy::Accept() {
  const Relay& relay =
      relays_.emplace_back(Relay{{::accept4(listener_, nullptr, nullptr, SOCK_CLOEXEC),
                                  LoopbackSocket(server_port_, ::connect)}});
  const int on = 1;
  for (const int socket : relay.sockets)
    ::setsockopt(socket, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
}

void Proxy::Pass(Relay& relay, Direction direction) {
  if (!IsOpen(relay, direction)) return;
  const int from = relay.sockets[direction];
  const int to = relay.sockets[1 - direction];
  std::array<char, 16384> bytes;
  const ssize_t count = ::recv(from, bytes.data(), bytes.size(), MSG_DONTWAIT);
  if (count > 0) {
    ::send(to, bytes.data(), count, MSG_NOSIGNAL);
    if (slow_bytes_[direction] > 0) {
      slow_bytes_[direction] -= count;
      busy_until_[direction] = std::chrono::steady_clock::now() +
                               std::chrono::microseconds(count * 1'000'000 / bytes_per_second_);
    }
  } else if (count == 0 || errno != EAGAIN) {
    ::shutdown(to, SHUT_WR);
    relay.ended[direction] = true;
  }
}

void Proxy::Drop(bool all) {
  relays_.remove_if([&](const Relay& relay) {
    if (!all && !(relay.ended[kToServer] && relay.ended[kToClient])) return false;
    for (const int socket : relay.sockets) ::close(socket);
    return true;
  });
}

}  // namespace seinhuis::durability
