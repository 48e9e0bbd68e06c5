#pragma once

#include <set>
#include <vector>

#include "server/tools/rehearse/judge.h"
#include "server/tools/rehearse/run.h"

namespace seinhuis::rehearse {

// A case worked without a slip, and all the single slips that branch off from it.
struct CleanRun {
  struct Branch {
    Run run;  // At a moment of the first train.
    std::vector<Slip> slips;
  };

  Verdict verdict;
  std::set<ElementId> touched;         // What changed or was passed, routes included.
  std::vector<language::Thing> parts;  // Those of them that can fail.
  std::vector<Branch> branches;        // None if it failed, since every slip would fail with it.
};

[[nodiscard]] CleanRun RunClean(const Case& of, const Hooks& hooks);

}  // namespace seinhuis::rehearse
