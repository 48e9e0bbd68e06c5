#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "server/base/file_error.h"
#include "server/core/exercise/scenario.h"

namespace seinhuis::catalogue {

class FileCache;
struct Course;
struct ExerciseSources;

// A file that an instructor sent.
struct UploadedFile {
  std::string name;  // Only its last part is used, and never as a path.
  std::string bytes;
};

// The stations and exercises that a server offers. An edit on disk counts from the next request;
// what is alike is loaded once and shared. Thread-safe.
class Catalogue {
 public:
  using Found = Loaded<std::shared_ptr<const Scenario>>;

  // Each directory holds station folders, exercises/NAME.yaml and course/, or is itself a station
  // folder. Where names clash, the last of `own` wins and `bundled` comes last; a station's name
  // always means the station.
  explicit Catalogue(std::string bundled, std::vector<std::string> own = {});
  Catalogue(const Catalogue&) = delete;
  Catalogue& operator=(const Catalogue&) = delete;
  ~Catalogue();

  [[nodiscard]] std::vector<std::string> StationNames() const;  // Sorted.
  [[nodiscard]] std::vector<std::string> ExerciseNames()
      const;  // Sorted; without stations and lessons.
  [[nodiscard]] std::shared_ptr<const Course> course() const;

  // Names match in any letter case. The error for an unknown one has the name as its `file`.
  [[nodiscard]] Loaded<std::shared_ptr<const Station>> FindStation(std::string_view name) const;
  // An exercise or a lesson; or a station, which is one at rest without trains or robots.
  [[nodiscard]] Found Find(std::string_view name) const;
  // The same with the instructor's own timetable: it starts just before the first train, with
  // robots, and without what the exercise has set for particular times and trains.
  [[nodiscard]] Found Find(std::string_view name, const UploadedFile& timetable) const;

  // An instructor's own exercise, on stations of this catalogue.
  [[nodiscard]] Found FromUpload(const UploadedFile& exercise,
                                 const std::optional<UploadedFile>& timetable) const;
  // An exercise file on this machine, with its timetable beside it.
  [[nodiscard]] Found FromPath(const std::string& path) const;
  // Whichever a person at the command line means.
  [[nodiscard]] Found FromNameOrPath(const std::string& typed) const;
  // From `FilesOf` alone, whatever has become of the originals.
  [[nodiscard]] Found FromCopies(const Files& files) const;

 private:
  [[nodiscard]] Loaded<ExerciseSources> SourcesOf(std::string_view name, bool robots) const;
  [[nodiscard]] Found Read(ExerciseSources sources) const;

  std::unique_ptr<FileCache> files_;
};

// All that the scenario was loaded from, for the database to keep.
[[nodiscard]] Files FilesOf(const Scenario& scenario);

}  // namespace seinhuis::catalogue
