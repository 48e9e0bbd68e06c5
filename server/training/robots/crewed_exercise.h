#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <vector>

#include "server/core/exercise/exercise.h"
#include "server/training/robots/hint.h"
#include "server/training/robots/robot.h"
#include "server/training/tracking/tracked_exercise.h"

namespace seinhuis::robots {

// The name under which robots act and are audited.
inline constexpr std::string_view kRobotName = "robot";

// An exercise with its crew: a robot at each of the scenario's `robots` that nobody has taken, and
// the coach. It is a value, as deterministic as `Exercise`, and takes that one's place: every input
// and every advance goes through here.
class CrewedExercise {
 public:
  // No seat is taken yet. A drill has no robots.
  [[nodiscard]] static CrewedExercise Start(Exercise exercise);

  // The exercise, the progress of every procedure, the robots and which seats are taken.
  [[nodiscard]] std::string Save() const;
  [[nodiscard]] static tl::expected<CrewedExercise, std::string> Restore(
      std::shared_ptr<const Scenario> scenario, std::string_view saved);

  // As `Exercise`'s, with what the robots do. They act only within `AdvanceTo`, so a clock that
  // stands stops them.
  [[nodiscard]] std::optional<ExerciseTime> NextDue() const;
  History AdvanceTo(ExerciseTime time);
  Exercise::Result Act(std::string_view who, PostRef post, const language::Action& action);
  Exercise::Result Intervene(std::string_view who, const language::Intervention& intervention);

  // For catching up with a journal, which has the robots' actions too: they keep still meanwhile,
  // and carry on from wherever it ends.
  Exercise::Result Replay(ExerciseTime time, std::string_view who, std::string_view post,
                          std::string_view action);
  History ReplayTo(ExerciseTime time);

  // A person takes the post over, or hands it back, at any point of a procedure.
  void SetTaken(PostRef post, bool taken);
  [[nodiscard]] bool RobotWorks(PostRef post) const;

  // What the robot there is waiting for; empty if it is busy or idle, or there is none.
  [[nodiscard]] Text WaitingFor(PostRef post) const;

  // The next step for this post; for one train, if it is named. Whether the coach is on is the
  // caller's business.
  [[nodiscard]] Hint Coach(PostRef post, std::string_view train = "") const;

  // Every action that the coach would give this post now, without its words. The first is the
  // hint's.
  [[nodiscard]] std::vector<language::Action> Advice(PostRef post) const;

  [[nodiscard]] const Exercise& exercise() const { return tracked_.exercise(); }
  [[nodiscard]] const tracking::TrackedExercise& tracked() const { return tracked_; }
  // For `RunAdvance` and `CheckExpectation` in a drill.
  [[nodiscard]] Exercise& drilled() { return tracked_.untracked(); }

 private:
  explicit CrewedExercise(tracking::TrackedExercise tracked);

  [[nodiscard]] std::optional<tracking::LessonMove> LessonMoveAt(PostRef post) const;
  // Lets the robots look at what has changed.
  void Rouse();
  [[nodiscard]] const language::Action* NextStep(PostRef post, const Robot& robot) const;
  [[nodiscard]] language::Phone Reply(PostRef post, PostId caller) const;
  History Work(PostRef post, Robot& robot);
  void NoteCall(const tracking::TrackedExercise::Happened& happened);

  tracking::TrackedExercise tracked_;
  std::map<PostRef, Robot> robots_;  // Also those that a person has relieved.
};

}  // namespace seinhuis::robots
