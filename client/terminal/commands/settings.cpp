#include "client/terminal/commands/settings.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "client/terminal/commands/files.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

// Oldest first. An observer may not list, gets none, and so has to give the id.
std::vector<std::string> IdsFor(const Server& server, const std::string& id_or_name,
                                bool include_ended) {
  v1::ListRequest request;
  request.set_include_ended(include_ended);
  const v1::ListResponse list = server.Call(request).value_or(v1::ListResponse());
  std::vector<std::string> ids;
  for (const v1::ExerciseSummary& exercise : list.exercises()) {
    if (SameWord(exercise.exercise(), id_or_name)) return {exercise.exercise()};
    if (SameWord(exercise.name(), id_or_name)) ids.push_back(exercise.exercise());
  }
  return ids;
}

// Such as "192.168.1.20:7480/k7m2-9xq4".
bool IsShortAddress(std::string_view text) {
  constexpr std::string_view kShape = "/xxxx-xxxx";
  const std::string_view end = text.substr(std::min(text.rfind('/'), text.size()));
  return end.size() == kShape.size() && end.find('-') == kShape.find('-');
}

}  // namespace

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
    if (authorities->find("-----BEGIN CERTIFICATE-----") == std::string::npos) {
      return Fail(Failure::Kind::kUsage,
                  settings.authorities_file + " holds no certificate in PEM form");
    }
    endpoint->authorities_pem = std::move(*authorities);
  }
  return Server::Connect(std::move(*endpoint), invitation.code);
}

Result<std::unique_ptr<Server>> ConnectByToken(const Settings& settings) {
  return ConnectByInvitation(settings, {.code = wire::FindToken().value_or("")});
}

Result<CodeHolder> ConnectByCode(const Settings& settings, const std::string& invitation) {
  const wire::Invitation parts = wire::ParseInvitation(invitation);
  const Speech say = SpeechOf(settings);
  if (parts.code.empty()) {
    return Fail(Failure::Kind::kUsage, say("the join code is empty", "de code is leeg"));
  }
  if (invitation.find("://") != std::string::npos || IsShortAddress(parts.code)) {
    return Fail(Failure::Kind::kUsage,
                say("that link is for a browser; give the code that ends it",
                    "die link is voor een browser; geef de code aan het eind ervan"));
  }
  Result<std::unique_ptr<Server>> server = ConnectByInvitation(settings, parts);
  if (!server) return tl::unexpected(server.error());
  return (*server)->Call(v1::IdentifyRequest()).map([&](v1::IdentifyResponse caller) {
    return CodeHolder{std::move(*server), std::move(caller)};
  });
}

Result<std::unique_ptr<Server>> ConnectAsTrainee(const Settings& settings,
                                                 const std::string& invitation) {
  Result<CodeHolder> holder = ConnectByCode(settings, invitation);
  if (!holder && holder.error().kind != Failure::Kind::kStranger)
    return tl::unexpected(holder.error());
  if (holder && holder->caller.role() == v1::IdentifyResponse::ROLE_TRAINEE)
    return std::move(holder->server);
  return Fail(Failure::Kind::kStranger,
              SpeechOf(settings)(
                  "that is nobody's personal code; the instructor can give you yours again",
                  "dat is niemands persoonlijke code; de instructeur kan u de uwe opnieuw geven"));
}

Result<RemoteExercise> Reach(const Settings& settings, const std::string& id_or_name) {
  Result<std::unique_ptr<Server>> server = ConnectByToken(settings);
  if (!server) return tl::unexpected(server.error());
  std::vector<std::string> ids = IdsFor(**server, id_or_name, /*include_ended=*/false);
  if (ids.empty()) ids = IdsFor(**server, id_or_name, /*include_ended=*/true);
  if (ids.size() <= 1) return RemoteExercise{std::move(*server), ids.empty() ? id_or_name : ids[0]};

  constexpr std::size_t kMostNamed = 5;
  return Fail(
      Failure::Kind::kRejected,
      fmt::format("{} exercises were started from {}; name one. Latest last: {}", ids.size(),
                  id_or_name, Join(std::span(ids).last(std::min(ids.size(), kMostNamed)), ", ")));
}

}  // namespace seinhuis::terminal
