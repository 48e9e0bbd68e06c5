#include "server/tools/lessons/try_lessons_command.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <ostream>

#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"
#include "server/core/exercise/entry_text.h"
#include "server/core/exercise/lesson.h"
#include "server/core/exercise/names.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/loading/catalogue/course.h"
#include "server/tools/lessons/lesson_trial.h"

namespace seinhuis::lessons {
namespace {

using ScenarioPtr = std::shared_ptr<const Scenario>;

double Seconds(RealTime time) { return std::chrono::duration<double>(time).count(); }

// The worst of each measure, over the seeds.
LessonTrial TryWithSeeds(const ScenarioPtr& scenario, const TryLessonsOptions& options,
                         std::ostream& errors) {
  const auto trace = [&](const Entry& entry) {
    if (options.trace) errors << Printable(TraceLine(*scenario, entry)) << '\n';
  };
  LessonTrial all = TryLesson(scenario, scenario->seed, trace);
  const bool varies =
      !scenario->draws.empty() || !scenario->delays.empty() || !scenario->random_faults.empty();
  for (int more = 1; varies && more < options.seeds; ++more) {
    const std::uint64_t seed = scenario->seed + more;
    const LessonTrial one = TryLesson(scenario, seed);
    all.steps = std::max(all.steps, one.steps);
    all.duration = std::max(all.duration, one.duration);
    all.first_wait = std::max(all.first_wait, one.first_wait);
    all.longest_wait = std::max(all.longest_wait, one.longest_wait);
    for (const std::string& problem : one.problems) {
      all.problems.push_back(fmt::format("with seed {}, {}", seed, problem));
    }
  }
  return all;
}

// The posts and routes of the lessons' stations that no lesson has had so far.
class Coverage {
 public:
  explicit Coverage(std::span<const ScenarioPtr> lessons) {
    for (const ScenarioPtr& scenario : lessons) {
      for (const PostRef post : PostsOf(*scenario)) posts.insert(NameOf(*scenario, post));
      for (const auto& station : scenario->stations) {
        for (const Route& route : station->routes) routes.insert(station->name + "." + route.id);
      }
    }
  }

  // An examination teaches nothing, and its trains vary.
  void Add(const Scenario& scenario, const LessonTrial& trial) {
    if (scenario.lesson->stage == Lesson::Stage::kExamination) return;
    posts.erase(NameOf(scenario, scenario.lesson->post));
    for (const std::string& route : trial.routes) routes.erase(route);
  }

  std::set<std::string> posts;
  std::set<std::string> routes;
};

// Reports what cannot be loaded, and then returns false.
bool AddLessons(const TryLessonsOptions& options, std::vector<ScenarioPtr>& lessons,
                std::ostream& errors) {
  const catalogue::Catalogue catalogue(options.bundled, options.own);
  std::vector<FileError> problems;
  if (options.lessons.empty()) {
    const auto course = catalogue.course();
    lessons = course->Lessons();
    problems = course->problems;
  }
  for (const std::string& named : options.lessons) {
    const auto found = catalogue.FromNameOrPath(named);
    if (!found) {
      problems.push_back(found.error());
    } else if (!(*found)->lesson) {
      problems.push_back({.file = named, .cause = "it is no lesson; try 'simulate'"});
    } else {
      lessons.push_back(*found);
    }
  }
  for (const FileError& problem : problems) errors << Printable(problem.Describe()) << '\n';
  return problems.empty();
}

nlohmann::ordered_json JsonOf(const Scenario& scenario, const LessonTrial& trial) {
  return {{"exercise", scenario.name},
          {"post", NameOf(scenario, scenario.lesson->post)},
          {"steps", trial.steps},
          {"seconds", Seconds(trial.duration)},
          {"first_wait_seconds", Seconds(trial.first_wait)},
          {"longest_wait_seconds", Seconds(trial.longest_wait)},
          {"slip", trial.slip},
          {"problems", trial.problems}};
}

}  // namespace

int RunTryLessons(const TryLessonsOptions& options, std::ostream& out, std::ostream& errors) {
  std::vector<ScenarioPtr> lessons;
  bool all_sound = AddLessons(options, lessons, errors);
  Coverage missing(lessons);
  nlohmann::ordered_json json = {{"lessons", nlohmann::json::array()}};
  if (!options.json) {
    out << fmt::format("{:40} steps  minutes  first wait  longest wait  fails by\n", "lesson");
  }
  for (const ScenarioPtr& scenario : lessons) {
    const LessonTrial trial = TryWithSeeds(scenario, options, errors);
    missing.Add(*scenario, trial);
    all_sound = all_sound && trial.problems.empty();
    json["lessons"].push_back(JsonOf(*scenario, trial));
    if (options.json) continue;
    out << Printable(fmt::format("{:40} {:5} {:8.1f} {:9.1f} s {:11.1f} s  {}", scenario->name,
                                 trial.steps, Seconds(trial.duration) / 60,
                                 Seconds(trial.first_wait), Seconds(trial.longest_wait),
                                 trial.slip.empty() ? "-" : trial.slip))
        << std::endl;
    for (const std::string& problem : trial.problems)
      out << "  problem: " << Printable(problem) << '\n';
  }

  json["posts_not_taught"] = missing.posts;
  json["routes_not_taught"] = missing.routes;
  if (options.json) {
    out << json.dump(-1, ' ', /*ensure_ascii=*/true, nlohmann::json::error_handler_t::replace)
        << '\n';
  } else if (options.lessons.empty()) {
    const auto listed = [](const std::set<std::string>& names) {
      return names.empty() ? "none" : Printable(fmt::format("{}", fmt::join(names, " ")));
    };
    out << "posts not taught: " << listed(missing.posts) << '\n'
        << "routes not taught: " << listed(missing.routes) << '\n';
  }
  return all_sound ? 0 : 1;
}

}  // namespace seinhuis::lessons
