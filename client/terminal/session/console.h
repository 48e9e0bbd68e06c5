#pragma once

#include "client/terminal/session/participant.h"

namespace seinhuis::terminal {

// Whether standard input and output are a terminal that can show the console.
[[nodiscard]] bool HasTerminal();

// The full-screen console: the post live above, a log and a prompt below. It returns when the
// operator leaves, and fails with the reason when the exercise ends or the seat is lost. The log
// begins with `greeting`.
[[nodiscard]] Result<> RunConsole(Participant& participant, Speech say,
                                  std::string_view greeting = "");

}  // namespace seinhuis::terminal
