#include "tests/support/scratch.h"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <system_error>

namespace seinhuis::support {

Scratch::Scratch() : folder_(std::filesystem::temp_directory_path() / "seinhuis-XXXXXX") {
  if (mkdtemp(folder_.data()) == nullptr) {
    throw std::system_error(errno, std::generic_category(), folder_);
  }
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::PathOf(std::string_view name) const {
  return std::filesystem::path(folder_) / name;
}

std::string Scratch::Write(std::string_view name, std::string_view bytes) const {
  const std::filesystem::path path = PathOf(name);
  std::filesystem::create_directories(path.parent_path());
  std::ofstream(path, std::ios::binary) << bytes;
  return path;
}

std::string Scratch::Read(std::string_view name) const {
  std::ostringstream bytes;
  bytes << std::ifstream(PathOf(name), std::ios::binary).rdbuf();
  return bytes.str();
}

}  // namespace seinhuis::support
