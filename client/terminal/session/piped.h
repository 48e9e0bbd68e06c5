#pragma once

#include "client/terminal/session/participant.h"

namespace seinhuis::terminal {

// Takes standard input one line at a time, and answers each that is not blank with one flushed line
// on standard output. News goes to standard error. It fails if the seat was lost or the server
// stopped answering; a refusal or a mistake is an answer like any other.
[[nodiscard]] Result<> ServePipe(Participant& participant, Speech say);

}  // namespace seinhuis::terminal
