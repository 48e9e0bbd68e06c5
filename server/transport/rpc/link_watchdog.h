#pragma once

#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <thread>

#include "server/transport/runtime/slow_link.h"

namespace seinhuis::rpc {

// Ends a gRPC connection that carries a stream, once its client has gone silent. gRPC pings, but
// its own time-out cannot tell a dead link from a slow one that is busy. Thread-safe.
//
// A `peer` is as gRPC names it: "ipv4:192.0.2.7:51234".
class LinkWatchdog {
 public:
  using Clock = runtime::SlowLink::Clock;

  // Longer than between heartbeats, so a client that acknowledges those is not pinged as well.
  static constexpr std::chrono::milliseconds kPingAfter{2000};
  static constexpr std::chrono::milliseconds kSilence{4400};

  LinkWatchdog();

  // gRPC owns the socket, and may close it at any time.
  void Add(int socket);

  // The peer's link is watched while the result is kept.
  [[nodiscard]] std::shared_ptr<const void> Watch(const std::string& peer);

  // Need only be told of large messages.
  void Sending(const std::string& peer, std::size_t bytes);

 private:
  struct Link {
    int socket = 0;
    std::uint64_t cookie = 0;  // Tells the socket from a later one with its number.
    Clock::time_point due;
    std::weak_ptr<const void> streams;
    runtime::SlowLink slow;
  };

  void Run(const std::stop_token& stop);
  // Returns whether the link lives.
  static bool Check(Link& link, Clock::time_point now);

  std::mutex mutex_;
  std::condition_variable_any never_;  // Waiting on it is a sleep that a stop cuts short.
  std::map<std::string, Link> links_;  // By peer.
  std::jthread thread_;
};

}  // namespace seinhuis::rpc
