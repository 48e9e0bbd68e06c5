#include "server/tools/check/check.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <ostream>

#include "proto/common/text/clock.h"
#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"
#include "proto/language/drill.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/loading/catalogue/file_cache.h"
#include "server/loading/catalogue/read_course.h"
#include "server/loading/procedures/load_procedures.h"
#include "server/loading/station/station_folder.h"
#include "server/loading/yaml/node.h"
#include "server/tools/check/warnings.h"
#include "server/tools/proof/proof_file.h"

namespace seinhuis::check {
namespace {

using DiskPath = std::filesystem::path;
using Summary = Loaded<std::string>;

std::string Counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string SummaryOf(const Station& station) {
  const std::vector<std::string> posts(station.logic.posts.begin(), station.logic.posts.end());
  const auto count = [&](auto is_counted) {
    return static_cast<std::size_t>(
        std::ranges::count_if(station.logic.elements, is_counted, &Element::kind));
  };
  return fmt::format(
      "station {}: {} ({}), {}, {}, {}, {}, {}, {}", station.name, Counted(posts.size(), "post"),
      Join(posts, ", "), Counted(station.routes.size(), "route"),
      Counted(count(language::IsControl), "control"),
      Counted(count([](Kind kind) { return BelongsToPost(kind) && !language::IsControl(kind); }),
              "indication"),
      Counted(station.layout.signals.size(), "signal"),
      Counted(station.layout.points.size(), "point"), Counted(station.layout.lines.size(), "line"));
}

std::string SummaryOf(const Timetable& timetable) {
  if (timetable.trains.empty()) return "no trains";
  const TimeOfDay first = FirstTrainOf(timetable).enters;
  TimeOfDay last = first;
  for (const BookedTrain& train : timetable.trains) {
    last = std::max<TimeOfDay>(last, train.enters + std::chrono::days(train.enters < first));
  }
  return fmt::format("{} entering from {} to {}", Counted(timetable.trains.size(), "train"),
                     FormatTimeOfDay(first), FormatTimeOfDay(last));
}

std::string SummaryOf(const Scenario& scenario) {
  std::vector<std::string> stations;
  for (const auto& station : scenario.stations) stations.push_back(station->name);
  return fmt::format("exercise {} on {}: {}, {}, {}, start {}, {}, {}, {} of random faults",
                     scenario.name, Join(stations, ", "), Counted(scenario.seats.size(), "seat"),
                     Counted(scenario.robots.size(), "robot"),
                     Counted(scenario.links.size(), "link"), FormatClock(scenario.start),
                     SummaryOf(scenario.timetable), Counted(scenario.cues.size(), "scripted event"),
                     Counted(scenario.random_faults.size(), "source"));
}

bool Exists(const DiskPath& path) {
  std::error_code unreadable;
  return std::filesystem::exists(path, unreadable);
}

DiskPath FolderOf(const DiskPath& file) {
  return file.has_parent_path() ? file.parent_path() : ".";
}

// The directory whose folder course/ is, or holds, this file or folder.
std::optional<DiskPath> HomeOfCourse(const DiskPath& path) {
  std::error_code missing;
  DiskPath at = std::filesystem::canonical(path, missing);
  for (int depth = 0; depth < 3 && !missing; ++depth, at = at.parent_path()) {
    if (at.filename() == "course" && Exists(at / "course.yaml")) return at.parent_path();
  }
  return std::nullopt;
}

Loaded<yaml::Node> YamlAt(const DiskPath& file) {
  return station::ReadFile(file).and_then([&](const std::string& bytes) {
    return yaml::Catch([&] { return yaml::Parse(bytes, file); });
  });
}

// With a line for each warning.
Summary ExamineExercise(const std::shared_ptr<const Scenario>& scenario) {
  std::string summary = SummaryOf(*scenario);
  for (const std::string& warning : WarningsAbout(*scenario)) {
    summary += "\n  warning: " + Printable(warning);
  }
  return summary;
}

class Checker {
 public:
  Checker(const CheckOptions& options, std::ostream& out, std::ostream& errors)
      : options_(options), out_(out), errors_(errors) {}

  void Check(const DiskPath& path) {
    std::error_code unreadable;
    if (const auto home = HomeOfCourse(path); home && !IsExercise(path)) return CheckCourse(*home);
    if (std::filesystem::is_directory(path, unreadable)) return CheckDirectory(path);
    const std::string extension = Lower(path.extension().string());
    if (extension == ".yaml" || extension == ".yml") return CheckYaml(path);
    if (extension == ".drill") return Report(path, DrillAt(path));
    if (!Exists(path) && !path.has_parent_path() && extension.empty()) return CheckName(path);
    Report(path, TimetableAt(path));
  }

  [[nodiscard]] bool all_sound() const { return all_sound_; }

 private:
  void CheckDirectory(const DiskPath& directory) {
    const std::vector<DiskPath> stations = station::StationFoldersIn(directory);
    std::vector<DiskPath> files = catalogue::ExerciseFilesIn(directory);
    if (!Exists(directory / "station.yaml")) {
      for (const std::string_view extension : {".yaml", ".yml", ".csv", ".drill"}) {
        std::ranges::copy(catalogue::FilesIn(directory, extension), std::back_inserter(files));
      }
    }
    const catalogue::CourseFiles course(directory);
    std::ranges::copy(course.lessons, std::back_inserter(files));
    if (stations.empty() && files.empty() && course.chapters.empty() && course.ideas.empty()) {
      Report(directory, Failure(directory, "it holds no station, exercise, timetable or drill"));
    }
    for (const DiskPath& folder : stations) Report(folder, StationAt(folder));
    for (const DiskPath& file : files) Check(file);
    if (!course.chapters.empty() || !course.ideas.empty()) CheckCourse(directory);
  }

  // With the bundled one, whose ideas and lessons it may name.
  void CheckCourse(const DiskPath& directory) {
    const auto course = CatalogueWith(directory).course();
    for (const FileError& problem : course->problems) Report(directory, tl::unexpected(problem));
    if (!course->problems.empty()) return;
    Report(directory / "course",
           fmt::format("course: {}, {} and {} in all", Counted(course->chapters.size(), "chapter"),
                       Counted(course->Lessons().size(), "lesson"),
                       Counted(course->ideas.size(), "idea")));
  }

  void CheckYaml(const DiskPath& file) {
    const DiskPath folder = FolderOf(file);
    if (folder.filename() == "apparatus") {
      Report(file, ApparatusAt(file));
    } else if (Exists(file) && Exists(folder / "station.yaml") && !IsExercise(file)) {
      Report(folder, StationAt(folder));
    } else {
      Report(file, ExerciseAt(file));
    }
  }

  // An exercise may be kept in its station's folder; no file of a station has this key.
  static bool IsExercise(const DiskPath& file) {
    const Loaded<yaml::Node> root = YamlAt(file);
    return root && root->Find("stations") != nullptr;
  }

  void CheckName(const DiskPath& name) {
    const catalogue::Catalogue catalogue(options_.bundled, options_.own);
    const auto scenario = catalogue.Find(name.string());
    if (!scenario) return Report(name, tl::unexpected(scenario.error()));
    const auto station = catalogue.FindStation(name.string());
    Report(name, station ? Examine(**station, name) : ExamineExercise(*scenario));
  }

  [[nodiscard]] Summary StationAt(const DiskPath& folder) const {
    return station::LoadStationFolder(folder, options_.bundled)
        .and_then([&](const Station& station) {
          if (auto unread = station::FindUnreadFile(station, folder))
            return Summary(tl::unexpect, *unread);
          return Examine(station, folder);
        });
  }

  // The files in a station's folder that loading it does not read.
  static Summary Examine(const Station& station, const DiskPath& folder) {
    return procedures::LoadProcedures(station)
        .and_then([&](const Procedures&) { return proof::LoadProofFile(station); })
        .map([&](const proof::ProofFile&) { return SummaryOf(station); })
        .map_error([&](FileError error) {
          const DiskPath file = error.file;
          if (file.parent_path() == station.name) error.file = folder / file.filename();
          return error;
        });
  }

  // A kind of apparatus is a template, so it is checked by loading the stations beside it.
  Summary ApparatusAt(const DiskPath& file) {
    if (const auto parsed = YamlAt(file); !parsed) return tl::unexpected(parsed.error());
    const DiskPath directory = FolderOf(FolderOf(file));
    const auto [beside, is_new] = stations_beside_.try_emplace(directory);
    if (is_new) beside->second = AllStationsIn(directory);
    return beside->second;
  }

  [[nodiscard]] Summary AllStationsIn(const DiskPath& directory) const {
    const std::vector<DiskPath> folders = station::StationFoldersIn(directory);
    for (const DiskPath& folder : folders) {
      if (Summary station = StationAt(folder); !station) return station;
    }
    return "apparatus: checked with " + Counted(folders.size(), "station") + " beside its folder";
  }

  // It may use the stations that lie beside it, or beside its folder exercises/ or course/.
  [[nodiscard]] Summary ExerciseAt(const DiskPath& file) {
    std::error_code unreadable;
    const DiskPath folder = std::filesystem::weakly_canonical(FolderOf(file), unreadable);
    const DiskPath home = HomeOfCourse(file).value_or(
        folder.filename() == "exercises" ? folder.parent_path() : folder);
    return CatalogueWith(home).FromPath(file).and_then(ExamineExercise);
  }

  // It is kept, so that the files of one directory share their stations.
  const catalogue::Catalogue& CatalogueWith(const DiskPath& directory) {
    std::vector<std::string> directories = options_.own;
    directories.push_back(directory);
    return catalogues_.try_emplace(directory, options_.bundled, directories).first->second;
  }

  static Summary TimetableAt(const DiskPath& file) {
    return station::ReadFile(file)
        .and_then([&](const std::string& bytes) { return ReadTimetable(file.string(), bytes); })
        .map([](const Timetable& timetable) {
          return "timetable: " + SummaryOf(timetable) + "; its names are checked with its exercise";
        });
  }

  static Summary DrillAt(const DiskPath& file) {
    return station::ReadFile(file).and_then([&](const std::string& bytes) -> Summary {
      const auto drill = language::ReadDrill(bytes);
      if (!drill) return Failure(file, drill.error().message, drill.error().line);
      return "drill: " + Counted(drill->lines.size(), "statement") + "; run it to check its names";
    });
  }

  static Summary Failure(const DiskPath& path, std::string cause, int line = 0) {
    return tl::unexpected(FileError{.file = path, .line = line, .cause = std::move(cause)});
  }

  void Report(const DiskPath& path, const Summary& summary) {
    if (summary) {
      out_ << Printable(path.string()) << ": " << PrintableLines(*summary) << std::endl;
    } else {
      errors_ << Printable(summary.error().Describe()) << std::endl;
      all_sound_ = false;
    }
  }

  const CheckOptions& options_;
  std::ostream& out_;
  std::ostream& errors_;
  bool all_sound_ = true;
  std::map<DiskPath, Summary> stations_beside_;  // By the directory that holds apparatus/.
  std::map<DiskPath, catalogue::Catalogue> catalogues_;
};

}  // namespace

int RunCheck(const CheckOptions& options, std::ostream& out, std::ostream& errors) {
  Checker checker(options, out, errors);
  for (const std::string& path : options.paths) checker.Check(path);
  return checker.all_sound() ? 0 : 1;
}

}  // namespace seinhuis::check
