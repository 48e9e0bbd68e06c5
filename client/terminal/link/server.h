#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <stop_token>
#include <string>
#include <string_view>

#include "client/terminal/link/endpoint.h"
#include "client/terminal/link/methods.h"

namespace grpc {
class Channel;
}

namespace seinhuis::terminal {

// A call that has many answers, of whatever type. Destroying it drops the call.
class MessageStream {
 public:
  virtual ~MessageStream() = default;

  [[nodiscard]] virtual Result<> Read(google::protobuf::MessageLite& message,
                                      std::chrono::milliseconds patience,
                                      const std::stop_token& stop) = 0;
};

template <typename Response>
class Stream {
 public:
  Stream(std::unique_ptr<MessageStream> messages, std::chrono::milliseconds patience)
      : messages_(std::move(messages)), patience_(patience) {}

  void set_patience(std::chrono::milliseconds patience) { patience_ = patience; }

  // Fails as unreachable when patience runs out, or on `stop`. After a failure, call it no more.
  [[nodiscard]] Result<Response> Next(const std::stop_token& stop = {}) {
    Response response;
    return messages_->Read(response, patience_, stop).map([&] { return std::move(response); });
  }

 private:
  std::unique_ptr<MessageStream> messages_;
  std::chrono::milliseconds patience_;
};

using UpdateStream = Stream<v1::Update>;

// A server, as one code or token sees it. Calls block, and may be made from any thread.
class Server {
 public:
  [[nodiscard]] static Result<std::unique_ptr<Server>> Connect(Endpoint endpoint,
                                                               std::string secret);

  // Later calls go over a new connection.
  [[nodiscard]] Result<> Reconnect(const std::stop_token& stop = {});

  // A second connection, which finds out by itself that it is lost. It is for a stream that may
  // rightly be silent for hours.
  [[nodiscard]] Result<std::unique_ptr<Server>> ConnectWithPings() const;

  template <typename Request>
  [[nodiscard]] Result<ResponseTo<Request>> Call(
      const Request& request,
      std::chrono::milliseconds patience = kMethod<Request>.patience) const {
    ResponseTo<Request> response;
    return CallMethod(kMethod<Request>.name, request, response, patience).map([&] {
      return std::move(response);
    });
  }

  template <typename Request>
  [[nodiscard]] std::unique_ptr<Stream<ResponseTo<Request>>> Open(const Request& request) const {
    return std::make_unique<Stream<ResponseTo<Request>>>(OpenMethod(kMethod<Request>.name, request),
                                                         kMethod<Request>.patience);
  }

  // Hands the database to `keep`, piece by piece, until that fails. Returns the last chunk, which
  // says what the copy lacks.
  [[nodiscard]] Result<v1::BackupChunk> Backup(
      const std::function<Result<>(std::string_view)>& keep) const;

  // Who calls whom; all that one call needs.
  struct CallTarget {
    std::shared_ptr<grpc::Channel> channel;
    std::string address;
    std::string secret;
  };

 private:
  Server(Endpoint endpoint, std::string secret);
  [[nodiscard]] CallTarget target() const;

  [[nodiscard]] Result<> CallMethod(std::string_view name,
                                    const google::protobuf::MessageLite& request,
                                    google::protobuf::MessageLite& response,
                                    std::chrono::milliseconds patience) const;
  [[nodiscard]] std::unique_ptr<MessageStream> OpenMethod(
      std::string_view name, const google::protobuf::MessageLite& request) const;

  const Endpoint endpoint_;
  const std::string secret_;
  mutable std::mutex mutex_;
  std::shared_ptr<grpc::Channel> channel_;
};

}  // namespace seinhuis::terminal
