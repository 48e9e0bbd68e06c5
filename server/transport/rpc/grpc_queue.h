#pragma once

#include <grpcpp/alarm.h>
#include <grpcpp/completion_queue.h>

#include <atomic>
#include <memory>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

// gRPC's completion-queue interface, which unlike its callback interface does not stall when it has
// been idle, and lets us choose the threads.
namespace seinhuis::rpc {

// Every tag on a completion queue is one of these.
class Completion {
 public:
  virtual void Completed(bool ok) = 0;

 protected:
  ~Completion() = default;
};

// Something on the queue, which keeps its call alive until it completes.
template <typename Owner, void (Owner::*kDone)(bool)>
class Operation final : public Completion {
 public:
  [[nodiscard]] Completion* Begin(std::shared_ptr<Owner> owner) {
    owner_ = std::move(owner);
    return this;
  }
  void Abandon() { owner_.reset(); }
  void Completed(bool ok) override { (*std::exchange(owner_, nullptr).*kDone)(ok); }

 private:
  std::shared_ptr<Owner> owner_;
};

// A completion queue, served by one thread. That thread has a `runtime::IdleTasks`, and does all
// the sending for its calls, which keeps each connection in one core's cache.
class Queue final : private Completion {
 public:
  explicit Queue(std::unique_ptr<grpc::ServerCompletionQueue> queue) : queue_(std::move(queue)) {}

  [[nodiscard]] grpc::ServerCompletionQueue* get() const { return queue_.get(); }

  // Completes `step` on the queue's thread. From any thread, until the queue is shut down.
  void Post(Completion* step);

  // Returns once the queue has been shut down and is empty.
  void Serve();

 private:
  void Completed(bool ok) override;
  void CompletePosted();

  const std::unique_ptr<grpc::ServerCompletionQueue> queue_;
  std::atomic<std::thread::id> thread_;
  grpc::Alarm alarm_;  // Wakes that thread for what others have posted.

  std::mutex mutex_;
  bool alarm_is_set_ = false;
  std::vector<Completion*> posted_;
};

}  // namespace seinhuis::rpc
