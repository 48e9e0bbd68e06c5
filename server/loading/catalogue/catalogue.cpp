#include "server/loading/catalogue/catalogue.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <functional>

#include "proto/common/text/words.h"
#include "server/loading/catalogue/file_cache.h"
#include "server/loading/catalogue/read_course.h"
#include "server/loading/catalogue/read_exercise.h"
#include "server/loading/station/station_folder.h"

namespace seinhuis::catalogue {
namespace {

using TimetableFile = Loaded<std::optional<SourceFile>>;

// In the database each station has a folder of its own, because two stations may use different
// files for the same kind of apparatus.
constexpr std::string_view kStationsFolder = "stations/";

std::string CopiesFolderOf(std::string_view station) {
  return fmt::format("{}{}/", kStationsFolder, station);
}

tl::unexpected<FileError> WholeFileError(std::string_view file, std::string cause) {
  return tl::unexpected(FileError{.file = std::string(file), .cause = std::move(cause)});
}

std::vector<std::string> NamesOf(const PathsByName& paths) {
  std::vector<std::string> names;
  for (const auto& [name, path] : paths) names.push_back(name);
  return names;
}

const std::filesystem::path* PathOf(const PathsByName& paths, std::string_view name) {
  const auto found =
      std::ranges::find_if(paths, [&](const auto& entry) { return SameWord(entry.first, name); });
  return found != paths.end() ? &found->second : nullptr;
}

std::string OfferOneOf(std::string_view typed, const std::vector<std::string>& names) {
  const std::string nearest = DidYouMean(typed, names);
  return nearest.empty() && !names.empty() ? "; there are: " + Join(names, ", ") : nearest;
}

Loaded<SourceFile> ReadSource(const std::filesystem::path& path) {
  return station::ReadFile(path).map([&](std::string bytes) {
    return SourceFile{path.string(), std::move(bytes)};
  });
}

// In YAML's double quotes.
std::string QuotedForYaml(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    const bool plain = static_cast<unsigned char>(c) >= ' ' && c != '"' && c != '\\';
    quoted += plain ? std::string(1, c) : fmt::format("\\x{:02x}", static_cast<int>(c));
  }
  return quoted + '"';
}

// The exercise that a station's name stands for.
SourceFile ExerciseOf(const Station& station, bool robots) {
  const auto both = [](const Text& text) {
    return fmt::format("{{en: {}, nl: {}}}", QuotedForYaml(text.en), QuotedForYaml(text.nl));
  };
  std::string yaml = fmt::format("format: 1\nstations: [{}]\nrobots: {}\n",
                                 QuotedForYaml(station.name), robots ? "all" : "none");
  if (!station.title.empty()) yaml += "title: " + both(station.title) + "\n";
  if (!station.about.empty()) yaml += "about: " + both(station.about) + "\n";
  return {station.name + ".yaml", std::move(yaml)};
}

Files FilesUnder(const Files& files, std::string_view folder) {
  Files inside;
  for (auto at = files.lower_bound(folder); at != files.end() && at->first.starts_with(folder);
       ++at) {
    inside.emplace(at->first.substr(folder.size()), at->second);
  }
  return inside;
}

std::optional<SourceFile> FirstUnder(const Files& files, std::string_view folder) {
  const auto first = files.lower_bound(folder);
  if (first == files.end() || !first->first.starts_with(folder)) return std::nullopt;
  return SourceFile{first->first.substr(folder.size()), first->second};
}

SourceFile AsSource(const UploadedFile& upload, std::string_view nameless) {
  const std::string name = LastPartOf(upload.name);
  return {name.empty() ? std::string(nameless) : name, upload.bytes};
}

// A client sends no file from another folder, so such a name would work on one machine only.
tl::unexpected<FileError> NotBeside(const std::string& name) {
  return WholeFileError(name, "keep the timetable beside the exercise file, and name no folder");
}

TimetableFile TimetableBeside(const std::filesystem::path& exercise, const std::string& name) {
  if (name.empty()) return std::nullopt;
  if (name != LastPartOf(name)) return NotBeside(name);
  return ReadSource(exercise.parent_path() / name).map([](SourceFile file) {
    return std::optional(std::move(file));
  });
}

Loaded<CompiledStationPtr> StationNamed(FileCache& files, std::string_view name) {
  const PathsByName folders = files.StationFolders();
  if (const auto* folder = PathOf(folders, name)) return files.StationIn(*folder);
  return WholeFileError(name, "there is no such station" + OfferOneOf(name, NamesOf(folders)));
}

}  // namespace

Catalogue::Catalogue(std::string bundled, std::vector<std::string> own)
    : files_(std::make_unique<FileCache>(std::move(bundled), std::move(own))) {}

Catalogue::~Catalogue() = default;

std::vector<std::string> Catalogue::StationNames() const {
  return NamesOf(files_->StationFolders());
}

std::vector<std::string> Catalogue::ExerciseNames() const {
  return NamesOf(files_->ExerciseFiles());
}

std::shared_ptr<const Course> Catalogue::course() const {
  return files_->CourseBy([this](auto directories) { return ReadCourse(directories, *this); });
}

Loaded<std::shared_ptr<const Station>> Catalogue::FindStation(std::string_view name) const {
  return StationNamed(*files_, name).map([](const CompiledStationPtr& compiled) {
    return std::shared_ptr<const Station>(compiled, &compiled->station);
  });
}

Catalogue::Found Catalogue::Find(std::string_view name) const {
  return SourcesOf(name, false).and_then([&](ExerciseSources sources) {
    return Read(std::move(sources));
  });
}

Catalogue::Found Catalogue::Find(std::string_view name, const UploadedFile& timetable) const {
  return SourcesOf(name, true).and_then([&](ExerciseSources sources) {
    sources.timetable = [&](const std::string&) { return AsSource(timetable, "timetable.csv"); };
    sources.other_timetable = true;
    return Read(std::move(sources));
  });
}

Catalogue::Found Catalogue::FromUpload(const UploadedFile& exercise,
                                       const std::optional<UploadedFile>& timetable) const {
  // A name in an uploaded file never leads to this machine's disk.
  const auto uploaded = [&](const std::string& name) -> TimetableFile {
    if (timetable) return AsSource(*timetable, "timetable.csv");
    if (name.empty()) return std::nullopt;
    if (name != LastPartOf(name)) return NotBeside(name);
    return WholeFileError(name, "send this timetable along with the exercise");
  };
  return Read({.exercise = AsSource(exercise, "exercise.yaml"), .timetable = uploaded});
}

Catalogue::Found Catalogue::FromPath(const std::string& path) const {
  return ReadSource(path).and_then([&](SourceFile exercise) {
    return Read(
        {.exercise = std::move(exercise), .timetable = std::bind_front(TimetableBeside, path)});
  });
}

Catalogue::Found Catalogue::FromNameOrPath(const std::string& typed) const {
  const bool is_path =
      typed.find('/') != std::string::npos || typed.ends_with(".yaml") || typed.ends_with(".yml");
  return is_path ? FromPath(typed) : Find(typed);
}

Catalogue::Found Catalogue::FromCopies(const Files& files) const {
  const std::optional<SourceFile> exercise = FirstUnder(files, kExerciseFolder);
  if (!exercise) return WholeFileError(kExerciseFolder, "there is no copy of the exercise file");
  const std::optional<SourceFile> other = FirstUnder(files, kOtherTimetableFolder);
  const auto station = [&](const std::string& typed) -> Loaded<CompiledStationPtr> {
    for (const auto& [path, bytes] : files) {
      const std::vector<std::string> parts = Split(path, "/");
      if (!path.starts_with(kStationsFolder) || parts.size() < 2 || !SameWord(parts[1], typed))
        continue;
      return files_->StationFrom(FilesUnder(files, CopiesFolderOf(parts[1])), parts[1]);
    }
    return WholeFileError(typed, "there is no copy of this station");
  };
  return Read(
      {.exercise = *exercise,
       .station = station,
       .timetable =
           [&](const std::string&) { return other ? other : FirstUnder(files, kTimetableFolder); },
       .other_timetable = other.has_value()});
}

Loaded<ExerciseSources> Catalogue::SourcesOf(std::string_view name, bool robots) const {
  PathsByName known = files_->StationFolders();
  if (const auto* folder = PathOf(known, name)) {
    return files_->StationIn(*folder).map([&](const CompiledStationPtr& compiled) {
      return ExerciseSources{.exercise = ExerciseOf(compiled->station, robots),
                             .timetable = std::bind_front(TimetableBeside, *folder)};
    });
  }
  known.merge(files_->ExerciseFiles());
  const PathsByName lessons = files_->LessonFiles();
  const std::filesystem::path* file = PathOf(known, name);
  if (file == nullptr) file = PathOf(lessons, name);
  if (file != nullptr) {
    return ReadSource(*file).map([&](SourceFile exercise) {
      return ExerciseSources{.exercise = std::move(exercise),
                             .timetable = std::bind_front(TimetableBeside, *file)};
    });
  }
  // The lessons are too many to list.
  const bool means_a_lesson =
      DidYouMean(name, NamesOf(known)).empty() && !DidYouMean(name, NamesOf(lessons)).empty();
  return WholeFileError(name, "there is no such exercise or station" +
                                  OfferOneOf(name, NamesOf(means_a_lesson ? lessons : known)));
}

Catalogue::Found Catalogue::Read(ExerciseSources sources) const {
  if (!sources.station) {
    sources.station = [this](const auto& name) { return StationNamed(*files_, name); };
  }
  return ReadExercise(sources).map(
      [this](Scenario&& scenario) { return files_->Share(std::move(scenario)); });
}

Files FilesOf(const Scenario& scenario) {
  Files files = scenario.files;
  for (const auto& station : scenario.stations) {
    const std::string folder = CopiesFolderOf(station->name);
    for (const auto& [path, bytes] : station->files) files.emplace(folder + path, bytes);
  }
  return files;
}

}  // namespace seinhuis::catalogue
