#include "client/terminal/commands/settings.h"

#include <fmt/core.h>

#include <cstdlib>

#include "client/terminal/commands/files.h"
#include "proto/text/words.h"

namespace seinhuis::terminal {

Speech SpeechOf(const Settings& settings) {
  if (!settings.language.empty()) return {.dutch = SameWord(settings.language, "nl")};
  for (const char* variable : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
    const char* locale = std::getenv(variable);
    if (locale != nullptr && *locale != '\0') {
      return {.dutch = std::string_view(locale).starts_with("nl")};
    }
  }
  return {};
}

Result<std::unique_ptr<Server>> ConnectByInvitation(const Settings& settings,
                                                    const wire::Invitation& invitation) {
  // --server may name another way to the invitation's server, such as a tunnel; its pin holds.
  std::string address = settings.server.empty() ? invitation.server : settings.server;
  if (const char* usual = std::getenv("SEINHUIS_SERVER"); address.empty() && usual != nullptr) {
    address = usual;
  }
  if (address.empty()) address = wire::kDefaultServer;
  if (!invitation.fingerprint.empty()) {
    address = address.substr(0, address.find('/')) + "/" + invitation.fingerprint;
  }

  Result<Endpoint> endpoint = ParseEndpoint(address);
  if (!endpoint) return tl::unexpected(endpoint.error());
  // An invitation with an address and no fingerprint comes from a server that was told to do
  // without.
  endpoint->allow_plain_text = settings.allow_plain_text || !invitation.server.empty();
  if (!settings.authorities_file.empty()) {
    Result<std::string> authorities = ReadFile(settings.authorities_file);
    if (!authorities) return tl::unexpected(authorities.error());
    endpoint->authorities_pem = std::move(*authorities);
  }
  return Server::Connect(std::move(*endpoint), invitation.code);
}

Result<std::unique_ptr<Server>> ConnectByToken(const Settings& settings) {
  return ConnectByInvitation(settings, {.code = wire::FindToken().value_or("")});
}

Result<RemoteExercise> Reach(const Settings& settings, const std::string& id_or_name) {
  Result<std::unique_ptr<Server>> server = ConnectByToken(settings);
  if (!server) return tl::unexpected(server.error());
  RemoteExercise remote{std::move(*server), id_or_name};

  // An observer may not list, and has to give the id.
  const auto running = remote.server->Call(v1::ListRequest()).value_or(v1::ListResponse());
  std::vector<std::string> namesakes;
  for (const v1::ExerciseSummary& exercise : running.exercises()) {
    if (exercise.exercise() == id_or_name) return remote;
    if (SameWord(exercise.name(), id_or_name)) namesakes.push_back(exercise.exercise());
  }
  if (namesakes.size() > 1) {
    return Fail(Failure::Kind::kRejected,
                fmt::format("several exercises were started from {}; name one: {}", id_or_name,
                            Join(namesakes, ", ")));
  }
  if (!namesakes.empty()) remote.id = namesakes.front();
  return remote;
}

}  // namespace seinhuis::terminal
