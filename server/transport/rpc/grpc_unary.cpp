#include <grpcpp/support/async_unary_call.h>

#include "server/transport/rpc/grpc_call.h"

namespace seinhuis::rpc {
namespace {

class UnaryCall final : public Call, public std::enable_shared_from_this<UnaryCall> {
 public:
  explicit UnaryCall(const Port& port) : port_(port) {}

  void Await() {
    ++port_.calls;
    port_.service.RequestAsyncUnary(port_.index, &context_, &request_, &responder_,
                                    port_.queue.get(), port_.queue.get(),
                                    arrival_.Begin(shared_from_this()));
  }

  void Reply(std::string response) override { Answer(std::move(response)); }
  void Write(Bytes response) override { Answer(*response); }

  void Finish(Status status) override {
    status.code == Code::kOk ? Answer("") : Answer(tl::unexpected(std::move(status)));
  }

  [[nodiscard]] std::size_t backlog() const override { return 0; }
  void WhenDropped(std::function<void()>) override {}
  [[nodiscard]] std::string peer() const override { return PeerOf(context_); }

 private:
  void Answer(Result<std::string> answer) {
    if (answered_.exchange(true)) return;
    answer_ = std::move(answer);
    port_.queue.Post(turn_.Begin(shared_from_this()));
  }

  // The rest runs on the queue's thread.

  void Arrived(bool ok) {
    if (!ok) return port_.Retire();
    HandOver(port_, context_, request_, shared_from_this());
    request_.Clear();
    AwaitUnary(port_);
  }

  void SendAnswer(bool) {
    Completion* const sent = finish_.Begin(shared_from_this());
    if (!answer_) return responder_.FinishWithError(ToGrpc(answer_.error()), sent);
    port_.Sending(context_, answer_->size());
    responder_.Finish(ToBuffer(*answer_), grpc::Status::OK, sent);
  }

  void Finished(bool) { port_.Retire(); }

  const Port& port_;
  grpc::ServerContext context_;
  grpc::ByteBuffer request_;
  grpc::ServerAsyncResponseWriter<grpc::ByteBuffer> responder_{&context_};
  std::atomic<bool> answered_ = false;
  Result<std::string> answer_;
  Operation<UnaryCall, &UnaryCall::Arrived> arrival_;
  Operation<UnaryCall, &UnaryCall::SendAnswer> turn_;
  Operation<UnaryCall, &UnaryCall::Finished> finish_;
};

}  // namespace

void AwaitUnary(const Port& port) { std::make_shared<UnaryCall>(port)->Await(); }

}  // namespace seinhuis::rpc
