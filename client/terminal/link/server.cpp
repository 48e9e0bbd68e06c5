#include "client/terminal/link/server.h"

#include <fmt/core.h>
#include <grpcpp/channel.h>
#include <grpcpp/generic/generic_stub.h>
#include <grpcpp/impl/codegen/proto_utils.h>

#include <algorithm>

#include "client/terminal/link/connect.h"
#include "proto/common/wire/wire.h"

namespace seinhuis::terminal {
namespace {

using Message = google::protobuf::MessageLite;
using Stub = grpc::TemplatedGenericStub<Message, Message>;

std::string PathOf(std::string_view method) { return fmt::format("/seinhuis.v1.{}", method); }

// On the clock that setting the date does not move.
gpr_timespec After(std::chrono::milliseconds patience) {
  return gpr_time_add(gpr_now(GPR_CLOCK_MONOTONIC),
                      gpr_time_from_millis(patience.count(), GPR_TIMESPAN));
}

void Authorise(grpc::ClientContext& context, const Server::CallTarget& target) {
  if (target.secret.empty()) return;
  context.AddMetadata(std::string(wire::kSecretKey),
                      std::string(wire::kSecretPrefix) + target.secret);
}

Failure Lost(const Server::CallTarget& target) {
  return {Failure::Kind::kUnreachable,
          fmt::format("the server at {} has stopped answering", target.address)};
}

Failure FailureOf(const grpc::Status& status, const Server::CallTarget& target) {
  switch (status.error_code()) {
    case grpc::UNAVAILABLE:
    case grpc::DEADLINE_EXCEEDED:
    case grpc::CANCELLED:
      return Lost(target);
    case grpc::UNAUTHENTICATED:
      return {Failure::Kind::kStranger,
              target.secret.empty()
                  ? "this takes the instructor's token: set SEINHUIS_TOKEN, or run it as the "
                    "user who started the server"
                  : status.error_message()};
    case grpc::PERMISSION_DENIED:
      return {Failure::Kind::kForbidden, status.error_message()};
    case grpc::ABORTED:
      return {Failure::Kind::kOusted, status.error_message()};
    case grpc::RESOURCE_EXHAUSTED:
      return {Failure::Kind::kBusy, status.error_message()};
    case grpc::UNIMPLEMENTED:
      return {Failure::Kind::kRejected,
              fmt::format("the server at {} does not offer this; is it older than this client?",
                          target.address)};
    default:
      return {Failure::Kind::kRejected, status.error_message()};
  }
}

// A queue for one call, which has one operation pending at a time.
class CallQueue {
 public:
  CallQueue() = default;
  CallQueue(const CallQueue&) = delete;
  CallQueue& operator=(const CallQueue&) = delete;
  ~CallQueue() {
    queue_.Shutdown();
    void* tag = nullptr;
    for (bool ok = false; queue_.Next(&tag, &ok);) {
    }
  }

  [[nodiscard]] grpc::CompletionQueue* get() { return &queue_; }

  // Whether the operation succeeded. Silence cancels the call.
  bool Await(grpc::ClientContext& context, std::chrono::milliseconds patience) {
    void* tag = nullptr;
    bool ok = false;
    if (queue_.AsyncNext(&tag, &ok, After(patience)) == grpc::CompletionQueue::TIMEOUT) {
      context.TryCancel();
      queue_.Next(&tag, &ok);
    }
    return ok;
  }

 private:
  grpc::CompletionQueue queue_;
};

// gRPC's blocking reader cannot give up on silence, so this drives the asynchronous one.
class GrpcStream final : public MessageStream {
 public:
  GrpcStream(Server::CallTarget target, std::string_view method, const Message& request)
      : target_(std::move(target)), path_(PathOf(method)) {
    Authorise(context_, target_);
    call_ = Stub(target_.channel).PrepareCall(&context_, path_, queue_.get());
    call_->StartCall(this);
    if (!queue_.Await(context_, wire::kSilence)) return;
    call_->WriteLast(request, {}, this);
    queue_.Await(context_, wire::kSilence);
  }

  ~GrpcStream() override { context_.TryCancel(); }

  Result<> Read(Message& message, std::chrono::milliseconds patience,
                const std::stop_token& stop) override {
    const std::stop_callback cancel(stop, [this] { context_.TryCancel(); });
    call_->Read(&message, this);
    if (queue_.Await(context_, patience)) return {};

    grpc::Status status;
    call_->Finish(&status, this);
    queue_.Await(context_, wire::kSilence);
    if (status.ok()) return Fail(Failure::Kind::kFinished, "the exercise has ended");
    // These are how a connection that breaks in mid-message is reported.
    const bool broke =
        status.error_code() == grpc::INTERNAL || status.error_code() == grpc::UNKNOWN;
    return tl::unexpected(broke ? Lost(target_) : FailureOf(status, target_));
  }

 private:
  const Server::CallTarget target_;
  const std::string path_;
  CallQueue queue_;
  grpc::ClientContext context_;
  std::unique_ptr<grpc::ClientAsyncReaderWriter<Message, Message>> call_;
};

}  // namespace

Server::Server(Endpoint endpoint, std::string secret)
    : endpoint_(std::move(endpoint)), secret_(std::move(secret)) {}

Result<std::unique_ptr<Server>> Server::Connect(Endpoint endpoint, std::string secret) {
  if (!std::ranges::all_of(secret, [](char c) { return c >= ' ' && c <= '~'; })) {
    return Fail(Failure::Kind::kStranger,
                "a code or token holds only plain letters, digits and punctuation");
  }
  std::unique_ptr<Server> server(new Server(std::move(endpoint), std::move(secret)));
  return server->Reconnect().map([&] { return std::move(server); });
}

Result<> Server::Reconnect(const std::stop_token& stop) {
  return OpenChannel(endpoint_, stop).map([this](std::shared_ptr<grpc::Channel> channel) {
    const std::lock_guard lock(mutex_);
    channel_.swap(channel);
  });
}

Server::CallTarget Server::target() const {
  const std::lock_guard lock(mutex_);
  return {channel_, endpoint_.Address(), secret_};
}

Result<std::unique_ptr<Server>> Server::ConnectWithPings() const {
  Endpoint endpoint = endpoint_;
  endpoint.pings = true;
  return Connect(std::move(endpoint), secret_);
}

Result<> Server::CallMethod(std::string_view name, const Message& request, Message& response,
                            std::chrono::milliseconds patience) const {
  const CallTarget to = target();
  const std::string path = PathOf(name);
  CallQueue queue;
  grpc::ClientContext context;
  Authorise(context, to);
  context.set_deadline(After(patience));
  const auto call = Stub(to.channel).PrepareUnaryCall(&context, path, request, queue.get());
  call->StartCall();
  grpc::Status status;
  call->Finish(&response, &status, &status);
  queue.Await(context, patience);
  if (!status.ok()) return tl::unexpected(FailureOf(status, to));
  return {};
}

std::unique_ptr<MessageStream> Server::OpenMethod(std::string_view name,
                                                  const Message& request) const {
  return std::make_unique<GrpcStream>(target(), name, request);
}

Result<v1::BackupChunk> Server::Backup(
    const std::function<Result<>(std::string_view)>& keep) const {
  const std::unique_ptr<Stream<v1::BackupChunk>> stream = Open(v1::BackupRequest());
  for (v1::BackupChunk last;;) {
    Result<v1::BackupChunk> chunk = stream->Next();
    if (!chunk) {
      const bool whole = chunk.error().kind == Failure::Kind::kFinished;
      return whole || !last.losses().empty() ? last : chunk;
    }
    if (const Result<> kept = keep(chunk->data()); !kept) return tl::unexpected(kept.error());
    last = std::move(*chunk);
    // The server makes the copy first. After that it may take any time, as long as it keeps coming.
    stream->set_patience(kUsual);
  }
}

}  // namespace seinhuis::terminal
