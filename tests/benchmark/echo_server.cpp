#include <grpcpp/generic/async_generic_service.h>
#include <grpcpp/server_builder.h>

#include <iostream>

#include "tests/benchmark/parts.h"

namespace seinhuis::bench {
namespace {

struct EchoCall {
  enum class Stage : std::uint8_t { kAwaited, kReading, kAnswering };

  Stage stage = Stage::kAwaited;
  grpc::GenericServerContext context;
  grpc::GenericServerAsyncReaderWriter stream{&context};
  grpc::ByteBuffer message;
};

}  // namespace

void ServeEcho() {
  grpc::AsyncGenericService service;
  grpc::ServerBuilder builder;
  int port = 0;
  builder.AddListeningPort("127.0.0.1:0", grpc::InsecureServerCredentials(), &port);
  builder.AddChannelArgument(GRPC_ARG_HTTP2_BDP_PROBE, 0);
  builder.RegisterAsyncGenericService(&service);
  const auto queue = builder.AddCompletionQueue();
  const auto server = builder.BuildAndStart();
  std::cout << "127.0.0.1:" << port << std::endl;

  const auto await = [&] {
    auto* call = new EchoCall;  // Owned by the queue until it comes back.
    service.RequestCall(&call->context, &call->stream, queue.get(), queue.get(), call);
  };
  await();
  void* tag = nullptr;
  for (bool ok = false; queue->Next(&tag, &ok);) {
    auto* call = static_cast<EchoCall*>(tag);
    if (!ok || call->stage == EchoCall::Stage::kAnswering) {
      delete call;
    } else if (call->stage == EchoCall::Stage::kAwaited) {
      call->stage = EchoCall::Stage::kReading;
      call->stream.Read(&call->message, call);
      await();
    } else {
      call->stage = EchoCall::Stage::kAnswering;
      call->stream.WriteAndFinish(call->message, {}, grpc::Status::OK, call);
    }
  }
}

}  // namespace seinhuis::bench
