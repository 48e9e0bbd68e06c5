#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "server/training/advice/hold_up.h"
#include "server/training/advice/job.h"

namespace seinhuis::advice {

// What the dispatcher gives one job at one moment. It is worked out anew at every look, so there is
// no decision that could go stale.
struct Grant {
  // Jobs are served in this order, and within it by when their trains are due.
  enum class Rank : std::uint8_t {
    kPassed,
    kSignalled,  // The train may pass the route's signal.
    kShown,      // The apparatus shows the route as chosen.
    kBegun,
    kPlanned,
    kEarly,  // Somebody chose the route before its time.
  };

  Rank rank = Rank::kPlanned;
  bool admitted = false;  // The train is on its line, or may be let onto it.
  bool line = false;      // It has the line that it leaves by,
  bool route = false;     // and the route with the track that that leads to.

  std::optional<HoldUp> admission;  // Why it is not admitted.
  std::optional<HoldUp> hold_up;    // Why it has no line or route.
  bool first_to_offer = false;      // The trains before it on its line have been dealt with.
  // The train has stopped with its tail in the route, and cannot go on until something changes.
  bool stranded = false;
};

using Grants = std::vector<Grant>;  // One for each job.

}  // namespace seinhuis::advice
