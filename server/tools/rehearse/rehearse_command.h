#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

namespace seinhuis::rehearse {

struct Hooks;

struct RehearseOptions {
  // Names or paths of stations, none for all of them; or else files that each replay a run.
  std::vector<std::string> targets;
  std::optional<int> sample;  // Runs in all, shared equally among the stations.
  std::uint64_t seed = 1;
  int slips = 1;
  std::string cases;  // Regular expressions; empty for all.
  std::string only;
  bool list = false;  // Print the names of the runs, and make none.
  bool json = false;
  int jobs = 0;  // 0 is one for each core.
  std::string failures = "rehearsal-failures";
  std::string bundled;           // The directory of the bundled stations.
  std::vector<std::string> own;  // Those given with --stations.
  const Hooks* hooks = nullptr;  // For tests.
};

// `seinhuis-server rehearse`. Returns the exit status: 0 if every count is 0, 1 if not or if
// something could not be loaded, 2 for wrong usage.
[[nodiscard]] int RunRehearse(const RehearseOptions& options, std::ostream& out,
                              std::ostream& errors);

}  // namespace seinhuis::rehearse
