#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "server/loading/yaml/node.h"

namespace seinhuis::station {

// One file of a station, or one instance of a kind of apparatus.
struct Module {
  yaml::Node sections;
  std::optional<yaml::Node> post;  // Where its elements are, unless they say otherwise.
};

struct Definition {
  yaml::Node header;  // station.yaml
  std::vector<Module> modules;
  Files files;  // Those of the station's folder, and the kinds of apparatus that it uses.
};

// Parses the station's files and expands its apparatus. Throws `yaml::Error`.
[[nodiscard]] Definition Gather(const Files& files, std::string_view name);

}  // namespace seinhuis::station
