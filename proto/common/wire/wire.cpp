#include "proto/common/wire/wire.h"

#include <cstdlib>
#include <fstream>

#include "proto/common/text/words.h"

namespace seinhuis::wire {
namespace {

std::string Environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace

std::string StateFolder() {
  if (const std::string state = Environment("XDG_STATE_HOME"); !state.empty()) {
    return state + "/seinhuis";
  }
  const std::string home = Environment("HOME");
  return home.empty() ? "" : home + "/.local/state/seinhuis";
}

std::string TokenFile() {
  const std::string folder = StateFolder();
  return folder.empty() ? "" : folder + "/token";
}

std::optional<std::string> FindToken() {
  std::string token = Environment("SEINHUIS_TOKEN");
  if (token.empty()) {
    std::ifstream file(TokenFile());
    std::getline(file, token);
  }
  token = Trim(token);
  if (token.empty()) return std::nullopt;
  return token;
}

std::string Format(const Invitation& invitation) {
  std::string text = invitation.code;
  if (!invitation.server.empty()) text += "@" + invitation.server;
  if (!invitation.fingerprint.empty()) text += "/" + invitation.fingerprint;
  return text;
}

Invitation ParseInvitation(std::string_view text) {
  text = Trim(text);
  const std::size_t at = text.find('@');
  Invitation invitation{.code = std::string(text.substr(0, at))};
  if (at == std::string_view::npos) return invitation;
  text.remove_prefix(at + 1);
  const std::size_t slash = text.find('/');
  invitation.server = text.substr(0, slash);
  if (slash != std::string_view::npos) invitation.fingerprint = Lower(text.substr(slash + 1));
  return invitation;
}

}  // namespace seinhuis::wire
