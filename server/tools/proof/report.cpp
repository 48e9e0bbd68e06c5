#include "server/tools/proof/report.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <ostream>

#include "proto/common/text/printable.h"
#include "server/tools/proof/deletion.h"
#include "server/tools/proof/drill_writer.h"
#include "server/tools/proof/in_parallel.h"

namespace seinhuis::proof {
namespace {

std::string Counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string TitleOf(const Obligation& obligation) {
  return obligation.sort == Obligation::Sort::kRoute ? obligation.claim
                                                     : obligation.name + ": " + obligation.claim;
}

std::string_view InWords(Verdict verdict) {
  if (verdict == Verdict::kProved) return "proved";
  return verdict == Verdict::kFailed ? "FAILED" : "UNKNOWN";
}

std::string LockInWords(const Lock& lock) {
  return fmt::format("{} ({})", lock.written, lock.origin);
}

}  // namespace

Deletions& Deletions::operator+=(const Deletions& more) {
  caught += more.caught;
  still_safe += more.still_safe;
  repeated += more.repeated;
  unknown += more.unknown;
  return *this;
}

std::string Deletions::Describe() const {
  return fmt::format(
      "{} deleted: {} caught and replayed on the engine, {} still safe ({} repeated by other "
      "locks), {} unknown",
      Counted(caught + still_safe + unknown, "lock"), caught, still_safe, repeated, unknown);
}

Report::Report(const ProveOptions& options, const Solver& solver, std::ostream& out)
    : options_(options),
      solver_(solver),
      out_(out),
      jobs_(options.jobs > 0 ? options.jobs
                             : std::max(1, static_cast<int>(std::thread::hardware_concurrency()))) {
}

void Report::PrintLine(std::string_view label, std::string_view text) {
  out_ << fmt::format("  {:<10} {}\n", label, Printable(text)) << std::flush;
}

void Report::PrintDetail(std::string_view text) { PrintLine("", fmt::format("  {}", text)); }

Verdict Report::Prove(const Subject& subject) {
  const auto began = std::chrono::steady_clock::now();
  const Station& station = subject.station;
  const Assumed assumed = AssumedBy(subject.proof_file, station.logic);
  const Search search(station.logic, assumed, solver_);
  out_ << fmt::format("{} ({}): {} state bits, {}, {}\n", station.name,
                      Printable(subject.folder.string()), search.model().latches(),
                      Counted(station.logic.actions.size(), "action"),
                      Counted(station.routes.size(), "route"))
       << std::flush;
  PrintTerms(subject.proof_file);

  Verdict worst = Verdict::kProved;
  InParallel(
      ObligationsOf(station, subject.proof_file), jobs_,
      [&](const Obligation& obligation) { return DischargePlainly(search, obligation); },
      [&](const Obligation& obligation, const Result& result) {
        PrintResult(subject, obligation, result);
        worst = std::max(worst, result.verdict);
      });

  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - began;
  out_ << fmt::format("{}: {} ({:.1f} s)\n\n", station.name, InWords(worst), took.count())
       << std::flush;
  return worst;
}

void Report::PrintTerms(const ProofFile& proof_file) {
  for (const Assumption& assumption : proof_file.assumptions) {
    PrintLine("assumption", assumption.written);
    PrintDetail(assumption.reason);
  }
  for (const Exception& exception : proof_file.exceptions) {
    PrintLine("exception", exception.written);
    PrintDetail(exception.reason);
  }
}

void Report::PrintFailure(const Subject& subject, const Obligation& obligation,
                          const Result& result) {
  PrintLine("FAILED", TitleOf(obligation));
  if (result.trace) {
    PrintDetail(result.trace->goal.what);
    SaveCounterExample(subject, obligation, *result.trace);
    if (result.needs_mishap) {
      PrintDetail("this takes a fault or a broken seal, which proof.yaml can assume away");
    }
  } else if (obligation.sort == Obligation::Sort::kNeeded) {
    PrintDetail("it is not needed: the property holds without it, so remove it");
  } else {
    PrintDetail("no sequence of actions clears it");
  }
}

void Report::PrintResult(const Subject& subject, const Obligation& obligation,
                         const Result& result) {
  using Sort = Obligation::Sort;
  const std::string title = TitleOf(obligation);
  if (result.verdict == Verdict::kUnknown) {
    PrintLine("UNKNOWN", title);
    PrintDetail(result.doubt);
  } else if (result.verdict == Verdict::kFailed) {
    PrintFailure(subject, obligation, result);
  } else if (obligation.sort == Sort::kProperty) {
    const std::size_t count = obligation.goals.size();
    PrintLine("proved",
              fmt::format("{} ({})", title,
                          count == 0 ? "nothing to check here" : Counted(count, "hazard")));
  } else if (obligation.sort != Sort::kFaithful) {
    PrintLine("shown", obligation.sort == Sort::kRoute ? result.trace->goal.what : title);
  }
}

void Report::SaveCounterExample(const Subject& subject, const Obligation& obligation,
                                const Trace& trace) {
  const auto path = (std::filesystem::path(options_.out) /
                     fmt::format("{}-{}.drill", subject.station.name, obligation.name))
                        .lexically_normal();
  const std::vector<std::string> remarks = {
      fmt::format("Counter-example: {}.", trace.goal.what),
      fmt::format("It should hold that {}.", obligation.claim),
      "This drill passes for as long as the hole is there. Start a server, and run it:",
      fmt::format("  seinhuis-server --stations {}", subject.folder.string()),
      fmt::format("  seinhuis drill {}", path.string())};
  const std::string drill = WriteDrill(subject.station, trace, remarks);

  std::error_code ignored;  // The write below fails too.
  std::filesystem::create_directories(options_.out, ignored);
  if (std::ofstream file(path); file << drill << std::flush) {
    PrintDetail("counter-example: " + path.string());
  } else {
    PrintDetail(path.string() + " cannot be written, so here it is:");
    out_ << PrintableLines(drill) << std::endl;
  }
}

Deletions Report::DeleteLocks(const Subject& subject) {
  const Logic& logic = subject.station.logic;
  const Assumed assumed = AssumedBy(subject.proof_file, logic);
  const std::vector<Obligation> obligations = ObligationsOf(subject.station, subject.proof_file);
  const std::vector<LockId> locks = LocksToDelete(logic, options_.sample, options_.seed);
  out_ << fmt::format("{}: deleting {} in turn\n", subject.station.name,
                      Counted(locks.size(), "lock"))
       << std::flush;

  Deletions deletions;
  InParallel(
      locks, jobs_,
      [&](LockId lock) { return ProveWithout(logic, lock, assumed, obligations, solver_); },
      [&](LockId lock, const Deletion& deletion) {
        const Result& result = deletion.result;
        const std::string words = LockInWords(logic.locks[lock]);
        if (result.verdict == Verdict::kProved) {
          ++deletions.still_safe;
          deletions.repeated += deletion.repeated ? 1 : 0;
          PrintLine("still safe", deletion.repeated ? words + ": other locks do the same" : words);
        } else if (result.verdict == Verdict::kFailed) {
          ++deletions.caught;
          PrintLine("caught", words + ": " + result.trace->goal.what);
        } else {
          ++deletions.unknown;
          PrintLine("UNKNOWN", words + ": " + result.doubt);
        }
      });
  out_ << fmt::format("{}: {}\n\n", subject.station.name, deletions.Describe()) << std::flush;
  return deletions;
}

}  // namespace seinhuis::proof
