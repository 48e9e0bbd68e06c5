#pragma once

#include <optional>
#include <string>
#include <vector>

#include "proto/common/text/text.h"
#include "proto/language/command.h"
#include "server/core/interlocking/condition.h"

namespace seinhuis::robots {

// What a post should do next, or what it has to wait for.
struct Hint {
  Text text;  // Complete in itself: train, purpose, what to type, sheet and step.
  // Its parts, of which only the instruction is always there. A wait has no action.
  Text instruction;  // The train, and what to achieve or to wait for.
  std::string train;
  std::optional<language::Action> action;
  Text source;                      // "sheet 4, step 7"
  std::vector<ElementId> elements;  // To point at: what to work, or what to watch.
  std::string idea;                 // The name of the course's idea that gives the reason.
  bool from_lesson = false;         // The lesson asks for it, and not a procedure.
};

}  // namespace seinhuis::robots
