#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <sstream>
#include <stdexcept>
#include <string>

#include "proto/language/parse.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/tools/rehearse/rehearsal_file.h"
#include "server/tools/rehearse/rehearse_command.h"
#include "server/tools/rehearse/replay.h"
#include "tests/support/scratch.h"

namespace seinhuis::rehearse {

inline std::shared_ptr<const Scenario> AtRest(const std::string& station) {
  static const catalogue::Catalogue catalogue("stations");
  return catalogue.Find(station).value();
}

inline language::Action ActionOf(std::string_view text) {
  return language::ParseAction(text).value();
}

// `slips` are written as in a file, without the brackets round them.
inline SavedRun RunAt(const std::string& station, const std::string& of,
                      const std::string& slips = "") {
  auto run = ReadRehearsalFile(
      "test", "{station: " + station + ", case: " + of + ", slips: [" + slips + "]}", AtRest);
  if (!run) throw std::runtime_error(run.error().Describe());
  return std::move(*run);
}

struct Played {
  Verdict verdict;
  std::string trace;
};

inline Played Play(const SavedRun& run, const Hooks& hooks = {}) {
  std::ostringstream trace;
  auto verdict = Replay(run.of, run.slips, hooks, trace);
  if (!verdict) throw std::runtime_error(verdict.error());
  return {std::move(*verdict), trace.str()};
}

struct Printed {
  int status = 0;
  std::string out;
  std::string errors;
};

// Failing runs go to "failures" in the scratch folder.
inline Printed Command(const support::Scratch& scratch, RehearseOptions options) {
  options.bundled = "stations";
  options.failures = scratch.PathOf("failures");
  std::ostringstream out;
  std::ostringstream errors;
  const int status = RunRehearse(options, out, errors);
  return {status, out.str(), errors.str()};
}

}  // namespace seinhuis::rehearse
