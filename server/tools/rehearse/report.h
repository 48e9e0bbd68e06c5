#pragma once

#include <cstddef>
#include <iosfwd>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "server/tools/rehearse/judge.h"

namespace seinhuis::rehearse {

// What the runs at one station came to.
struct StationResult {
  std::string station;
  std::size_t cases = 0;
  std::size_t runs = 0;
  std::map<Count, std::size_t> failed;  // Only the counts above 0.
  std::vector<std::string> unused_routes;

  void Add(const Verdict& verdict);
};

// Each has the totals, and every station.
void PrintTable(std::span<const StationResult> results, std::ostream& out);
void PrintJson(std::span<const StationResult> results, std::ostream& out);

}  // namespace seinhuis::rehearse
