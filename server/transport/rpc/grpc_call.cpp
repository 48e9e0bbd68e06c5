#include "server/transport/rpc/grpc_call.h"

#include "proto/common/text/words.h"
#include "proto/common/wire/wire.h"

namespace seinhuis::rpc {
namespace {

std::string_view SecretOf(const grpc::ServerContext& context) {
  const auto& metadata = context.client_metadata();
  const auto found = metadata.find({wire::kSecretKey.data(), wire::kSecretKey.size()});
  if (found == metadata.end()) return {};
  std::string_view secret(found->second.data(), found->second.size());
  if (SameWord(secret.substr(0, wire::kSecretPrefix.size()), wire::kSecretPrefix)) {
    secret.remove_prefix(wire::kSecretPrefix.size());
  }
  return secret;
}

}  // namespace

EncodedService::EncodedService(std::vector<GrpcMethod> methods) : served_(std::move(methods)) {
  using grpc::internal::RpcMethod;
  int index = 0;
  for (const GrpcMethod& method : served_) {
    // On the wire, a stream of responses is a two-way stream with one request.
    const auto type =
        method.shape == Shape::kUnary ? RpcMethod::NORMAL_RPC : RpcMethod::BIDI_STREAMING;
    AddMethod(new grpc::internal::RpcServiceMethod(method.path.c_str(), type, nullptr));
    MarkMethodRaw(index++);
  }
}

void Port::Sending(const grpc::ServerContext& context, std::size_t bytes) const {
  if (bytes >= runtime::SlowLink::kLargeMessageBytes) watchdog.Sending(context.peer(), bytes);
}

void Port::Retire() const {
  if (--calls == 0) calls.notify_all();
}

void HandOver(const Port& port, const grpc::ServerContext& context, const grpc::ByteBuffer& request,
              const CallPtr& call) {
  grpc::Slice storage;
  port.handler.Handle({.method = port.method().path,
                       .secret = SecretOf(context),
                       .body = Flatten(request, storage)},
                      call);
}

std::string PeerOf(const grpc::ServerContext& context) {
  // "ipv4:192.0.2.7:51234" or "ipv6:%5B::1%5D:51234".
  const std::string peer = context.peer();
  const std::size_t first = peer.find(':') + 1;
  const std::string address = peer.substr(first, peer.rfind(':') - first);
  return address.starts_with("%5B") ? address.substr(3, address.size() - 6) : address;
}

grpc::Status ToGrpc(const Status& status) {
  return {static_cast<grpc::StatusCode>(status.code), status.message};
}

grpc::ByteBuffer ToBuffer(const std::string& bytes) {
  const grpc::Slice slice(bytes);
  return {&slice, 1};
}

std::string_view Flatten(const grpc::ByteBuffer& buffer, grpc::Slice& storage) {
  if (!buffer.TrySingleSlice(&storage).ok() && !buffer.DumpToSingleSlice(&storage).ok()) return {};
  return {reinterpret_cast<const char*>(storage.begin()), storage.size()};
}

}  // namespace seinhuis::rpc
