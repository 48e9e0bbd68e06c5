#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>
#include <vector>

namespace seinhuis::proof {

struct ProveOptions {
  // Names of stations, or paths: a station's folder, a file in it, or a folder of stations.
  // None means every station in `bundled` and `own`.
  std::vector<std::string> targets;
  std::string bundled;           // The bundled stations.
  std::vector<std::string> own;  // Further folders. Where names clash, the last wins.

  std::string solver;        // ABC's program; empty to look for it on the PATH.
  int timeout_seconds = 60;  // For each question put to the solver.
  int jobs = 0;              // Solvers at once; 0 for one per core.
  std::string out = ".";     // The folder for counter-examples, made when there is one.

  // After the proof, delete each lock in turn and prove again; or only `sample` of each station's
  // locks, chosen by `seed`.
  bool delete_locks = false;
  int sample = 0;
  std::uint64_t seed = 1;
};

// `seinhuis-server prove`. Progress and results go to `out`, line by line and flushed; what is
// wrong with the request or a file goes to `errors`. Returns the exit status: 0 only if everything
// is proved, otherwise 1.
[[nodiscard]] int RunProve(const ProveOptions& options, std::ostream& out, std::ostream& errors);

}  // namespace seinhuis::proof
