#pragma once

#include <string>
#include <vector>

#include "server/base/file_error.h"
#include "server/core/station/station.h"
#include "server/tools/proof/hazards.h"
#include "server/tools/proof/model.h"

// A station's proof.yaml: the terms on which it is proved. See docs/proof.md.
namespace seinhuis::proof {

// Something that is taken never to happen.
struct Assumption {
  std::vector<ActionId> actions;
  Condition during = Always();
  std::string written;  // "never: unseal"
  std::string reason;
};

// Hazards that the equipment is known to leave open.
struct Exception {
  Property property{};
  std::vector<std::string> subjects;
  std::vector<std::string> objects;  // Empty for any.
  bool only_steps = false;           // Allows moving the parts, but not their lying wrong.
  Condition during = Always();
  std::string written;
  std::string reason;
  int line = 0;

  [[nodiscard]] bool Covers(const Hazard& hazard) const;
};

struct ProofFile {
  std::vector<Assumption> assumptions;
  std::vector<Exception> exceptions;
  std::vector<Permission> permissions;
};

// Without a proof.yaml, nothing is assumed and nothing excepted.
[[nodiscard]] Loaded<ProofFile> LoadProofFile(const Station& station);

[[nodiscard]] Assumed AssumedBy(const ProofFile& proof_file, const Logic& logic);

}  // namespace seinhuis::proof
