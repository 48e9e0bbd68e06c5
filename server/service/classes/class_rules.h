#pragma once

#include <string>
#include <variant>

#include "proto/language/command.h"
#include "server/service/access/pseudonyms.h"
#include "server/service/classes/exercise_index.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::classes {

// The statement as it may be carried out in that exercise. In a class's, the names of its trainees
// stay out of the journal, and an examination has no coach.
[[nodiscard]] rpc::Result<language::Statement> ByClassRules(const ExerciseIndex& index,
                                                            const access::Pseudonyms& pseudonyms,
                                                            const std::string& exercise,
                                                            language::Statement statement);

// The `Kind` that a statement of the group `Group` holds; null if it is anything else.
template <typename Kind, typename Group>
[[nodiscard]] auto* Holding(auto& statement) {
  return std::get_if<Kind>(std::get_if<Group>(&statement));
}

}  // namespace seinhuis::classes
