#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "proto/common/text/clock.h"
#include "server/core/exercise/drilling.h"
#include "server/core/exercise/entry_text.h"
#include "server/core/exercise/names.h"
#include "server/loading/catalogue/catalogue.h"
#include "tests/support/local_drills.h"

namespace seinhuis {

inline const catalogue::Catalogue& Bundled() {
  static const catalogue::Catalogue kCatalogue("stations");
  return kCatalogue;
}

inline std::shared_ptr<const Scenario> Require(const catalogue::Catalogue::Found& found) {
  if (!found) throw std::runtime_error(found.error().Describe());
  return *found;
}

// `yaml` is an exercise file without its format, and `rows` a timetable without its header.
inline std::shared_ptr<const Scenario> ScenarioOf(const std::string& yaml,
                                                  const std::string& rows = "") {
  std::optional<catalogue::UploadedFile> timetable;
  if (!rows.empty()) {
    timetable = {"test.csv", "train,station,from,enters,track,arrival,departure,to,kind\n" + rows};
  }
  return Require(Bundled().FromUpload({"test.yaml", "format: 1\n" + yaml}, timetable));
}

inline std::optional<std::string> DrillFailure(std::string_view drill) {
  return support::LocalDrills(Bundled()).Failure(drill);
}

// An exercise in which time is real: moving parts take it, and the timetable runs.
class ExerciseTest : public testing::Test, private language::DrillTarget {
 protected:
  void Start(std::shared_ptr<const Scenario> scenario, std::optional<std::uint64_t> seed = {}) {
    exercise_.emplace(std::move(scenario), Exercise::Options{.seed = seed});
    history_.clear();
  }
  void Start(std::string_view name) { Start(Require(Bundled().Find(name))); }

  Exercise& exercise() { return *exercise_; }
  const Scenario& scenario() { return exercise_->scenario(); }
  PostRef PostNamed(std::string_view name) { return ResolvePost(scenario(), name).value(); }

  // One input, whatever comes of it.
  Exercise::Result Try(std::string_view line) {
    return Kept(exercise().Replay(exercise().now(), "tester", "", line));
  }
  std::string ErrorOf(std::string_view line) {
    const Exercise::Result result = Try(line);
    return result ? "no error" : result.error().en;
  }
  std::string RefusalOf(std::string_view line) {
    const std::optional<Entry::Refused> refused = Try(line).value().front().refused;
    return refused ? refused->reason.en : "no refusal";
  }

  // Statements of a drill, all of which must hold.
  void Play(const std::string& lines) {
    const auto run =
        language::ReadDrill("station as-it-is\n" + lines).and_then([&](const auto& drill) {
          return language::RunDrill(drill, *this);
        });
    if (!run) throw std::runtime_error(run.error().message);
  }

  void RunUntil(std::string_view clock) {
    Kept(exercise().AdvanceTo(ParseTimeOfDay(clock).value()));
  }

  // "08:00:00 what happened", for the entries that have `words` in them.
  std::vector<std::string> Told(std::string_view words) {
    std::vector<std::string> told;
    for (const Entry& entry : history_) {
      const std::string text = ActionText(scenario(), entry);
      if (text.find(words) != std::string::npos)
        told.push_back(FormatClock(entry.time) + " " + text);
    }
    return told;
  }

  const History& history() { return history_; }

 private:
  Exercise::Result Kept(Exercise::Result result) {
    if (result) history_.insert(history_.end(), result->begin(), result->end());
    return result;
  }

  language::Answer Open(const language::Opening& /*opening*/) override { return {}; }
  language::Answer Act(const language::PostAction& action) override {
    return AnswerTo(exercise(), Kept(exercise().Act("tester", action)));
  }
  language::Answer Intervene(const language::Intervention& intervention) override {
    return AnswerTo(exercise(), Kept(exercise().Intervene("tester", intervention)));
  }
  language::Answer Run(const language::Advance& advance) override {
    const DrillRun run = RunAdvance(exercise(), advance);
    Kept(run.history);
    return run.answer;
  }
  language::Answer Check(const language::Expectation& expectation) override {
    return CheckExpectation(exercise(), expectation);
  }

  std::optional<Exercise> exercise_;
  History history_;
};

}  // namespace seinhuis
