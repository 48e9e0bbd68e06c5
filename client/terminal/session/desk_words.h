#pragma once

#include <string>
#include <string_view>

#include "client/terminal/link/server.h"
#include "client/terminal/session/reply.h"

// What a trainee in a class can type besides the operator language: "ready", "hand up", "hand
// down", "hand in" and "try again".
namespace seinhuis::terminal {

// Whether the line is meant as one of them, even if it is mistyped further on.
[[nodiscard]] bool IsForTheDesk(std::string_view line);

// `crew` is the exercise that the trainee has before them, if any. This waits for the server.
[[nodiscard]] Reply TellTheDesk(const Server& server, const std::string& crew,
                                std::string_view line, const Speech& say);

}  // namespace seinhuis::terminal
