#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>
#include <stdexcept>

#include "seinhuis/v1/server.pb.h"
#include "server/transport/rpc/gateway.h"
#include "tests/support/process.h"

namespace seinhuis::methods {

// A client that hands its frames straight to the gateway, as a transport would. A frame counts as
// sent once the test has taken it, so a test that takes none is a client that never reads.
class FrameClient {
 public:
  explicit FrameClient(rpc::Gateway& gateway) : session_(gateway.Open("192.0.2.1", inbox_)) {}

  [[nodiscard]] bool is_open() const { return session_ != nullptr; }

  // Opens a call, such as "SeatService/Act". False if the server wants no more for now.
  bool Open(std::uint32_t call, const std::string& method, const std::string& secret,
            const google::protobuf::Message& request) {
    v1::ClientFrame frame;
    frame.set_call(call);
    frame.mutable_open()->set_method("/seinhuis.v1." + method);
    frame.mutable_open()->set_secret(secret);
    frame.mutable_open()->set_request(request.SerializeAsString());
    return session_->Receive(frame.SerializeAsString());
  }

  void Cancel(std::uint32_t call) {
    v1::ClientFrame frame;
    frame.set_call(call);
    frame.mutable_cancel();
    (void)session_->Receive(frame.SerializeAsString());
  }

  // The next response to `call`, passing over the frames of others.
  template <typename Response>
  Response Next(std::uint32_t call) {
    v1::ServerFrame frame;
    do {
      const std::string bytes = inbox_->Take();
      session_->Sent(bytes.size());
      frame.ParseFromString(bytes);
    } while (frame.call() != call);
    if (!frame.has_response()) throw std::runtime_error(frame.end().message());
    Response response;
    response.ParseFromString(frame.response());
    return response;
  }

  [[nodiscard]] std::size_t unread_bytes() const { return inbox_->Bytes(); }
  [[nodiscard]] bool was_resumed() const { return inbox_->resumed; }
  [[nodiscard]] bool was_closed() const { return inbox_->closed; }

 private:
  struct Inbox final : rpc::FrameSink {
    void Send(std::string frame) override {
      const std::scoped_lock lock(mutex);
      frames.push_back(std::move(frame));
      arrived.notify_one();
    }
    void ResumeReading() override { resumed = true; }
    void Close() override { closed = true; }

    std::string Take() {
      std::unique_lock lock(mutex);
      if (!arrived.wait_for(lock, support::kPatience, [&] { return !frames.empty(); })) {
        throw std::runtime_error("no frame came");
      }
      std::string frame = std::move(frames.front());
      frames.pop_front();
      return frame;
    }
    std::size_t Bytes() {
      const std::scoped_lock lock(mutex);
      std::size_t bytes = 0;
      for (const std::string& frame : frames) bytes += frame.size();
      return bytes;
    }

    std::mutex mutex;
    std::condition_variable arrived;
    std::deque<std::string> frames;
    std::atomic<bool> resumed = false;
    std::atomic<bool> closed = false;
  };

  const std::shared_ptr<Inbox> inbox_ = std::make_shared<Inbox>();
  const std::unique_ptr<rpc::Session> session_;
};

}  // namespace seinhuis::methods
