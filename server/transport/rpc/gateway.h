#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

// How a transport hands the frames of proto/seinhuis/v1/server.proto to the service, without
// either knowing the other.
namespace seinhuis::rpc {

// The way out to one client. Its methods are called from any thread, never block, never call back
// into the `Session`, and do nothing once the connection has closed.
class FrameSink {
 public:
  virtual ~FrameSink() = default;

  // Queues one frame. The session bounds the queue, by counting the calls to `Session::Sent`.
  virtual void Send(std::string frame) = 0;

  // Lets the transport read the next frame, after `Session::Receive` has returned false.
  virtual void ResumeReading() = 0;

  virtual void Close() = 0;
};

// One client's calls. The transport calls it from one thread at a time, and destroys it when the
// connection closes or has gone silent (see the time-outs in docs/server.md).
class Session {
 public:
  virtual ~Session() = default;

  // Takes one frame, and returns at once. After false, read no further frame until
  // `FrameSink::ResumeReading`, which may come from another thread before this has returned.
  [[nodiscard]] virtual bool Receive(std::string_view frame) = 0;

  // A frame of this size has been written to the network.
  virtual void Sent(std::size_t bytes) = 0;
};

// Called from any thread.
class Gateway {
 public:
  virtual ~Gateway() = default;

  // `peer` is the client's IP address, without a port. Null when there are too many sessions.
  [[nodiscard]] virtual std::unique_ptr<Session> Open(std::string peer,
                                                      std::shared_ptr<FrameSink> sink) = 0;

  // Whether a request from `peer` bears the instructor's token. Wrong guesses are throttled.
  [[nodiscard]] virtual bool IsInstructor(std::string_view peer, std::string_view secret) = 0;

  // In Prometheus's text format.
  [[nodiscard]] virtual std::string Metrics() = 0;
};

}  // namespace seinhuis::rpc
