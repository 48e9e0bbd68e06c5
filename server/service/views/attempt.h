#pragma once

#include <optional>
#include <string_view>

#include "seinhuis/v1/results.pb.h"
#include "server/training/marks/mark.h"

namespace seinhuis::views {

[[nodiscard]] v1::Rubric ToWire(const marks::Rubric& rubric);
// Nothing if a number is out of range.
[[nodiscard]] std::optional<marks::Rubric> FromWire(const v1::Rubric& rubric);

// One person's mark and mistakes, without what only a class knows. Nothing if the clock never ran,
// or for somebody who did nothing and had nothing to do.
[[nodiscard]] std::optional<v1::Attempt> AttemptOf(const Scenario& scenario,
                                                   const debrief::Debrief& debrief,
                                                   std::string_view name,
                                                   const marks::Rubric& usual, bool broken_off);

}  // namespace seinhuis::views
