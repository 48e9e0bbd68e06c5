#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "server/core/station/station.h"

namespace seinhuis::explain {

// How one part is locked with others, read from the compiled logic so that it cannot go out of
// date.
struct Explanation {
  struct Sentence {
    std::set<ElementId> parts;  // The others that it is about.
    Text text;                  // Without a full stop.
    bool applies = false;       // It holds something as things stand.
  };

  std::vector<std::string> ideas;  // Of the course; the most particular first.
  std::vector<Sentence> locks;
  std::vector<Sentence> locked_by;
};

// It tells nothing of faults, which a post has to find for itself.
[[nodiscard]] Explanation ExplainPart(const Station& station, const State& state, ElementId part,
                                      std::optional<PostId> reader);

}  // namespace seinhuis::explain
