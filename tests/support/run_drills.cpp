// run_drills [--trace] [--stations DIR]... FILE...
//
// Runs drills without a server, on the stations of this source tree. With --trace it prints all
// that happened in each.

#include <fmt/core.h>

#include <span>
#include <string>
#include <vector>

#include "proto/common/text/clock.h"
#include "server/core/exercise/entry_text.h"
#include "server/core/exercise/names.h"
#include "server/core/interlocking/lookup.h"
#include "tests/support/local_drills.h"

namespace seinhuis {
namespace {

void PrintTrace(const Scenario& scenario, const History& history) {
  for (const Entry& entry : history) {
    const auto post = entry.post();
    fmt::print("{} {}{}{}\n", FormatClock(entry.time), post ? NameOf(scenario, *post) + ": " : "",
               ActionText(scenario, entry),
               entry.refused ? "  # refused: " + entry.refused->reason.en : "");
    const Logic& logic = scenario.station(entry.station).logic;
    for (const Change& change : entry.changes) {
      fmt::print("           {} {}\n", FullNameOf(logic, change.element),
                 logic.elements[change.element].states[change.to]);
    }
    for (const PostMessage& message : entry.messages) {
      fmt::print("           {}\n", Describe(scenario, message).en);
    }
  }
}

int RunDrills(std::span<char*> arguments) {
  bool trace = false;
  std::vector<std::string> own;
  std::vector<std::string> files;
  for (std::size_t at = 0; at < arguments.size(); ++at) {
    const std::string argument = arguments[at];
    if (argument == "--trace") {
      trace = true;
    } else if (argument == "--stations" && at + 1 < arguments.size()) {
      own.emplace_back(arguments[++at]);
    } else {
      files.push_back(argument);
    }
  }
  if (files.empty()) {
    fmt::print(stderr, "usage: run_drills [--trace] [--stations DIR]... FILE...\n");
    return 2;
  }

  const catalogue::Catalogue catalogue(SEINHUIS_STATIONS, own);
  std::size_t failed = 0;
  for (const std::string& file : files) {
    support::LocalDrills drills(catalogue);
    const std::optional<std::string> failure = drills.FailureOfFile(file);
    if (trace && !drills.history().empty()) {
      PrintTrace(drills.exercise().scenario(), drills.history());
    }
    fmt::print("{} {}{}\n", failure ? "FAIL" : "PASS", file, failure ? ":" + *failure : "");
    failed += failure ? 1 : 0;
  }
  fmt::print("{} passed, {} failed\n", files.size() - failed, failed);
  return failed == 0 ? 0 : 1;
}

}  // namespace
}  // namespace seinhuis

int main(int count, char** arguments) {
  return seinhuis::RunDrills({arguments + 1, arguments + count});
}
