#pragma once

#include <grpcpp/completion_queue.h>
#include <grpcpp/impl/service_type.h>
#include <grpcpp/server_context.h>

#include <atomic>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "server/gateway/gateway.h"
#include "server/rpc/call.h"

// The calls of gRPC's completion-queue interface, which unlike its callback interface does not
// stall when it has been idle, and lets us choose the threads. Each queue has one thread.
namespace seinhuis::rpc {

// Every tag on a completion queue is one of these.
class Completion {
 public:
  virtual void Completed(bool ok) = 0;

 protected:
  ~Completion() = default;
};

// Something on the queue, which keeps its call alive until it completes.
template <typename Owner, void (Owner::*kDone)(bool)>
class Operation final : public Completion {
 public:
  [[nodiscard]] void* Begin(std::shared_ptr<Owner> owner) {
    owner_ = std::move(owner);
    return static_cast<Completion*>(this);
  }
  void Abandon() { owner_.reset(); }
  void Completed(bool ok) override { (*std::exchange(owner_, nullptr).*kDone)(ok); }

 private:
  std::shared_ptr<Owner> owner_;
};

enum class Shape : std::uint8_t { kUnary, kStream, kFrames };

struct GrpcMethod {
  std::string path;
  Shape shape{};
};

// A service whose messages are not decoded: its handler does that, once it knows who is calling.
class EncodedService final : public grpc::Service {
 public:
  explicit EncodedService(std::vector<GrpcMethod> methods);

  [[nodiscard]] const std::vector<GrpcMethod>& methods() const { return served_; }

  using grpc::Service::RequestAsyncBidiStreaming;
  using grpc::Service::RequestAsyncUnary;

 private:
  const std::vector<GrpcMethod> served_;
};

// One method on one queue.
struct Port {
  EncodedService& service;
  int index = 0;
  grpc::ServerCompletionQueue& queue;
  Handler& handler;
  Gateway& gateway;
  // Counts the calls that may yet use the queue, which must not be shut down before it is 0.
  std::atomic<int>& calls;

  [[nodiscard]] const GrpcMethod& method() const { return service.methods()[index]; }
  void Retire() const;
};

// Each awaits a call, and on its arrival the next, until the server shuts down.
void AwaitUnary(const Port& port);
void AwaitStream(const Port& port);

// Gives the port's handler a call that has arrived.
void HandOver(const Port& port, const grpc::ServerContext& context, const grpc::ByteBuffer& request,
              const CallPtr& call);

[[nodiscard]] std::string PeerOf(const grpc::ServerContext& context);
[[nodiscard]] grpc::Status ToGrpc(const Status& status);
[[nodiscard]] grpc::ByteBuffer ToBuffer(const std::string& bytes);
// The view lasts as long as `storage`.
[[nodiscard]] std::string_view Flatten(const grpc::ByteBuffer& buffer, grpc::Slice& storage);

}  // namespace seinhuis::rpc
