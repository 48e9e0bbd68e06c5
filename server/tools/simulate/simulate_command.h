#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

namespace seinhuis::simulate {

struct SimulateOptions {
  std::string exercise;  // A name, or the path of an exercise file.
  double hours = 24;
  std::optional<std::uint64_t> seed;  // Without one, the exercise's own.
  bool json = false;
  bool trace = false;            // Also print the history, to `errors`.
  std::string bundled;           // The directory of the bundled stations.
  std::vector<std::string> own;  // Those given with --stations.
};

// `seinhuis-server simulate`. Returns the exit status: 0 if there was no incident and no stuck
// train, 1 if there was or the exercise could not be loaded, 2 if `hours` is out of range.
[[nodiscard]] int RunSimulate(const SimulateOptions& options, std::ostream& out,
                              std::ostream& errors);

}  // namespace seinhuis::simulate
