#include "server/loading/station_folder.h"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <map>

#include "server/loading/load_station.h"

namespace seinhuis {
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

bool IsStationFolder(const fs::path& folder) {
  std::error_code unreadable;
  return fs::exists(folder / "station.yaml", unreadable);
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
  const std::string name = home.filename().string();
  std::map<std::string, fs::path> on_disk = {{name + "/station.yaml", home / "station.yaml"}};
  for (const auto& [prefix, directory] : {std::pair(name, home),
                                          {"apparatus", home.parent_path() / "apparatus"},
                                          {"apparatus", bundled / "apparatus"}}) {
    for (const fs::path& path : SortedEntriesOf(directory)) {
      if (path.extension() == ".yaml")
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

}  // namespace seinhuis
