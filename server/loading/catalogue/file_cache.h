#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "server/base/file_error.h"
#include "server/core/exercise/scenario.h"
#include "server/loading/catalogue/compiled_station.h"
#include "server/loading/catalogue/course.h"

namespace seinhuis::catalogue {

using PathsByName = std::map<std::string, std::filesystem::path>;

// The files in `directory` that end in `extension`, sorted, without the hidden ones.
[[nodiscard]] std::vector<std::filesystem::path> FilesIn(const std::filesystem::path& directory,
                                                         std::string_view extension);

// Those in its folder exercises/.
[[nodiscard]] std::vector<std::filesystem::path> ExerciseFilesIn(
    const std::filesystem::path& directory);

// What a `Catalogue` has on disk, and what it has loaded. An edit on disk counts from the next
// request; until then everybody shares one copy. Thread-safe.
class FileCache {
 public:
  FileCache(std::string bundled, std::vector<std::string> own);

  [[nodiscard]] PathsByName StationFolders() const;
  [[nodiscard]] PathsByName ExerciseFiles() const;
  [[nodiscard]] PathsByName LessonFiles() const;

  [[nodiscard]] Loaded<CompiledStationPtr> StationIn(const std::filesystem::path& folder);
  [[nodiscard]] Loaded<CompiledStationPtr> StationFrom(const Files& files, const std::string& name);

  // Calls `read` with the directories, unless nothing that a course rests on has changed since the
  // last time.
  using CourseReading = std::function<Course(std::span<const std::string>)>;
  [[nodiscard]] std::shared_ptr<const Course> CourseBy(const CourseReading& read);

  // Returns an equal scenario that is in use, if there is one.
  [[nodiscard]] std::shared_ptr<const Scenario> Share(Scenario scenario);

 private:
  struct OnDisk {
    std::string stamp;  // Of the files on disk that it was loaded from.
    CompiledStationPtr station;
  };

  [[nodiscard]] std::string StampOf(const std::filesystem::path& folder) const;
  [[nodiscard]] CompiledStationPtr InUse(const Files& files);
  [[nodiscard]] Loaded<CompiledStationPtr> Compile(Station station);

  std::filesystem::path bundled_;
  std::vector<std::string> directories_;  // Where names clash, the last one wins.

  std::mutex mutex_;
  std::map<std::filesystem::path, OnDisk> on_disk_;
  std::vector<std::weak_ptr<const CompiledStation>> stations_;
  std::vector<std::weak_ptr<const Scenario>> scenarios_;

  std::mutex course_mutex_;  // Reading a course takes the other one.
  std::string course_stamp_;
  std::shared_ptr<const Course> course_;
};

}  // namespace seinhuis::catalogue
