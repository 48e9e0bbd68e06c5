#pragma once

#include <chrono>
#include <functional>
#include <memory>

// The server's threads. This is Boost.Asio behind a small interface, which keeps its headers out of
// every other file.
namespace seinhuis::runtime {

using Task = std::function<void()>;
using Clock = std::chrono::steady_clock;

class Runtime {
 public:
  Runtime();
  // Destroys the tasks that never ran. Every Strand and Timer that they do not own must be gone.
  ~Runtime();

  // Waits for the tasks that are running, and runs no others.
  void Stop();

  // For quick tasks. There is no way to cancel one.
  void After(Clock::duration delay, Task task);

  // For tasks that block on the disk for a moment, such as reading a page.
  void InBackground(Task task);

  // For tasks that take as long as a journal is; these queue behind each other only.
  void OnSlowPool(Task task);

  // Each is at least 2.
  [[nodiscard]] static unsigned BackgroundThreads();
  [[nodiscard]] static unsigned SlowThreads();

 private:
  friend class Strand;
  friend class Timer;
  struct Pools;

  std::unique_ptr<Pools> pools_;
};

// Runs tasks one at a time, in the order in which they were handed in, from any thread.
class Strand {
 public:
  explicit Strand(Runtime& runtime);
  ~Strand();

  // Runs `task` on the caller's thread if the strand is free, which saves waking another.
  void Dispatch(Task task);
  // Returns before `task` runs.
  void Post(Task task);

 private:
  friend class Timer;
  struct Parts;

  std::unique_ptr<Parts> parts_;
};

// An alarm that goes off on a strand, and is set on that strand only.
class Timer {
 public:
  explicit Timer(Strand& strand);
  ~Timer();

  // Replaces the earlier alarm. One that was already due may still go off.
  void Set(Clock::time_point when, Task task);
  void Cancel();

 private:
  struct Parts;

  std::unique_ptr<Parts> parts_;
};

}  // namespace seinhuis::runtime
