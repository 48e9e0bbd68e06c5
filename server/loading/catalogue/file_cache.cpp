#include "server/loading/catalogue/file_cache.h"

#include <fmt/core.h>

#include <algorithm>

#include "server/loading/catalogue/read_course.h"
#include "server/loading/catalogue/read_exercise.h"
#include "server/loading/procedures/load_procedures.h"
#include "server/loading/station/load_station.h"
#include "server/loading/station/station_folder.h"

namespace seinhuis::catalogue {
namespace {

template <typename T, typename Matches>
std::shared_ptr<const T> FindLiving(std::vector<std::weak_ptr<const T>>& all, Matches matches) {
  std::erase_if(all, [](const auto& weak) { return weak.expired(); });
  for (const auto& weak : all) {
    if (auto living = weak.lock(); living && matches(*living)) return living;
  }
  return nullptr;
}

std::string StampOfFiles(std::span<const std::filesystem::path> files) {
  std::string stamp;
  for (const std::filesystem::path& file : files) {
    std::error_code unreadable;
    stamp +=
        fmt::format("{} {} {}\n", file.string(), std::filesystem::file_size(file, unreadable),
                    std::filesystem::last_write_time(file, unreadable).time_since_epoch().count());
  }
  return stamp;
}

template <typename FilesOfDirectory>
PathsByName ByExerciseName(std::span<const std::string> directories, FilesOfDirectory files_of) {
  PathsByName files;
  for (const std::string& directory : directories) {
    for (const auto& file : files_of(directory)) {
      files[NameOfExerciseFile(file.filename().string())] = file;
    }
  }
  return files;
}

}  // namespace

std::vector<std::filesystem::path> FilesIn(const std::filesystem::path& directory,
                                           std::string_view extension) {
  std::vector<std::filesystem::path> files;
  std::error_code error;
  for (std::filesystem::directory_iterator at(directory, error), end; !error && at != end;
       at.increment(error)) {
    const std::string name = at->path().filename();
    if (name.ends_with(extension) && !name.starts_with('.')) files.push_back(at->path());
  }
  std::ranges::sort(files);
  return files;
}

std::vector<std::filesystem::path> ExerciseFilesIn(const std::filesystem::path& directory) {
  std::vector<std::filesystem::path> files = FilesIn(directory / "exercises", ".yml");
  std::ranges::move(FilesIn(directory / "exercises", ".yaml"), std::back_inserter(files));
  return files;
}

FileCache::FileCache(std::string bundled, std::vector<std::string> own)
    : bundled_(bundled), directories_(std::move(own)) {
  directories_.insert(directories_.begin(), std::move(bundled));
  // A directory that is given twice would give its course twice. Its last place counts.
  for (auto at = directories_.begin(); at != directories_.end();) {
    const bool repeated = std::any_of(at + 1, directories_.end(), [&](const std::string& later) {
      std::error_code missing;
      return std::filesystem::equivalent(*at, later, missing);
    });
    at = repeated ? directories_.erase(at) : at + 1;
  }
}

PathsByName FileCache::StationFolders() const {
  PathsByName folders;
  for (const std::string& directory : directories_) {
    for (const auto& folder : station::StationFoldersIn(directory))
      folders[folder.filename()] = folder;
  }
  return folders;
}

PathsByName FileCache::ExerciseFiles() const {
  return ByExerciseName(directories_, ExerciseFilesIn);
}

PathsByName FileCache::LessonFiles() const {
  return ByExerciseName(
      directories_, [](const std::string& directory) { return CourseFiles(directory).lessons; });
}

std::shared_ptr<const Course> FileCache::CourseBy(const CourseReading& read) {
  std::string stamp;
  for (const auto& [name, folder] : StationFolders()) stamp += StampOf(folder);
  for (const std::filesystem::path directory : directories_) {
    for (const char* folder : {"course", "course/ideas", "course/lessons", "exercises"}) {
      stamp += StampOfFiles(FilesIn(directory / folder, ""));
    }
  }
  const std::scoped_lock lock(course_mutex_);
  if (!course_ || stamp != course_stamp_) {
    course_ = std::make_shared<const Course>(read(directories_));
    course_stamp_ = std::move(stamp);
  }
  return course_;
}

Loaded<CompiledStationPtr> FileCache::StationIn(const std::filesystem::path& folder) {
  std::string stamp = StampOf(folder);
  const std::scoped_lock lock(mutex_);
  OnDisk& known = on_disk_[folder];
  if (known.station && known.stamp == stamp) return known.station;

  return station::LoadStationFolder(folder, bundled_)
      .and_then([&](Station&& loaded) -> Loaded<CompiledStationPtr> {
        if (CompiledStationPtr same = InUse(loaded.files)) return same;
        return Compile(std::move(loaded));
      })
      .map([&](CompiledStationPtr station) {
        known = {std::move(stamp), station};
        return station;
      });
}

Loaded<CompiledStationPtr> FileCache::StationFrom(const Files& files, const std::string& name) {
  const std::scoped_lock lock(mutex_);
  if (CompiledStationPtr station = InUse(files)) return station;
  return station::LoadStation(files, name).and_then([&](Station&& loaded) {
    return Compile(std::move(loaded));
  });
}

Loaded<CompiledStationPtr> FileCache::Compile(Station station) {
  auto compiled = std::make_shared<CompiledStation>();
  compiled->station = std::move(station);
  Loaded<Procedures> procedures = procedures::LoadProcedures(compiled->station);
  if (!procedures) return tl::unexpected(std::move(procedures).error());
  compiled->procedures = std::move(*procedures);
  stations_.push_back(compiled);
  return compiled;
}

std::shared_ptr<const Scenario> FileCache::Share(Scenario scenario) {
  const std::scoped_lock lock(mutex_);
  auto shared = FindLiving(scenarios_, [&](const Scenario& other) {
    return other.stations == scenario.stations && other.files == scenario.files;
  });
  if (!shared) {
    shared = std::make_shared<const Scenario>(std::move(scenario));
    scenarios_.push_back(shared);
  }
  return shared;
}

std::string FileCache::StampOf(const std::filesystem::path& folder) const {
  std::string stamp;
  for (const auto& directory :
       {folder, folder.parent_path() / "apparatus", bundled_ / "apparatus"}) {
    stamp += StampOfFiles(FilesIn(directory, ".yaml"));
  }
  return stamp;
}

CompiledStationPtr FileCache::InUse(const Files& files) {
  return FindLiving(stations_,
                    [&](const CompiledStation& known) { return known.station.files == files; });
}

}  // namespace seinhuis::catalogue
