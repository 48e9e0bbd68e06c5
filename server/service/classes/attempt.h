#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "seinhuis/v1/results.pb.h"
#include "server/service/classes/class_state.h"
#include "server/transport/rpc/call.h"

// From a debrief to what a class's record keeps of it.
namespace seinhuis::classes {

struct RubricField {
  const char* name;  // In the protocol, and in the database.
  int marks::Rubric::*member;
};
inline constexpr auto kRubricFields = std::to_array<RubricField>({
    {"pass_mark", &marks::Rubric::pass_mark},
    {"dangerous_points", &marks::Rubric::dangerous_points},
    {"fault_points", &marks::Rubric::fault_points},
    {"untidy_points", &marks::Rubric::untidy_points},
    {"hint_points", &marks::Rubric::hint_points},
    {"minute_points", &marks::Rubric::minute_points},
    {"least_right_percent", &marks::Rubric::least_right_percent},
    {"least_trains", &marks::Rubric::least_trains},
});

[[nodiscard]] v1::Rubric ToWire(const marks::Rubric& rubric);
[[nodiscard]] rpc::Result<marks::Rubric> FromWire(const v1::Rubric& rubric);

// Nothing if the clock never ran, or for somebody who did nothing and had nothing to do.
[[nodiscard]] std::optional<v1::Attempt> AttemptOf(const ClassState& state, const Crew& crew,
                                                   const Trainee& trainee,
                                                   const debrief::Debrief& debrief,
                                                   std::int64_t ended_ms);

// Adds it, and lets it overrule the mark if it does.
[[nodiscard]] rpc::Result<> AddReview(v1::Attempt& attempt, v1::Review review);

// Whether their latest attempt at this examination stands, with no second try granted.
[[nodiscard]] bool HasUsedUpTries(std::span<const v1::Attempt> attempts, std::string_view trainee,
                                  std::string_view lesson);

}  // namespace seinhuis::classes
