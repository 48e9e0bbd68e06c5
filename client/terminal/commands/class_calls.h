#pragma once

#include "client/terminal/commands/class_commands.h"
#include "client/terminal/commands/files.h"
#include "client/terminal/commands/settings.h"
#include "client/terminal/link/class_methods.h"

// What the commands about classes share.
namespace seinhuis::terminal {

// A request that names the class, and the trainee if it can.
template <typename Request>
[[nodiscard]] Request RequestAbout(const Settings& settings, const ClassTarget& target) {
  Request request;
  request.set_class_id(target.class_id);
  if constexpr (requires { request.trainee(); }) request.set_trainee(target.trainee.value_or(""));
  request.set_language(SpeechOf(settings)("en", "nl"));
  return request;
}

// Says `line` if the call has succeeded.
template <typename Response>
[[nodiscard]] Result<Exit> Confirm(const Result<Response>& response, std::string_view line) {
  if (!response) return tl::unexpected(response.error());
  PrintLine(line);
  return Exit::kSuccess;
}

}  // namespace seinhuis::terminal
