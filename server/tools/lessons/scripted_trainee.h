#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "server/training/debrief/assessor.h"
#include "server/training/robots/pacer.h"

namespace seinhuis::lessons {

inline constexpr std::string_view kTraineeName = "trainee";

// Time on the trainee's watch, as opposed to the exercise's clock.
using RealTime = std::chrono::milliseconds;

// Sits at a lesson's post while the clock runs at the pace that a server would give it. It reads no
// real clock, so a lesson takes no time. It is a value: a copy goes on by itself.
class ScriptedTrainee {
 public:
  using Witness = std::function<void(const Entry&)>;

  // `reaction` is how long they take over each step.
  ScriptedTrainee(const std::shared_ptr<const Scenario>& scenario, std::uint64_t seed,
                  RealTime reaction, Witness witness = nullptr);

  // Waits until the coach has a step, and then for the reaction time. Nothing if the lesson has
  // ended instead, or will never.
  [[nodiscard]] std::optional<language::Action> AwaitStep();
  // Lets the clock run to its next event. Returns false if there is none, or the lesson has ended.
  bool Wait() { return !has_finished() && Pass(std::nullopt); }
  void Do(const language::Action& action);
  void FollowCoachToTheEnd();

  [[nodiscard]] debrief::Debrief Debrief() const;

  [[nodiscard]] const robots::CrewedExercise& crewed() const { return crewed_; }
  [[nodiscard]] PostRef post() const { return post_; }
  [[nodiscard]] bool HasStep() const { return !crewed_.Advice(post_).empty(); }
  [[nodiscard]] bool has_finished() const { return pace_.type == robots::Pace::Type::kOver; }
  [[nodiscard]] int steps() const { return steps_; }
  [[nodiscard]] RealTime elapsed() const { return elapsed_; }
  // From the start, or a step, until there is something to do or the lesson ends.
  [[nodiscard]] const std::vector<RealTime>& waits() const { return waits_; }

 private:
  // Lets time pass, but no further than the next event. Returns false if nothing will ever happen.
  bool Pass(std::optional<RealTime> at_most);
  void ChoosePace();
  void Note(const History& history);

  PostRef post_;
  RealTime reaction_;
  Witness witness_;
  robots::CrewedExercise crewed_;
  tracking::TrackedExercise start_;
  robots::Pacer pacer_;
  robots::Pace pace_;
  std::vector<debrief::JournalLine> journal_;

  int steps_ = 0;
  RealTime elapsed_{0};
  std::vector<RealTime> waits_;
};

}  // namespace seinhuis::lessons
