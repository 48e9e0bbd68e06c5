#pragma once

#include "client/terminal/display/viewing.h"
#include "client/terminal/link/server.h"

namespace seinhuis::terminal {

// Attends a class by a personal code. On a terminal it follows the trainee from place to place, and
// waits in between, until they leave. With piped input it serves the place that they have now, and
// fails if they have none.
[[nodiscard]] Result<> AttendClass(Server& server, Speech say);

}  // namespace seinhuis::terminal
