#include <grpcpp/support/async_unary_call.h>

#include "server/rpc/grpc_call.h"

namespace seinhuis::rpc {
namespace {

class UnaryCall final : public Call, public std::enable_shared_from_this<UnaryCall> {
 public:
  explicit UnaryCall(const Port& port) : port_(port) {}

  void Await() {
    ++port_.calls;
    port_.service.RequestAsyncUnary(port_.index, &context_, &request_, &responder_, &port_.queue,
                                    &port_.queue, arrival_.Begin(shared_from_this()));
  }

  void Reply(std::string response) override {
    if (finished_.exchange(true)) return;
    responder_.Finish(ToBuffer(response), grpc::Status::OK, finish_.Begin(shared_from_this()));
  }

  void Write(Bytes response) override { Reply(*response); }

  void Finish(Status status) override {
    if (status.code == Code::kOk) return Reply("");
    if (finished_.exchange(true)) return;
    responder_.FinishWithError(ToGrpc(status), finish_.Begin(shared_from_this()));
  }

  [[nodiscard]] std::size_t backlog() const override { return 0; }
  void WhenDropped(std::function<void()>) override {}
  [[nodiscard]] std::string peer() const override { return PeerOf(context_); }

 private:
  void Arrived(bool ok) {
    if (!ok) return port_.Retire();
    HandOver(port_, context_, request_, shared_from_this());
    request_.Clear();
    AwaitUnary(port_);
  }

  void Finished(bool) { port_.Retire(); }

  const Port& port_;
  grpc::ServerContext context_;
  grpc::ByteBuffer request_;
  grpc::ServerAsyncResponseWriter<grpc::ByteBuffer> responder_{&context_};
  std::atomic<bool> finished_ = false;
  Operation<UnaryCall, &UnaryCall::Arrived> arrival_;
  Operation<UnaryCall, &UnaryCall::Finished> finish_;
};

}  // namespace

void AwaitUnary(const Port& port) { std::make_shared<UnaryCall>(port)->Await(); }

}  // namespace seinhuis::rpc
