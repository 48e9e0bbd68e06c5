#pragma once

#include <string>
#include <vector>

#include "server/core/station/station.h"
#include "server/tools/proof/goal.h"
#include "server/tools/proof/property.h"

// What must never happen at a station. It follows from the track layout: nothing here looks at a
// lock, a lever or a route's points.
namespace seinhuis::proof {

// One way in which a property could fail.
struct Hazard {
  Property property{};
  std::string subject;  // The id of the signal; for kLines, of the line.
  std::string object;   // The points, other signal, crossing or main signal; may be empty.
  Goal goal;
};

// A permission to send onto a line that no signal shows yet, such as a free block window. It counts
// beside the signals, so it can only make the property harder to meet.
struct Permission {
  LineId line{};
  Condition station = Never();
  Condition neighbour = Never();
};

[[nodiscard]] std::vector<Hazard> HazardsOf(const Station& station,
                                            const std::vector<Permission>& permissions);

}  // namespace seinhuis::proof
