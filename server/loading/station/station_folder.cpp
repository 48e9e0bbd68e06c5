#include "server/loading/station/station_folder.h"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <map>

#include "proto/common/text/words.h"
#include "server/loading/station/load_station.h"
#include "server/loading/yaml/node.h"

namespace seinhuis::station {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> SortedEntriesOf(const fs::path& directory) {
  std::vector<fs::path> entries;
  std::error_code error;
  for (fs::directory_iterator at(directory, error); !error && at != fs::directory_iterator();
       at.increment(error)) {
    if (!at->path().filename().string().starts_with('.')) entries.push_back(at->path());
  }
  std::ranges::sort(entries);
  return entries;
}

// Also with station.yml, so that its author is told what is missing.
bool IsStationFolder(const fs::path& folder) {
  std::error_code unreadable;
  return fs::exists(folder / "station.yaml", unreadable) ||
         fs::exists(folder / "station.yml", unreadable);
}

bool IsExerciseFile(const fs::path& path) {
  const Loaded<bool> has_stations = ReadFile(path).and_then([&](const std::string& bytes) {
    return yaml::Catch([&] { return yaml::Parse(bytes, path).Find("stations") != nullptr; });
  });
  return has_stations.value_or(false);
}

// Also of "." and of "stations/name/".
fs::path WithOwnName(const fs::path& folder) {
  const fs::path plain = folder.lexically_normal();
  fs::path named = plain.has_filename() ? plain : plain.parent_path();
  if (named.filename() != "." && named.filename() != "..") return named;
  std::error_code unreadable;
  return fs::weakly_canonical(named, unreadable);
}

}  // namespace

Loaded<std::string> ReadFile(const fs::path& path) {
  constexpr std::uintmax_t kMostBytes = 16 << 20;
  const auto failure = [&](std::string cause) {
    return tl::make_unexpected(FileError{.file = path.string(), .cause = std::move(cause)});
  };
  std::error_code error;
  if (!fs::exists(path, error)) return failure(error ? error.message() : "there is no such file");
  if (!fs::is_regular_file(path, error)) return failure("this is not a file");
  const std::uintmax_t size = fs::file_size(path, error);
  if (error) return failure(error.message());
  if (size > kMostBytes) return failure("the file is larger than 16 MB");
  std::string bytes(size, '\0');
  std::ifstream file(path, std::ios::binary);
  if (!file.read(bytes.data(), static_cast<std::streamsize>(size))) {
    return failure(std::string("cannot read it: ") + std::strerror(errno));
  }
  return bytes;
}

std::vector<fs::path> StationFoldersIn(const fs::path& directory) {
  if (IsStationFolder(directory)) return {WithOwnName(directory)};
  std::vector<fs::path> folders = SortedEntriesOf(directory);
  std::erase_if(folders, [](const fs::path& folder) { return !IsStationFolder(folder); });
  return folders;
}

Loaded<Station> LoadStationFolder(const fs::path& folder, const fs::path& bundled) {
  const fs::path home = WithOwnName(folder);
  const std::string name = Lower(home.filename().string());
  std::map<std::string, fs::path> on_disk = {{name + "/station.yaml", home / "station.yaml"}};
  for (const auto& [prefix, directory] : {std::pair(name, home),
                                          {"apparatus", home.parent_path() / "apparatus"},
                                          {"apparatus", bundled / "apparatus"}}) {
    for (const fs::path& path : SortedEntriesOf(directory)) {
      if (path.extension() != ".yaml") continue;
      on_disk.emplace(prefix + "/" + path.filename().string(), path);
    }
  }

  Files files;
  for (const auto& [key, path] : on_disk) {
    Loaded<std::string> bytes = ReadFile(path);
    if (!bytes) return tl::make_unexpected(bytes.error());
    files.emplace(key, std::move(*bytes));
  }
  return LoadStation(files, name).map_error([&](FileError error) {
    if (const auto path = on_disk.find(error.file); path != on_disk.end()) {
      error.file = path->second.string();
    }
    return error;
  });
}

std::optional<FileError> FindUnreadFile(const Station& station, const fs::path& folder) {
  const std::string header = station.name + "/station.yaml";
  std::vector<std::string> read =
      yaml::Parse(station.files.at(header), header).Get("include").Strings();
  read.insert(read.end(), {"station.yaml", "procedures.yaml", "proof.yaml"});
  for (const fs::path& path : SortedEntriesOf(folder)) {
    const std::string extension = Lower(path.extension().string());
    if (extension != ".yaml" && extension != ".yml") continue;
    if (std::ranges::count(read, path.filename().string()) != 0 || IsExerciseFile(path)) continue;
    return FileError{.file = path,
                     .cause =
                         "nothing reads this file: it is not procedures.yaml or proof.yaml, "
                         "and station.yaml does not 'include' it"};
  }
  return std::nullopt;
}

}  // namespace seinhuis::station
