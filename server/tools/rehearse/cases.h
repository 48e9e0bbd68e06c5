#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "server/core/exercise/scenario.h"

namespace seinhuis::rehearse {

// Every case has one station.
inline constexpr StationId kStation{};
// The train that takes the route; the other one follows or opposes it.
inline constexpr std::string_view kFirstTrain = "101";

// One small timetable to rehearse.
struct Case {
  std::string name;  // A procedure's id, and then "/alone", "/following" or "/opposing".
  std::shared_ptr<const Scenario> scenario;
};

// Cases whose first trains between them take every procedure that a booked train can take.
// `at_rest` is a station without trains.
[[nodiscard]] std::vector<Case> CasesOf(const Scenario& at_rest);

}  // namespace seinhuis::rehearse
