#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "server/core/station/station.h"
#include "server/tools/proof/proof_file.h"
#include "server/tools/proof/search.h"

namespace seinhuis::proof {

// One thing that has to be shown before a station counts as proved.
struct Obligation {
  enum class Sort : std::uint8_t {
    // None of the goals can be met.
    kProperty,
    kFaithful,  // The model means what the engine does.
    // One of the goals can be met.
    kNeeded,  // An exception, for one of the things that it names.
    kRoute,   // A route can clear its signal.
  };

  Sort sort{};
  std::string name;   // "points"; a route's id; "proof.yaml:12".
  std::string claim;  // In words.
  std::vector<Goal> goals;
  std::vector<Goal> fallback;  // Good enough, if none of `goals` can be met.

  [[nodiscard]] bool MustBeMet() const { return sort == Sort::kNeeded || sort == Sort::kRoute; }
};

// In the order of `Obligation::Sort`.
[[nodiscard]] std::vector<Obligation> ObligationsOf(const Station& station,
                                                    const ProofFile& proof_file);

enum class Verdict : std::uint8_t { kProved, kUnknown, kFailed };  // From best to worst.

struct Result {
  Verdict verdict = Verdict::kUnknown;
  std::optional<Trace> trace;  // A counter-example, or a witness to what must be met.
  std::string doubt;           // Why it is unknown.
  bool needs_mishap = false;  // It is proved that every counter-example has a fault or broken seal.
};

[[nodiscard]] Result Discharge(const Search& search, const Obligation& obligation);

// The same, at some cost, with a counter-example that is fit for people: it has no detours, and no
// fault or broken seal if it can do without.
[[nodiscard]] Result DischargePlainly(const Search& search, const Obligation& obligation);

}  // namespace seinhuis::proof
