#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "server/core/exercise/exercise.h"
#include "server/core/exercise/lesson.h"

// Follows a lesson's own steps. All that has to be remembered is how many of them are over.
namespace seinhuis::tracking {

// What the lesson asks of its trainee now.
struct LessonMove {
  enum class Type : std::uint8_t {
    kStep,
    kWayBack,  // It is not the step itself, but makes that possible again.
    kWait,     // The step follows once points or barriers have arrived. Nothing is to be tidied.
  };

  Type type{};
  std::size_t step = 0;
  Move move;
};

// Nothing if the exercise is no lesson, or no step from `first` on is due.
[[nodiscard]] std::optional<LessonMove> DueLessonMove(const Exercise& exercise, std::size_t first);

// Whether this entry is the trainee doing as they were asked, with the outcome that was meant.
[[nodiscard]] bool Answers(const Entry& entry, const Lesson& lesson, const LessonMove& asked);

}  // namespace seinhuis::tracking
