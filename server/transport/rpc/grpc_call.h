#pragma once

#include <grpcpp/impl/service_type.h>
#include <grpcpp/server_context.h>

#include <atomic>
#include <cstdint>
#include <string>
#include <vector>

#include "server/transport/rpc/call.h"
#include "server/transport/rpc/gateway.h"
#include "server/transport/rpc/grpc_queue.h"
#include "server/transport/rpc/link_watchdog.h"

namespace seinhuis::rpc {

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
  Queue& queue;
  Handler& handler;
  Gateway& gateway;
  LinkWatchdog& watchdog;
  // Counts the calls that may yet use the queue, which must not be shut down before it is 0.
  std::atomic<int>& calls;

  [[nodiscard]] const GrpcMethod& method() const { return service.methods()[index]; }
  // Tells the watchdog of a message that is about to be sent.
  void Sending(const grpc::ServerContext& context, std::size_t bytes) const;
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
