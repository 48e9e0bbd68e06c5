#include <grpcpp/support/async_unary_call.h>

#include "server/transport/rpc/grpc_call.h"

namespace seinhuis::rpc {
namespace {

class UnaryCall final : public Call, public std::enable_shared_from_this<UnaryCall> {
 public:
  explicit UnaryCall(const Port& port) : port_(port) {}

  void Await() {
    ++port_.calls;
    // Hearing of a cancellation takes one more turn of the queue, which a lever cannot spare.
    if (!port_.method().path.ends_with("/Act")) {
      ++port_.calls;
      context_.AsyncNotifyWhenDone(closure_.Begin(shared_from_this()));
      hears_of_closure_ = true;
    }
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
  [[nodiscard]] bool is_abandoned() const override { return closed_; }
  [[nodiscard]] std::string peer() const override { return PeerOf(context_); }

 private:
  void Answer(Result<std::string> answer) {
    if (answered_.exchange(true)) return;
    answer_ = std::move(answer);
    port_.queue.Post(turn_.Begin(shared_from_this()));
  }

  // The rest runs on the queue's thread.

  void Arrived(bool ok) {
    if (!ok) {
      // gRPC never reports the closure of a call that did not arrive.
      closure_.Abandon();
      if (hears_of_closure_) port_.Retire();
      return port_.Retire();
    }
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

  void Closed(bool) {
    closed_ = true;
    port_.Retire();
  }

  const Port& port_;
  grpc::ServerContext context_;
  grpc::ByteBuffer request_;
  grpc::ServerAsyncResponseWriter<grpc::ByteBuffer> responder_{&context_};
  std::atomic<bool> answered_ = false;
  bool hears_of_closure_ = false;
  std::atomic<bool> closed_ = false;
  Result<std::string> answer_;
  Operation<UnaryCall, &UnaryCall::Arrived> arrival_;
  Operation<UnaryCall, &UnaryCall::SendAnswer> turn_;
  Operation<UnaryCall, &UnaryCall::Finished> finish_;
  Operation<UnaryCall, &UnaryCall::Closed> closure_;
};

}  // namespace

void AwaitUnary(const Port& port) { std::make_shared<UnaryCall>(port)->Await(); }

}  // namespace seinhuis::rpc
