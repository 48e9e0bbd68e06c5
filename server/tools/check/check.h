#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace seinhuis::check {

struct CheckOptions {
  // Station folders or their files, exercise files, timetables, drills, or directories of these.
  std::vector<std::string> paths;
  std::string bundled;           // The directory of the bundled stations.
  std::vector<std::string> own;  // Those given with --stations.
};

// `seinhuis-server check`: prints what each path holds to `out`, or file, line, element and cause
// to `errors`. Returns the exit status: 0 if all are sound, and otherwise 1.
[[nodiscard]] int RunCheck(const CheckOptions& options, std::ostream& out, std::ostream& errors);

}  // namespace seinhuis::check
