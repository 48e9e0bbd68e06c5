#pragma once

#include <map>
#include <string>
#include <tl/expected.hpp>

namespace seinhuis {

// What is wrong with a file that a user wrote, and where.
struct FileError {
  std::string file;
  int line = 0;         // From 1; 0 when it is the file as a whole.
  std::string element;  // What was being read, such as "points > 1A"; may be empty.
  std::string cause;

  // "FILE:LINE: ELEMENT: CAUSE"
  [[nodiscard]] std::string Describe() const {
    return file + (line > 0 ? ":" + std::to_string(line) : "") + ": " +
           (element.empty() ? "" : element + ": ") + cause;
  }
};

template <typename T>
using Loaded = tl::expected<T, FileError>;

// Files by relative path, with their bytes as saved. Loaders read these and never the disk, so
// that an exercise can be resumed from the copies in its database.
using Files = std::map<std::string, std::string, std::less<>>;

}  // namespace seinhuis
