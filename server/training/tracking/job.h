#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "server/core/exercise/scenario.h"
#include "server/core/station/procedure.h"

namespace seinhuis::tracking {

// How one duty stands.
struct Mark {
  bool done = false;        // Or no longer needed.
  bool closed = false;      // The train has passed its `until`.
  bool evident = false;     // Its `done` held at the last look.
  bool acted = false;       // Somebody was seen to do it, for this train.
  bool reached = false;     // The train has come as far as its `train`.
  bool overdue = false;     // It has been reported as left undone.
  bool ordered = false;     // The train has an order to pass the signal that it clears.
  std::uint8_t detour = 0;  // How many of its `otherwise` have been done.

  // While the step is open, when it became the post's turn with the train far enough. Once it is
  // done, when it was done.
  std::optional<ExerciseTime> since;
  std::optional<ExerciseTime> possible_since;
};

// One procedure under way: a train's, over one route, or a chore.
struct Job {
  const Procedure* procedure = nullptr;
  const Chore* chore = nullptr;
  std::string train;
  ExerciseTime due{0};  // When it should leave `from`, roughly.

  bool entered = false;    // The train is on its line, or did not need letting onto one.
  bool asked = false;      // The line that it leaves by is spoken for.
  bool claimed = false;    // So are the route and the track that it leads to.
  bool shown = false;      // The apparatus has shown the route as chosen or set.
  bool spent = false;      // The route has been restored behind the train.
  bool cleared = false;    // The route's signal is clear for it.
  bool cancelled = false;  // The route is to be taken back before the train uses it.
  bool gone = false;       // The train has left the station.
  std::optional<ExerciseTime> passed;  // When it passed that signal.
  std::optional<ExerciseTime> standing_since;

  std::vector<Mark> marks;  // One for each duty.

  [[nodiscard]] const Duty& duty(std::size_t index) const { return procedure->duties[index]; }

  // Whether the train has come as far as this duty and those before it ask.
  [[nodiscard]] bool HasReached(std::size_t index) const;
  // Whether it is the first of its post and thread that is not done.
  [[nodiscard]] bool IsNext(std::size_t index) const;
  // The same, passing over rings: one that was forgotten holds nothing up.
  [[nodiscard]] bool IsUnhindered(std::size_t index) const;

  // These too pass over rings.
  [[nodiscard]] bool HasFinished(Part part, std::optional<PostId> post = std::nullopt) const;
  [[nodiscard]] bool IsRestored() const { return passed && HasFinished(Part::kRestore); }
  [[nodiscard]] bool IsFinished() const;

  // Whether the train has been, or is being, let onto its line.
  [[nodiscard]] bool IsAdmitted() const;
  // Whether anyone has begun on it; for a chore.
  [[nodiscard]] bool IsBegun() const;
  // Whether this job is the reason for that part's steps, if they are taken.
  [[nodiscard]] bool IsEngagedIn(Part part) const;
  // Whether taking this step is a decision, or only follows from another post's.
  [[nodiscard]] bool IsDecidedBy(const Duty& step) const {
    return step.part == Part::kOffer || step.post == procedure->lead;
  }
  // Whether it needs the control to stay as it is.
  [[nodiscard]] bool Holds(ElementId control) const;
  // Whether it holds the control, or is under way and has yet to move it.
  [[nodiscard]] bool Needs(ElementId control) const;
  // Whether setting its route moves the control.
  [[nodiscard]] bool Sets(ElementId control) const;
};

// The jobs of a station are kept oldest train first, and a train's own in running order.
using Jobs = std::span<const Job>;

// The same train's job before this one, while that lasts.
[[nodiscard]] const Job* PreviousLeg(Jobs jobs, const Job& job);
// Whether the train is on the line that the job starts from, or bound to come onto it.
[[nodiscard]] bool IsOnItsLine(Jobs jobs, const Job& job);
// The job of the train that is ahead of it on that line, if any.
[[nodiscard]] const Job* AheadOf(Jobs jobs, const Job& job);
// Whether the time has come for a duty's part. A neighbour deals with a line's trains in turn.
[[nodiscard]] bool IsOpen(const Station& station, Jobs jobs, const Job& job, const Duty& duty);

}  // namespace seinhuis::tracking
