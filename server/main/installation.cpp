#include "server/main/installation.h"

#include <cstdlib>
#include <filesystem>

#include "proto/common/text/words.h"
#include "proto/common/wire/wire.h"

namespace seinhuis {
namespace {

namespace fs = std::filesystem;

fs::path ProgramFolder() {
  std::error_code unknown;
  return fs::read_symlink("/proc/self/exe", unknown).parent_path();
}

std::string DataFolder(const char* name) {
  const fs::path folder = ProgramFolder().parent_path() / "share/seinhuis" / name;
  std::error_code missing;
  const fs::path real = fs::canonical(folder, missing);
  return missing ? folder : real;
}

}  // namespace

std::string BundledStations() { return DataFolder("stations"); }

std::string PanelFolder() { return DataFolder("panel"); }

std::string DefaultDatabase() { return fs::path(wire::StateFolder()) / "seinhuis.db"; }

std::string ClientCommand() {
  const fs::path client = ProgramFolder() / "seinhuis";
  std::error_code missing;
  if (!fs::exists(client, missing)) return "seinhuis";
  const char* path = std::getenv("PATH");
  for (const std::string& folder : Split(path == nullptr ? "" : path, ":")) {
    if (fs::equivalent(fs::path(folder) / "seinhuis", client, missing)) return "seinhuis";
  }
  const std::string nearby = fs::proximate(client, missing);
  if (missing || nearby.starts_with("..")) return client;
  return nearby.find('/') == std::string::npos ? "./" + nearby : nearby;
}

}  // namespace seinhuis
