#include <grpcpp/support/async_stream.h>

#include <deque>
#include <mutex>
#include <optional>

#include "server/transport/rpc/grpc_call.h"

namespace seinhuis::rpc {
namespace {

// A stream, either way. To the handler it is a Call; to a session of Connect, a FrameSink.
class StreamCall final : public Call,
                         public FrameSink,
                         public std::enable_shared_from_this<StreamCall> {
 public:
  explicit StreamCall(const Port& port) : port_(port) {}

  void Await() {
    ++port_.calls;
    context_.AsyncNotifyWhenDone(Begin(closure_));
    port_.service.RequestAsyncBidiStreaming(port_.index, &context_, &stream_, port_.queue.get(),
                                            port_.queue.get(), Begin(arrival_));
  }

  void Write(Bytes response) override {
    const std::scoped_lock lock(mutex_);
    if (closed_ || status_) return;
    backlog_ += response->size();
    queue_.push_back(std::move(response));
    AskForTurn();
  }

  void Finish(Status status) override {
    std::function<void()> unneeded;  // What it owns is let go outside the lock.
    const std::scoped_lock lock(mutex_);
    if (closed_ || status_) return;
    unneeded = std::exchange(dropped_, nullptr);
    status_ = ToGrpc(status);
    AskForTurn();
  }

  void Reply(std::string response) override {
    Send(std::move(response));
    Finish({});
  }

  [[nodiscard]] std::size_t backlog() const override { return backlog_; }

  void WhenDropped(std::function<void()> dropped) override {
    std::unique_lock lock(mutex_);
    if (status_) return;
    if (!closed_) {
      dropped_ = std::move(dropped);
      return;
    }
    lock.unlock();
    dropped();
  }

  [[nodiscard]] bool is_abandoned() const override { return closed_; }
  [[nodiscard]] std::string peer() const override { return PeerOf(context_); }

  void Send(std::string frame) override {
    Write(std::make_shared<const std::string>(std::move(frame)));
  }

  void ResumeReading() override {
    const std::scoped_lock lock(mutex_);
    if (!closed_ && !status_) stream_.Read(&incoming_, Begin(read_));
  }

  void Close() override { Finish({Code::kInvalidArgument, "a frame broke the protocol"}); }

 private:
  template <typename Step>
  Completion* Begin(Step& operation) {
    ++operations_;
    return operation.Begin(shared_from_this());
  }

  // `closure_` is among the operations, so none can begin once this has counted down to 0.
  void End() {
    if (--operations_ == 0) port_.Retire();
  }

  // With the mutex held.
  void AskForTurn() {
    if (!std::exchange(writing_, true)) port_.queue.Post(Begin(turn_));
  }

  // The rest runs on the queue's thread.

  // With the mutex held.
  void SendNext() {
    if (closed_) return;
    if (!queue_.empty()) {
      grpc::WriteOptions options;
      // They can share a packet. The first write has the headers, and held back would never end.
      if (std::exchange(has_written_, true) && queue_.size() > 1) options.set_buffer_hint();
      port_.Sending(context_, queue_.front()->size());
      stream_.Write(ToBuffer(*queue_.front()), options, Begin(write_));
    } else if (status_) {
      stream_.Finish(*status_, Begin(finish_));
    } else {
      writing_ = false;
    }
  }

  void GotTurn(bool) {
    std::unique_lock lock(mutex_);
    SendNext();
    lock.unlock();
    End();
  }

  void Arrived(bool ok) {
    if (!ok) {
      closure_.Abandon();  // gRPC does not deliver it for a call that never was.
      return port_.Retire();
    }
    AwaitStream(port_);
    if (!closed_) watched_ = port_.watchdog.Watch(context_.peer());
    if (port_.method().shape == Shape::kFrames && !closed_) {
      session_ = port_.gateway.Open(peer(), shared_from_this());
      if (!session_) Finish({Code::kResourceExhausted, "the server has too many connections"});
    }
    ResumeReading();
    End();
  }

  void WasRead(bool ok) {
    if (port_.method().shape != Shape::kFrames) {
      if (ok) HandOver(port_, context_, incoming_, shared_from_this());
      if (!ok) Finish({Code::kInvalidArgument, "the call has no request"});
      incoming_.Clear();
    } else if (!ok) {
      Finish({});
    } else if (session_) {
      grpc::Slice storage;
      const std::string_view frame = Flatten(incoming_, storage);
      incoming_.Clear();
      if (session_->Receive(frame)) ResumeReading();
    }
    End();
  }

  void WasWritten(bool ok) {
    std::unique_lock lock(mutex_);
    const std::size_t size = queue_.front()->size();
    queue_.pop_front();
    backlog_ -= size;
    if (ok) SendNext();  // After a failure nothing more can be written, and the call closes.
    lock.unlock();
    if (session_) session_->Sent(size);
    End();
  }

  void WasFinished(bool) { End(); }

  void Closed(bool) {
    std::unique_lock lock(mutex_);
    closed_ = true;
    const std::function<void()> dropped = std::exchange(dropped_, nullptr);
    lock.unlock();
    session_.reset();
    watched_.reset();
    if (dropped) dropped();
    End();
  }

  const Port& port_;
  grpc::ServerContext context_;
  grpc::ServerAsyncReaderWriter<grpc::ByteBuffer, grpc::ByteBuffer> stream_{&context_};
  grpc::ByteBuffer incoming_;
  std::unique_ptr<Session> session_;
  std::shared_ptr<const void> watched_;
  std::atomic<int> operations_ = 0;
  std::atomic<std::size_t> backlog_ = 0;

  std::mutex mutex_;
  std::deque<Bytes> queue_;  // The first is being written.
  std::optional<grpc::Status> status_;
  std::function<void()> dropped_;
  bool writing_ = false;
  bool has_written_ = false;
  std::atomic<bool> closed_ = false;

  Operation<StreamCall, &StreamCall::Arrived> arrival_;
  Operation<StreamCall, &StreamCall::WasRead> read_;
  Operation<StreamCall, &StreamCall::GotTurn> turn_;
  Operation<StreamCall, &StreamCall::WasWritten> write_;
  Operation<StreamCall, &StreamCall::WasFinished> finish_;
  Operation<StreamCall, &StreamCall::Closed> closure_;
};

}  // namespace

void AwaitStream(const Port& port) { std::make_shared<StreamCall>(port)->Await(); }

}  // namespace seinhuis::rpc
