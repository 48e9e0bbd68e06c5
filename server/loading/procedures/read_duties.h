#pragma once

#include <optional>
#include <vector>

#include "server/core/station/procedure.h"
#include "server/loading/yaml/node.h"

namespace seinhuis::procedures {

struct StepContext {
  const Station& station;
  Text sheet;                  // What the regulation's parts are called: "sheet", "art.".
  std::optional<PostId> post;  // Who takes a step that does not say.
};

// One step of the file: a duty for each control that it lists. Throws `yaml::Error`.
[[nodiscard]] std::vector<Duty> ReadDuties(const StepContext& context, Part part,
                                           const yaml::Node& step);

// Puts the duties in the order of their parts and works out how they bear on each other. A mistake
// is reported at `node`.
void LinkDuties(const Station& station, const yaml::Node& node, Procedure& procedure);

}  // namespace seinhuis::procedures
