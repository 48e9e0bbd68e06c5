#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "seinhuis/v1/results.pb.h"
#include "server/service/classes/class_state.h"
#include "server/transport/rpc/call.h"

// From a debrief to what a class's record keeps of it.
namespace seinhuis::classes {

[[nodiscard]] rpc::Result<marks::Rubric> CheckRubric(const v1::Rubric& rubric);

struct EndedExercise {
  const Scenario& scenario;
  const debrief::Debrief& debrief;
  std::int64_t wall_time_ms = 0;
  bool cut_short = false;  // It is a lesson, and had not run its course.
};

// Nothing if the clock never ran, or for somebody who did nothing and had nothing to do.
[[nodiscard]] std::optional<v1::Attempt> AttemptOf(const ClassState& state, const Crew& crew,
                                                   const Trainee& trainee,
                                                   const EndedExercise& ended);

// Adds it, and lets it overrule the mark if it does.
[[nodiscard]] rpc::Result<> AddReview(v1::Attempt& attempt, v1::Review review);

// Whether their latest attempt at this examination stands, with no second try granted.
[[nodiscard]] bool HasUsedUpTries(std::span<const v1::Attempt> attempts, std::string_view trainee,
                                  std::string_view lesson);

}  // namespace seinhuis::classes
