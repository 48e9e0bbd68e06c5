#pragma once

#include <map>
#include <string>
#include <string_view>

namespace seinhuis::web {

struct PanelFile {
  std::string_view media_type;
  std::string bytes;
  std::string gzipped;  // From NAME.gz beside it; empty without one.
  std::string etag;
};

// By the path that asks for them. No request reaches the file system, so none can stray in it.
using PanelFiles = std::map<std::string, PanelFile, std::less<>>;

// Takes the files directly in `folder` that are of a type for browsers. None if it cannot be read.
[[nodiscard]] PanelFiles ReadPanelFiles(const std::string& folder);

}  // namespace seinhuis::web
