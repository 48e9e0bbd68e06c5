#include "server/transport/web/panel_files.h"

#include <fmt/format.h>

#include <filesystem>
#include <fstream>
#include <sstream>

namespace seinhuis::web {
namespace {

constexpr std::pair<std::string_view, std::string_view> kMediaTypes[] = {
    {".css", "text/css; charset=utf-8"},
    {".html", "text/html; charset=utf-8"},
    {".js", "text/javascript; charset=utf-8"},
    {".png", "image/png"},
    {".svg", "image/svg+xml"},
    {".txt", "text/plain; charset=utf-8"},
    {".webmanifest", "application/manifest+json"},
    {".woff2", "font/woff2"},
};

std::string ReadBytes(const std::string& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return std::move(bytes).str();
}

PanelFile ReadPanelFile(const std::string& path, std::string_view media_type) {
  PanelFile file{media_type, ReadBytes(path), ReadBytes(path + ".gz")};
  file.etag = fmt::format("W/\"{:x}\"", std::hash<std::string>()(file.bytes));
  return file;
}

}  // namespace

PanelFiles ReadPanelFiles(const std::string& folder) {
  PanelFiles files;
  std::error_code unreadable;
  for (const std::filesystem::path& path :
       std::filesystem::directory_iterator(folder, unreadable)) {
    for (const auto& [extension, media_type] : kMediaTypes) {
      if (path.extension() == extension) {
        files.emplace("/" + path.filename().string(), ReadPanelFile(path, media_type));
      }
    }
  }
  return files;
}

}  // namespace seinhuis::web
