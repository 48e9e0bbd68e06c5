#pragma once

#include <memory>
#include <string>

#include "client/terminal/commands/commands.h"
#include "client/terminal/display/viewing.h"
#include "client/terminal/link/server.h"
#include "proto/common/wire/wire.h"

// What the commands make of their settings.
namespace seinhuis::terminal {

[[nodiscard]] Speech SpeechOf(const Settings& settings);

// The server is that of the settings, the invitation or SEINHUIS_SERVER, in that order.
[[nodiscard]] Result<std::unique_ptr<Server>> ConnectByInvitation(
    const Settings& settings, const wire::Invitation& invitation);
[[nodiscard]] Result<std::unique_ptr<Server>> ConnectByToken(const Settings& settings);

struct RemoteExercise {
  std::unique_ptr<Server> server;
  std::string id;
};

// Whether there is such an exercise shows at the first call that names it.
[[nodiscard]] Result<RemoteExercise> Reach(const Settings& settings, const std::string& id_or_name);

}  // namespace seinhuis::terminal
