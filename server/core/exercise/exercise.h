#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <vector>

#include "proto/language/command.h"
#include "server/core/exercise/entry.h"
#include "server/core/exercise/journey.h"
#include "server/core/exercise/scenario.h"
#include "server/core/railway/railway.h"

namespace seinhuis {

struct World;

// One running exercise: the interlockings and railways of its stations, on one clock. It is a
// value: a copy is cheap and independent. Its history depends on the scenario, the options, and the
// inputs with their times; never on how `AdvanceTo` slices time. Not thread-safe.
class Exercise {
 public:
  struct Options {
    std::optional<std::uint64_t> seed;  // Without one, the scenario's.
    // No timetable, cues or faults, and moving parts arrive in no time.
    bool drill = false;
  };

  // The first entry is the input itself, accepted or refused; the rest followed from it at once.
  // An error means that the input names something that is not there, or asks for the impossible:
  // it has no entry, and nothing has changed.
  using Result = tl::expected<History, Text>;

  // At the scenario's start, with everything at rest.
  Exercise(std::shared_ptr<const Scenario> scenario, Options options);
  Exercise(const Exercise& other);
  Exercise(Exercise&& other) noexcept;
  Exercise& operator=(const Exercise& other);
  Exercise& operator=(Exercise&& other) noexcept;
  ~Exercise();

  // The whole state, options included, as versioned JSON that names what it refers to.
  [[nodiscard]] std::string Save() const;
  [[nodiscard]] static tl::expected<Exercise, std::string> Restore(
      std::shared_ptr<const Scenario> scenario, std::string_view saved);

  // ---- Time.

  [[nodiscard]] ExerciseTime now() const;
  // Nothing happens before this time, which is after `now()`; without one, nothing happens at all.
  [[nodiscard]] std::optional<ExerciseTime> NextDue() const;
  // Runs up to and including `time`. Does nothing unless that is after `now()`, so what an input
  // sets going, such as a train at a cleared signal, starts only once the clock moves on.
  History AdvanceTo(ExerciseTime time);

  // ---- Inputs. They act at `now()`.

  Result Act(std::string_view who, PostRef post, const language::Action& action);
  Result Act(std::string_view who, const language::PostAction& action);
  Result Intervene(std::string_view who, const language::Intervention& intervention);

  // Runs up to `time` and repeats an input as it was journalled: `post` by its full name (empty for
  // an intervention) and `action` from `ActionText`. Returns all that happened, in order. A
  // statement that only steers, such as `pause`, is passed over.
  Result Replay(ExerciseTime time, std::string_view who, std::string_view post,
                std::string_view action);

  // Whether this wekker has rung since that was last asked.
  bool TakeRung(StationId station, ElementId wekker);

  // ---- Queries, which are cheap. References last until the next input or advance.

  [[nodiscard]] const Scenario& scenario() const;
  [[nodiscard]] const std::shared_ptr<const Scenario>& shared_scenario() const;
  [[nodiscard]] std::uint64_t seed() const;
  [[nodiscard]] bool is_drill() const;

  [[nodiscard]] const State& state(StationId station) const;
  [[nodiscard]] const Railway& railway(StationId station) const;

  [[nodiscard]] std::span<const Journey> journeys() const;  // Oldest first.
  [[nodiscard]] const Journey* FindJourney(std::string_view train) const;
  [[nodiscard]] bool HasLeft(std::string_view train) const;     // Knows the last few dozen.
  [[nodiscard]] std::span<const AwaitedTrain> awaited() const;  // Soonest first.
  [[nodiscard]] Tally tally() const;

  // The latest messages of all posts, oldest first. The journal has every one.
  [[nodiscard]] std::span<const PostMessage> apparatus_messages() const;
  [[nodiscard]] std::span<const PostMessage> calls() const;  // Bells, telephone and instructor.

 private:
  std::unique_ptr<World> world_;
};

}  // namespace seinhuis
