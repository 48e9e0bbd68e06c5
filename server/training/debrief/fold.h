#pragma once

#include <string>
#include <vector>

#include "server/training/debrief/debrief.h"

namespace seinhuis::debrief {

// Findings that are the same but for their train, their moment and how long they lasted. There is
// at least one.
struct Repeats {
  std::vector<const Finding*> all;  // In the journal's order.

  [[nodiscard]] const Finding& first() const { return *all.front(); }
};

// What the repeats of a finding have in common, besides their type and weight.
[[nodiscard]] std::string Gist(const Finding& finding);

// The worst come first, and otherwise the earliest. The result points into `findings`.
[[nodiscard]] std::vector<Repeats> Fold(const std::vector<Finding>& findings);

}  // namespace seinhuis::debrief
