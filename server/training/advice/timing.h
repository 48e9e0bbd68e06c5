#pragma once

#include <optional>
#include <vector>

#include "server/training/advice/hold_up.h"
#include "server/training/advice/job.h"
#include "server/training/advice/station_now.h"

// Whether the time has come for a route. `train` is the job's.
namespace seinhuis::advice {

// It is booked to change ends where the job starts, and has not arrived there yet.
[[nodiscard]] bool WillTurn(const Layout& layout, const Job& job, const railway::Train& train);

// Why it is too soon to ask for its line (`Part::kAsk`) or to set its route, if it is.
[[nodiscard]] std::optional<HoldUp> IsEarly(const StationNow& station_now, const Job& job,
                                            const railway::Train& train, Part part);

// The booked routes of the trains that are about to appear. A post may make those ready.
[[nodiscard]] std::vector<const Procedure*> RoutesExpected(const StationNow& station_now);

}  // namespace seinhuis::advice
