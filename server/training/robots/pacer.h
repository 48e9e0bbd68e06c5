#pragma once

#include <cstdint>
#include <optional>

#include "server/training/robots/crewed_exercise.h"

namespace seinhuis::robots {

// How the clock is to run for the time being.
struct Pace {
  enum class Type : std::uint8_t {
    kUsual,
    kAhead,    // Nobody is needed for a while.
    kWaiting,  // The clock stands until the trainee acts.
    kOver,     // The lesson has come to its end.
  };

  Type type = Type::kUsual;
  int speed_percent = 100;
  std::optional<ExerciseTime> until;  // When to ask again, if nobody has acted before then.

  bool operator==(const Pace&) const = default;
};

// Fits the clock to the people at work. Robots and trains are deterministic, so it finds out when a
// person is next needed by running a copy of the exercise.
//
// The pace decides only how fast time goes by, and so has no bearing on what happens.
class Pacer {
 public:
  struct Rules {
    int usual_percent = 100;
    bool runs_ahead = false;
    bool waits = false;  // For somebody who has had a step to take for a few seconds.
  };

  // A person has done or tried something.
  void NoteInput(ExerciseTime now) { input_at_ = now; }

  // Ask again after each input, when the rules or the seats change, and at the pace's `until`.
  [[nodiscard]] Pace Next(const CrewedExercise& crewed, const Rules& rules);

 private:
  [[nodiscard]] Pace WhileNeeded(const CrewedExercise& crewed, const Rules& rules);
  [[nodiscard]] Pace WhileIdle(const CrewedExercise& crewed, const Rules& rules) const;

  std::optional<ExerciseTime> input_at_;
  std::optional<ExerciseTime> needed_since_;
};

// Whether a post that no robot works has a step to take.
[[nodiscard]] bool IsAnybodyNeeded(const CrewedExercise& crewed);

// The same, now or later, if nobody acts meanwhile.
[[nodiscard]] bool WillAnybodyBeNeeded(CrewedExercise crewed);

// Whether a lesson has nothing more to bring: no train, and no step of its own.
[[nodiscard]] bool HasLessonRunItsCourse(const CrewedExercise& crewed);

// Whether every train of the timetable and the script has come and gone.
[[nodiscard]] bool IsTrafficOver(const Exercise& exercise);

}  // namespace seinhuis::robots
