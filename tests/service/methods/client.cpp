#include "tests/service/methods/client.h"

#include <grpcpp/create_channel.h>
#include <grpcpp/generic/generic_stub.h>

#include "server/transport/rpc/grpc_call.h"
#include "tests/support/process.h"

namespace seinhuis::methods {

struct Stream::Parts {
  explicit Parts(const std::string& address) : stub(Connect(address)) {}

  // A connection of its own, which knows nothing of an earlier server on the same port.
  static std::shared_ptr<grpc::Channel> Connect(const std::string& address) {
    grpc::ChannelArguments arguments;
    arguments.SetInt(GRPC_ARG_USE_LOCAL_SUBCHANNEL_POOL, 1);
    arguments.SetInt(GRPC_ARG_ENABLE_HTTP_PROXY, 0);
    return grpc::CreateCustomChannel(address, grpc::InsecureChannelCredentials(), arguments);
  }

  bool Await() {
    void* tag = nullptr;
    bool ok = false;
    return queue.Next(&tag, &ok) && ok;
  }

  grpc::GenericStub stub;
  grpc::CompletionQueue queue;
  grpc::ClientContext context;
  std::unique_ptr<grpc::GenericClientAsyncReaderWriter> call;
  std::optional<grpc::Status> status;
};

Stream::Stream(const std::string& address, const std::string& method, const std::string& secret)
    : parts_(std::make_unique<Parts>(address)) {
  if (!secret.empty()) parts_->context.AddMetadata("authorization", "bearer " + secret);
  parts_->context.set_deadline(std::chrono::system_clock::now() + support::kPatience);
  parts_->call = parts_->stub.PrepareCall(&parts_->context, method, &parts_->queue);
  parts_->call->StartCall(this);
  parts_->Await();
}

Stream::~Stream() {
  parts_->context.TryCancel();
  (void)Finish();
}

void Stream::Send(const std::string& bytes) {
  parts_->call->Write(rpc::ToBuffer(bytes), this);
  parts_->Await();
}

void Stream::SendLast(const std::string& bytes) {
  parts_->call->WriteLast(rpc::ToBuffer(bytes), {}, this);
  parts_->Await();
}

std::optional<std::string> Stream::Receive() {
  grpc::ByteBuffer buffer;
  parts_->call->Read(&buffer, this);
  if (!parts_->Await()) return std::nullopt;
  grpc::Slice storage;
  return std::string(rpc::Flatten(buffer, storage));
}

rpc::Status Stream::Finish() {
  if (!parts_->status) {
    while (Receive()) {
    }
    parts_->call->Finish(&parts_->status.emplace(), this);
    parts_->Await();
  }
  return {static_cast<rpc::Code>(parts_->status->error_code()), parts_->status->error_message()};
}

}  // namespace seinhuis::methods
