#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "server/training/debrief/debrief.h"

// Turns one person's part of a debrief into a mark. The rules are ours: no regulation has any. See
// docs/classes.md.
namespace seinhuis::marks {

inline constexpr int kFullPoints = 100;

// Every number is from 0 to `kFullPoints`.
struct Rubric {
  int pass_mark = 60;
  // What comes off for each finding, each ten minutes with the coach, and each minute lost.
  int dangerous_points = 50;
  int fault_points = 10;
  int untidy_points = 3;
  int hint_points = 2;
  int minute_points = 1;
  // What a pass needs besides points.
  int least_right_percent = 70;
  int least_trains = 1;

  bool operator==(const Rubric&) const = default;
};

struct RubricField {
  const char* name;  // In files, the protocol and the database.
  int Rubric::*member;
};
inline constexpr auto kRubricFields = std::to_array<RubricField>({
    {"pass_mark", &Rubric::pass_mark},
    {"dangerous_points", &Rubric::dangerous_points},
    {"fault_points", &Rubric::fault_points},
    {"untidy_points", &Rubric::untidy_points},
    {"hint_points", &Rubric::hint_points},
    {"minute_points", &Rubric::minute_points},
    {"least_right_percent", &Rubric::least_right_percent},
    {"least_trains", &Rubric::least_trains},
});

// `usual` with the numbers that the scenario's lesson replaces, if it is one. A lesson that is
// taken up at `begins`, after its start, may have no train left to send on.
[[nodiscard]] Rubric RubricFor(const Scenario& scenario, ExerciseTime begins, Rubric usual = {});

// What one person did, at all the posts that they had.
struct Performance {
  // A step is right, wrong or left out. A telephone call is none of those.
  int steps = 0;
  int steps_right = 0;
  int dangerous = 0;
  int faults = 0;
  int untidy = 0;
  int hints = 0;
  debrief::Duration lost{0};
  int trains = 0;
  bool broken_off = false;  // They gave up to begin again, or a lesson was ended before its end.
};

[[nodiscard]] Performance PerformanceOf(std::span<const debrief::Operator> operators,
                                        std::string_view name);

struct Mark {
  bool passed = false;
  int points = 0;
  std::vector<Text> reasons;     // Why it passed or did not; at least one.
  std::vector<Text> deductions;  // Where the points went.
};

[[nodiscard]] Mark MarkOf(const Performance& performance, const Rubric& rubric);

}  // namespace seinhuis::marks
