#pragma once

#include <filesystem>
#include <iosfwd>
#include <string>
#include <string_view>

#include "server/core/station/station.h"
#include "server/tools/proof/obligations.h"
#include "server/tools/proof/proof_file.h"
#include "server/tools/proof/prove_command.h"
#include "server/tools/proof/solver.h"

// Proving one station, and telling a person how it goes.
namespace seinhuis::proof {

struct Subject {
  std::filesystem::path folder;
  Station station;
  ProofFile proof_file;
};

struct Deletions {
  int caught = 0;  // A counter-example, replayed on the engine.
  int still_safe = 0;
  int repeated = 0;  // Of those still safe: other locks do the same.
  int unknown = 0;

  Deletions& operator+=(const Deletions& more);
  [[nodiscard]] std::string Describe() const;
};

class Report {
 public:
  // The arguments must outlive this.
  Report(const ProveOptions& options, const Solver& solver, std::ostream& out);

  // Returns the worst verdict of all its obligations.
  [[nodiscard]] Verdict Prove(const Subject& subject);
  [[nodiscard]] Deletions DeleteLocks(const Subject& subject);

 private:
  void PrintTerms(const ProofFile& proof_file);
  void PrintFailure(const Subject& subject, const Obligation& obligation, const Result& result);
  void PrintResult(const Subject& subject, const Obligation& obligation, const Result& result);
  void SaveCounterExample(const Subject& subject, const Obligation& obligation, const Trace& trace);
  void PrintLine(std::string_view label, std::string_view text);
  void PrintDetail(std::string_view text);  // Of the line before.

  const ProveOptions& options_;
  const Solver& solver_;
  std::ostream& out_;
  int jobs_;
};

}  // namespace seinhuis::proof
