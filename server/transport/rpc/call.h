#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <tl/expected.hpp>

// A call as the service sees it, whether it came by gRPC or in frames.
namespace seinhuis::rpc {

// gRPC's own numbers.
enum class Code : std::uint8_t {
  kOk = 0,
  kInvalidArgument = 3,
  kNotFound = 5,
  kAlreadyExists = 6,
  kPermissionDenied = 7,
  kResourceExhausted = 8,
  kFailedPrecondition = 9,
  kAborted = 10,
  kUnimplemented = 12,
  kUnavailable = 14,
  kDataLoss = 15,
  kUnauthenticated = 16,
};

struct Status {
  Code code = Code::kOk;
  std::string message;
  std::string message_nl;  // Empty if there is none. A method sends it by way of `In`.

  // For a request that names its language.
  [[nodiscard]] Status In(std::string_view language) const {
    return {code, language == "nl" && !message_nl.empty() ? message_nl : message};
  }
};

template <typename T = void>
using Result = tl::expected<T, Status>;

[[nodiscard]] inline tl::unexpected<Status> Fail(Code code, std::string message) {
  return tl::unexpected(Status{code, std::move(message)});
}

// An encoded message, shared by all the streams that send it.
using Bytes = std::shared_ptr<const std::string>;

// Every method may be called from any thread and returns at once. Once the call has finished or
// been dropped, they do nothing.
class Call {
 public:
  virtual ~Call() = default;

  // Answers a unary call, which finishes it.
  virtual void Reply(std::string response) = 0;
  // Queues a message of a stream. It is for the writer to bound the `backlog`.
  virtual void Write(Bytes response) = 0;
  // Ends the call, after what has been queued.
  virtual void Finish(Status status) = 0;

  // How many bytes wait to go to the client.
  [[nodiscard]] virtual std::size_t backlog() const = 0;

  // Of a stream: `dropped` is called once, from any thread, if the client goes before `Finish`; at
  // once if it already has.
  virtual void WhenDropped(std::function<void()> dropped) = 0;

  // Whether the client has cancelled the call or gone. Of a finished call it means nothing.
  [[nodiscard]] virtual bool is_abandoned() const = 0;

  // The client's IP address.
  [[nodiscard]] virtual std::string peer() const = 0;
};
using CallPtr = std::shared_ptr<Call>;

// Valid until `Handler::Handle` returns.
struct Request {
  std::string_view method;  // "/seinhuis.v1.SeatService/Act"
  std::string_view secret;
  std::string_view body;
};

class Handler {
 public:
  virtual ~Handler() = default;

  // Called from any thread. Must not block, and must see to it that `call` is finished.
  virtual void Handle(const Request& request, const CallPtr& call) = 0;
};

}  // namespace seinhuis::rpc
