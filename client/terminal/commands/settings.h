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

// One call, by the token.
template <typename Request>
[[nodiscard]] Result<ResponseTo<Request>> CallWith(const Settings& settings,
                                                   const Request& request) {
  return ConnectByToken(settings).and_then(
      [&](const auto& server) { return server->Call(request); });
}

struct CodeHolder {
  std::unique_ptr<Server> server;
  v1::IdentifyResponse caller;  // What the code is good for.
};

// `invitation` is as somebody typed it: a code, alone or with the server's address.
[[nodiscard]] Result<CodeHolder> ConnectByCode(const Settings& settings,
                                               const std::string& invitation);
// Likewise, but it has to be a personal code.
[[nodiscard]] Result<std::unique_ptr<Server>> ConnectAsTrainee(const Settings& settings,
                                                               const std::string& invitation);

struct RemoteExercise {
  std::unique_ptr<Server> server;
  std::string id;
};

// Whether there is such an exercise shows at the first call that names it.
[[nodiscard]] Result<RemoteExercise> Reach(const Settings& settings, const std::string& id_or_name);

}  // namespace seinhuis::terminal
