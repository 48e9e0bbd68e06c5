#pragma once

#include <optional>

#include "proto/language/command.h"
#include "server/core/exercise/entry.h"

// The journal keeps its sentences with the operator language's names, which programs rely on. These
// put them in the vocabulary of station/wording.h.
namespace seinhuis {

// Where a sentence was said, as far as that is known. An id means what it means there.
struct Whereabouts {
  std::optional<StationId> station;
  std::optional<PostId> post;
};

// "train 7 ran through points 3A" for "train 7 ran through wissel 3A".
[[nodiscard]] Text Reword(const Scenario& scenario, const Text& sentence, const Whereabouts& where);

// What an operator or the instructor did; empty for what only a drill can say.
[[nodiscard]] Text StatementInWords(const Scenario& scenario, const language::Statement& statement,
                                    const Whereabouts& where);

// Why the entry was refused.
[[nodiscard]] Text RefusalInWords(const Scenario& scenario, const Entry& entry);

}  // namespace seinhuis
