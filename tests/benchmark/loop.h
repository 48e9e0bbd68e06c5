#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>

// The load generator: any number of gRPC connections on one thread. It knows messages as bytes
// only, so every server is driven by the same code. A call that fails throws from `RunUntil`.
namespace seinhuis::bench {

using Clock = std::chrono::steady_clock;
using OnMessage = std::function<void(const std::string&)>;

struct Request {
  std::string method;  // "/package.Service/Method"
  std::string secret;
  std::string message;
};

enum class ConnectionId : std::size_t {};
enum class StreamId : std::size_t {};

class Loop {
 public:
  Loop();
  ~Loop();  // Cancels the streams.

  // A TCP connection of its own.
  ConnectionId Connect(const std::string& address);

  void Call(ConnectionId connection, const Request& request, OnMessage done);
  std::string CallAndWait(ConnectionId connection, const Request& request);

  StreamId Open(ConnectionId connection, const Request& first, OnMessage received);
  void Write(StreamId id, std::string message);

  void At(Clock::time_point when, std::function<void()> task);
  void RunUntil(const std::function<bool()>& done);
  void RunFor(Clock::duration time);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

template <typename Message>
[[nodiscard]] Message Decode(const std::string& bytes) {
  Message message;
  if (!message.ParseFromString(bytes)) throw std::runtime_error("an answer cannot be decoded");
  return message;
}

}  // namespace seinhuis::bench
