#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace seinhuis::lessons {

struct TryLessonsOptions {
  std::vector<std::string> lessons;  // Names or paths; the whole course if there are none.
  int seeds = 5;                     // For a lesson in which the seed matters.
  bool json = false;
  bool trace = false;            // Also print the brisk trainee's history, to `errors`.
  std::string bundled;           // The directory of the bundled stations.
  std::vector<std::string> own;  // Those given with --stations.
};

// `seinhuis-server try-lessons`. Returns the exit status: 0 if every lesson is sound, otherwise 1.
[[nodiscard]] int RunTryLessons(const TryLessonsOptions& options, std::ostream& out,
                                std::ostream& errors);

}  // namespace seinhuis::lessons
