#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "server/loading/catalogue/catalogue.h"
#include "server/loading/catalogue/course.h"

namespace seinhuis::catalogue {

// The files of the course that a directory of stations holds, if any.
struct CourseFiles {
  explicit CourseFiles(const std::filesystem::path& directory);

  std::vector<std::filesystem::path> chapters;  // One at most.
  std::vector<std::filesystem::path> ideas;
  std::vector<std::filesystem::path> lessons;
};

// The chapters of each directory follow those of the one before, and its ideas replace theirs.
[[nodiscard]] Course ReadCourse(std::span<const std::string> directories,
                                const Catalogue& catalogue);

}  // namespace seinhuis::catalogue
