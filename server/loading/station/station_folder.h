#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "server/base/file_error.h"
#include "server/core/station/station.h"

// The only part of loading that touches the disk.
namespace seinhuis::station {

// The bytes of a file that a user named.
[[nodiscard]] Loaded<std::string> ReadFile(const std::filesystem::path& path);

// The station folders (those with a station.yaml) in `directory`, by name; or itself, if it is one.
[[nodiscard]] std::vector<std::filesystem::path> StationFoldersIn(
    const std::filesystem::path& directory);

// Loads the station in `folder`, named after it in lower case. Kinds of apparatus come from
// apparatus/ beside the folder, and otherwise from that in `bundled`. An error names the file by
// its path on disk.
[[nodiscard]] Loaded<Station> LoadStationFolder(const std::filesystem::path& folder,
                                                const std::filesystem::path& bundled);

// A YAML file in the folder of `station` that nothing reads, such as locks left out of `include`.
[[nodiscard]] std::optional<FileError> FindUnreadFile(const Station& station,
                                                      const std::filesystem::path& folder);

}  // namespace seinhuis::station
