#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "server/tools/rehearse/cases.h"
#include "server/tools/rehearse/clean_run.h"

namespace seinhuis::rehearse {

// Which runs to make.
struct Selection {
  using Filter = std::function<bool(const std::string& name)>;

  std::optional<std::size_t> sample;  // Without one, every single slip.
  std::uint64_t seed = 1;
  int slips = 1;  // In each run. More than one requires a sample.
  Filter cases;   // By a case's name; empty for all.
  Filter only;    // By `NameOfRun` of the first slip; empty for all.
};

// "CASE: T at 'ring Hno': twice"
[[nodiscard]] std::string NameOfRun(const Case& of, std::span<const Slip> slips);

struct Outcome {
  const Case* of = nullptr;
  std::vector<Slip> slips;
  Verdict verdict;
};

// The runs of one station. What they come to does not depend on the number of threads.
class Rehearsal {
 public:
  // Makes the clean runs, and chooses the others. `hooks` must outlive it.
  Rehearsal(const Scenario& at_rest, const Selection& selection, const Hooks& hooks, int threads);
  Rehearsal(const Rehearsal&) = delete;
  Rehearsal& operator=(const Rehearsal&) = delete;

  [[nodiscard]] std::size_t case_count() const { return cases_.size(); }
  // The runs with slips, and the clean runs that failed.
  [[nodiscard]] std::size_t RunCount() const;
  [[nodiscard]] std::vector<std::string> UnusedRoutes() const;  // By any clean run.

  // Shows the outcome of each run to `deliver`, in a fixed order and on this thread.
  void Perform(const std::function<void(const Outcome&)>& deliver) const;
  // The names of the runs, without making them. Requires single slips.
  [[nodiscard]] std::vector<std::string> Names() const;

 private:
  struct SingleSlip {
    std::size_t case_index = 0;
    const CleanRun::Branch* branch = nullptr;
    const Slip* slip = nullptr;
  };

  [[nodiscard]] std::size_t SlippedRunCount() const;
  [[nodiscard]] Outcome PerformOne(std::size_t number) const;

  std::shared_ptr<const Station> station_;
  Selection selection_;
  int threads_;
  std::vector<Case> cases_;
  std::vector<CleanRun> clean_runs_;  // Of each case.
  std::vector<SingleSlip> singles_;
};

}  // namespace seinhuis::rehearse
