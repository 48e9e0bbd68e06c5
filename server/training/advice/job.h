#pragma once

#include <bitset>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "server/core/exercise/scenario.h"
#include "server/core/station/procedure.h"

namespace seinhuis::advice {

using DutySet = std::bitset<kMostDuties>;

// One train's procedure over one route. It remembers only what cannot be read from the apparatus
// and the railway as they are now.
struct Job {
  const Procedure* procedure = nullptr;
  std::string train;    // Empty for a chore, which is a job whose train has gone.
  ExerciseTime due{0};  // When it should leave `from`, roughly.

  bool begun = false;    // A step has been taken to get its line or its route.
  bool entered = false;  // The train is on its line, or did not need letting onto one.
  bool gone = false;     // The train has left the station, or has turned back.
  std::optional<ExerciseTime> passed;  // When it passed the route's signal.
  std::optional<ExerciseTime> standing_since;
  std::optional<Part> ripe;  // `kAsk` or `kSet`, once the train is near enough and due for that.

  DutySet reached;  // The train has come as far as their `train`.
  // Those that are over. A step that shows on the apparatus and must stand until the train has
  // passed is over only then.
  DutySet over;

  [[nodiscard]] std::size_t size() const { return procedure->duties.size(); }
  [[nodiscard]] const Duty& duty(std::size_t index) const { return procedure->duties[index]; }

  void MarkOver(Part first, Part last);

  // Whether the train has come as far as this duty and those before it ask.
  [[nodiscard]] bool HasReached(std::size_t index) const;
  [[nodiscard]] bool IsDone(std::size_t index, const State& state) const;
  // Whether it is the first of its post and thread that is not done.
  [[nodiscard]] bool IsNext(std::size_t index, const State& state) const;

  // These pass over rings: one that was forgotten holds nothing up.
  [[nodiscard]] bool IsUnhindered(std::size_t index, const State& state) const;
  [[nodiscard]] bool HasFinished(Part part, std::optional<PostId> post = std::nullopt) const;
  [[nodiscard]] bool IsRestored() const { return passed && HasFinished(Part::kRestore); }
  // It waits for a closing ring, but not for one that was to announce the train.
  [[nodiscard]] bool IsFinished() const;
};

// The jobs of a station are kept oldest train first, and a train's own in running order.
using Jobs = std::span<const Job>;

// The same train's job before this one, while that lasts.
[[nodiscard]] const Job* PreviousLeg(Jobs jobs, const Job& job);
// The job of the route whose signal the train comes to next.
[[nodiscard]] const Job* NextLegOf(Jobs jobs, std::string_view train);

}  // namespace seinhuis::advice
