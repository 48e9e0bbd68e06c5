#pragma once

#include <array>
#include <atomic>
#include <chrono>
#include <cstdint>
#include <list>
#include <string>
#include <thread>

namespace seinhuis::durability {

// A TCP relay between two ports on loopback, whose link can be made to fail.
class Proxy {
 public:
  enum Direction : std::uint8_t { kToServer, kToClient };

  // `server` is 127.0.0.1:PORT.
  explicit Proxy(const std::string& server);
  ~Proxy();

  [[nodiscard]] std::string address() const;

  // Nothing gets through that way, not even the end of a connection, and neither side is told.
  void Silence(Direction direction) { silent_[direction] = true; }

  // What was held up arrives after all, also from connections that their client has given up.
  void Restore() { silent_[kToServer] = silent_[kToClient] = false; }

  // The next `bytes` in each direction go no faster than this, and wait in the kernel's buffers.
  void Throttle(int bytes_per_second, std::int64_t bytes) {
    bytes_per_second_ = bytes_per_second;
    slow_bytes_[kToServer] = slow_bytes_[kToClient] = bytes;
  }

  // Ends every connection, losing what was held up. Returns once that is done.
  void Cut();

 private:
  // Direction d reads from sockets[d] and writes to the other.
  struct Relay {
    std::array<int, 2> sockets;
    std::array<bool, 2> ended{};
  };

  void Run(const std::stop_token& stop);
  [[nodiscard]] bool IsOpen(const Relay& relay, Direction direction) const;
  void Accept();
  void Pass(Relay& relay, Direction direction);
  void Drop(bool all);

  std::uint16_t server_port_;
  int listener_;
  std::list<Relay> relays_;
  std::array<std::atomic<bool>, 2> silent_{};
  std::atomic<int> bytes_per_second_ = 0;
  std::array<std::atomic<std::int64_t>, 2> slow_bytes_{};
  std::array<std::chrono::steady_clock::time_point, 2> busy_until_{};
  std::atomic<bool> cutting_ = false;
  std::jthread thread_;
};

}  // namespace seinhuis::durability
