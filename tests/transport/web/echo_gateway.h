#pragma once

#include <atomic>
#include <mutex>

#include "server/transport/rpc/gateway.h"

namespace seinhuis::web {

// Sends every frame back. After "wait" it stops reading, and after "bye" it closes.
class EchoGateway : public rpc::Gateway {
 public:
  std::unique_ptr<rpc::Session> Open(std::string, std::shared_ptr<rpc::FrameSink> sink) override {
    if (full) return nullptr;
    const std::lock_guard lock(mutex_);
    last_sink_ = sink;
    return std::make_unique<Echo>(*this, std::move(sink));
  }
  bool IsInstructor(std::string_view, std::string_view secret) override {
    return secret == "token";
  }
  std::string Metrics() override { return "up 1\n"; }

  std::shared_ptr<rpc::FrameSink> last_sink() {
    const std::lock_guard lock(mutex_);
    return last_sink_;
  }

  std::atomic<bool> full = false;
  std::atomic<int> received = 0;
  std::atomic<int> ended = 0;
  std::atomic<std::size_t> bytes_sent = 0;

 private:
  class Echo : public rpc::Session {
   public:
    Echo(EchoGateway& gateway, std::shared_ptr<rpc::FrameSink> sink)
        : gateway_(gateway), sink_(std::move(sink)) {}
    ~Echo() override {
      ++gateway_.ended;
      gateway_.ended.notify_all();
    }

    bool Receive(std::string_view frame) override {
      ++gateway_.received;
      sink_->Send(std::string(frame));
      if (frame == "bye") sink_->Close();
      return frame != "wait";
    }
    void Sent(std::size_t bytes) override { gateway_.bytes_sent += bytes; }

   private:
    EchoGateway& gateway_;
    std::shared_ptr<rpc::FrameSink> sink_;
  };

  std::mutex mutex_;
  std::shared_ptr<rpc::FrameSink> last_sink_;
};

}  // namespace seinhuis::web
