#pragma once

#include "client/terminal/commands/commands.h"
#include "seinhuis/v1/exercise.pb.h"

namespace seinhuis::terminal {

// The request for a name in the catalogue; or for an exercise file, with that file and the
// timetable that it names. Whether they are sound is for the server to say.
[[nodiscard]] Result<v1::StartRequest> PrepareStart(const StartOptions& options);

}  // namespace seinhuis::terminal
