#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "server/base/file_error.h"
#include "server/core/exercise/scenario.h"
#include "server/loading/catalogue/compiled_station.h"

namespace seinhuis::catalogue {

struct SourceFile {
  std::string path;  // For messages; its last part is the file's name.
  std::string bytes;
};

// Where an exercise file gets what it names. An error without a line is reported at the place in
// the exercise file that names the thing.
struct ExerciseSources {
  SourceFile exercise;
  std::function<Loaded<CompiledStationPtr>(const std::string& name)> station;
  // Asked with the name in the file, which is empty if there is none.
  std::function<Loaded<std::optional<SourceFile>>(const std::string& name)> timetable;
  // The timetable is not the one that the file was written for, so its times and train numbers
  // mean nothing.
  bool other_timetable = false;
};

// The folders of `Scenario::files`.
inline constexpr std::string_view kExerciseFolder = "exercise/";
inline constexpr std::string_view kTimetableFolder = "timetable/";
inline constexpr std::string_view kOtherTimetableFolder = "other-timetable/";

// See docs/exercises.md. Stops at the first mistake.
[[nodiscard]] Loaded<Scenario> ReadExercise(const ExerciseSources& sources);

// What follows the last slash or backslash.
[[nodiscard]] std::string LastPartOf(std::string_view path);

// The file's name without its extension, as printable UTF-8: on disk a name can be any bytes.
[[nodiscard]] std::string NameOfExerciseFile(std::string_view file);

}  // namespace seinhuis::catalogue
