#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <vector>

#include "server/service/hosting/recorder.h"
#include "server/training/debrief/debrief.h"

namespace seinhuis::hosting {

// Ends one exercise. It stops the exercise, has its debrief made on another thread, and then writes
// the last record with that debrief in it. If that write fails, the exercise goes on. All but
// `on_strand` is for the exercise's strand.
class Ending {
 public:
  // Runs a task on the strand, from any thread. Holding it keeps the exercise alive.
  using OnStrand = std::function<void(runtime::Task)>;

  // `ended` is called when the last record is on disk, before anybody else is told.
  Ending(Recorder& recorder, SharedServices& shared, runtime::Task ended)
      : recorder_(recorder), shared_(shared), ended_(std::move(ended)) {}

  // If the exercise is already ending or has ended, `done` shares that outcome.
  void Begin(ServerRecord last, const OnStrand& on_strand, Recorder::Continuation done);

  // For the server's shutdown. An exercise whose debrief is still being made does not end.
  void BreakOff(const rpc::Status& status);

 private:
  enum class Phase : std::uint8_t { kNotBegun, kAssessing, kWriting, kEnded };

  void Write(ServerRecord last, const rpc::Result<debrief::Debrief>& debrief);
  void Conclude(const Recorder::Outcome& outcome);

  Recorder& recorder_;
  SharedServices& shared_;
  const runtime::Task ended_;
  std::atomic<Phase> phase_ = Phase::kNotBegun;  // The assessing thread reads it.
  std::vector<Recorder::Continuation> waiting_;
};

}  // namespace seinhuis::hosting
