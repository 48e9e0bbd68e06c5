#pragma once

#include <utility>

#include "server/core/exercise/names.h"
#include "server/loading/catalogue/read_exercise.h"
#include "server/loading/yaml/node.h"

// The parts of `ReadExercise`. Like the readers of `yaml::Node`, they throw a `yaml::Error`.
namespace seinhuis::catalogue {

template <typename T>
T ValueOrFail(const yaml::Node& node, Named<T> found) {
  if (!found) node.Fail(found.error().en);
  return std::move(*found);
}

[[nodiscard]] TimeOfDay ReadTimeOfDay(const yaml::Node& node);

// Requires the scenario's stations and links.
[[nodiscard]] Timetable ReadTimetableFor(const Scenario& scenario, const SourceFile& file);

// The `faults`, `delays`, `draws` and `script`. Requires the rest of the scenario. Unless
// `particular`, it leaves out all that is set for a certain time or train.
void ReadCues(const yaml::Node& root, bool particular, Scenario& scenario);

// The `lesson`, which decides on the seats and the coach too. Requires the rest of the scenario.
void ReadLesson(const yaml::Node& root, Scenario& scenario);

}  // namespace seinhuis::catalogue
