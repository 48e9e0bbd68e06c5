#pragma once

#include <cstddef>
#include <optional>

#include "server/core/exercise/exercise.h"
#include "server/core/exercise/lesson.h"

// Follows a lesson's own steps. All that has to be remembered is how many of them are over.
namespace seinhuis::tracking {

// What the lesson asks of its trainee now.
struct LessonMove {
  std::size_t step = 0;
  Move move;
  bool leads_back = false;  // It is not the step itself, but makes that possible again.
};

// Nothing if the exercise is no lesson, or no step from `first` on is due.
[[nodiscard]] std::optional<LessonMove> DueLessonMove(const Exercise& exercise, std::size_t first);

// Whether this entry is the trainee doing as they were asked, with the outcome that was meant.
[[nodiscard]] bool Answers(const Entry& entry, const Lesson& lesson, const LessonMove& asked);

}  // namespace seinhuis::tracking
