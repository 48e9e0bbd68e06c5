#include "server/main/token.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <set>

#include "proto/common/wire/wire.h"
#include "server/service/access/codes.h"

namespace seinhuis {
namespace {

constexpr std::size_t kTokenLetters = 32;
constexpr std::size_t kShortestStrongToken = 16;
constexpr std::size_t kFewestDifferentPairs = 9;

// The file appears whole and private. If another server makes it first, that one's stays.
std::error_code MakeTokenFile(const std::string& path) {
  std::error_code error;
  std::filesystem::create_directories(wire::StateFolder(), error);
  if (error) return error;
  if (std::filesystem::file_size(path, error) == 0) std::filesystem::remove(path, error);

  std::string draft = path + ".XXXXXX";
  const int file = mkstemp(draft.data());
  if (file < 0) return {errno, std::generic_category()};
  const std::string line = access::RandomWord(kTokenLetters) + "\n";
  const bool made = write(file, line.data(), line.size()) == std::ssize(line) && fsync(file) == 0 &&
                    (link(draft.c_str(), path.c_str()) == 0 || errno == EEXIST);
  error = {made ? 0 : errno, std::generic_category()};
  close(file);
  unlink(draft.c_str());
  return error;
}

}  // namespace

tl::expected<std::string, std::string> FindOrMakeToken() {
  const std::string path = wire::TokenFile();
  if (!wire::FindToken()) {
    if (path.empty()) return tl::make_unexpected("set SEINHUIS_TOKEN, or HOME to keep a token in");
    if (const std::error_code error = MakeTokenFile(path)) {
      return tl::unexpected(fmt::format("{}: {}; or set SEINHUIS_TOKEN", path, error.message()));
    }
  }
  const std::optional<std::string> token = wire::FindToken();
  if (!token) return tl::unexpected(path + ": there is no token to be read in it");
  // Anything else cannot be sent in gRPC's metadata.
  if (std::ranges::any_of(*token, [](char letter) { return letter < ' ' || letter > '~'; })) {
    return tl::make_unexpected("the instructor's token may hold printable ASCII only");
  }
  return *token;
}

bool IsWeakToken(std::string_view token) {
  std::set<std::string_view> pairs;
  for (std::size_t i = 1; i < token.size(); ++i) {
    const bool continues_a_run = std::abs(token[i] - token[i - 1]) <= 1;
    if (!continues_a_run) pairs.insert(token.substr(i - 1, 2));
  }
  return token.size() < kShortestStrongToken || pairs.size() < kFewestDifferentPairs;
}

std::string WhereTheTokenIs() {
  const char* given = std::getenv("SEINHUIS_TOKEN");
  return given != nullptr && *given != '\0' ? "SEINHUIS_TOKEN" : wire::TokenFile();
}

}  // namespace seinhuis
