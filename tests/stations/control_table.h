#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "server/core/station/station.h"

namespace seinhuis {

struct Setting {
  ElementId element{};
  StateIndex state = 0;
};

// One frame's control table as tables/NAME.txt has it, apart from the station's own files. A row:
//
//   route | the moves that set it | the levers that it holds | the routes that it bars | given
//
// What is given, such as a free window, is simply made so: the drills show how it comes about.
struct ControlTable {
  struct Row {
    std::string route;
    std::vector<Setting> moves;
    std::vector<Setting> levers;
    std::set<std::string> bars;
    std::vector<Setting> given;
  };

  Station station;
  std::vector<ElementId> levers;  // All that routes hold and that set no route.
  std::optional<int> pairs;       // How many can stand together, where the source counts them.
  std::vector<Row> rows;
};

[[nodiscard]] ControlTable ReadControlTable(const std::string& name);

}  // namespace seinhuis
