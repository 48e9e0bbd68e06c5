#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>
#include <string>

#include "server/loading/station/station_folder.h"
#include "server/tools/proof/solver.h"
#include "tests/support/scratch.h"

namespace seinhuis::proof {

// A test cannot go on without what it loads.
template <typename T>
T Must(Loaded<T> loaded) {
  if (!loaded) throw std::runtime_error(loaded.error().Describe());
  return std::move(*loaded);
}

inline Station Bundled(const std::string& name) {
  return Must(station::LoadStationFolder("stations/" + name, "stations"));
}

inline auto EachBundledStation() {
  return testing::Values("barneveld", "best", "bilthoven", "raalte", "rotterdam-noord");
}

inline std::string StationAsTestName(const testing::TestParamInfo<const char*>& info) {
  std::string name = info.param;
  std::ranges::replace(name, '-', '_');
  return name;
}

// Generous: a slow machine must not turn a proof into "unknown".
inline constexpr std::chrono::seconds kPatience{600};

inline Solver RealSolver() { return Solver::Find("", kPatience).value(); }

// Returns the path of a new shell script with this body.
inline std::string Script(const support::Scratch& scratch, const std::string& body) {
  std::string path = scratch.Write("script", "#!/bin/sh\n" + body + "\n");
  std::filesystem::permissions(path, std::filesystem::perms::owner_all);
  return path;
}

}  // namespace seinhuis::proof
