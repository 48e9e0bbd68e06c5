#include "tests/support/local_drills.h"

#include "server/core/exercise/drilling.h"
#include "server/loading/station/station_folder.h"

namespace seinhuis::support {

using language::Answer;

std::optional<std::string> LocalDrills::Failure(std::string_view drill) {
  const auto run = language::ReadDrill(drill).and_then(
      [this](const language::Drill& read) { return language::RunDrill(read, *this); });
  if (run) return std::nullopt;
  return std::to_string(run.error().line) + ": " + run.error().message;
}

std::optional<std::string> LocalDrills::FailureOfFile(const std::string& path) {
  const Loaded<std::string> bytes = station::ReadFile(path);
  return bytes ? Failure(*bytes) : "0: " + bytes.error().cause;
}

Answer LocalDrills::Open(const language::Opening& opening) {
  const catalogue::Catalogue::Found scenario = catalogue_.Find(opening.name);
  if (!scenario) return {Answer::Outcome::kInvalid, scenario.error().Describe()};
  exercise_.emplace(*scenario, Exercise::Options{.drill = true});
  history_.clear();
  return {};
}

Answer LocalDrills::Act(const language::PostAction& action) {
  return Keep(exercise().Act("drill", action));
}

Answer LocalDrills::Intervene(const language::Intervention& intervention) {
  return Keep(exercise().Intervene("drill", intervention));
}

Answer LocalDrills::Run(const language::Advance& advance) {
  const DrillRun run = RunAdvance(exercise(), advance);
  history_.insert(history_.end(), run.history.begin(), run.history.end());
  return run.answer;
}

Answer LocalDrills::Check(const language::Expectation& expectation) {
  return CheckExpectation(exercise(), expectation);
}

Answer LocalDrills::Keep(const Exercise::Result& result) {
  if (result) history_.insert(history_.end(), result->begin(), result->end());
  return AnswerTo(exercise(), result);
}

}  // namespace seinhuis::support
