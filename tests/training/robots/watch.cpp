#include "tests/training/robots/watch.h"

#include <algorithm>
#include <stdexcept>

#include "proto/common/text/clock.h"
#include "proto/common/text/words.h"
#include "proto/language/format.h"
#include "proto/language/parse.h"
#include "server/core/exercise/entry_text.h"
#include "server/core/exercise/names.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/loading/station/load_station.h"

namespace seinhuis::robots {
namespace {

constexpr std::string_view kPerson = "trainee";

template <typename T>
T OrThrow(Loaded<T> loaded) {
  if (!loaded) throw std::runtime_error(loaded.error().Describe());
  return std::move(*loaded);
}

}  // namespace

std::shared_ptr<const Scenario> Bundled(std::string_view name) {
  static const catalogue::Catalogue kCatalogue("stations");
  return OrThrow(kCatalogue.Find(name));
}

std::shared_ptr<const Scenario> Quiet(std::string_view station) {
  auto scenario = std::make_shared<Scenario>(*Bundled(station));
  scenario->robots = PostsOf(*scenario);
  return scenario;
}

Watch::Watch(std::shared_ptr<const Scenario> scenario, std::uint64_t seed)
    : crewed(CrewedExercise::Start(Exercise(std::move(scenario), {.seed = seed}))) {}

PostRef Watch::Post(std::string_view name) const {
  return ResolvePost(exercise().scenario(), name).value();
}

void Watch::Do(std::string_view statements) {
  for (const std::string& line : Split(statements, "\n")) {
    if (language::IsBlank(line)) continue;
    const language::Statement statement = language::Parse(line).value();
    const auto* action = std::get_if<language::PostAction>(&statement);
    auto result = action != nullptr
                      ? crewed.Act(kPerson, Post(action->post), action->action)
                      : crewed.Intervene("instructor", std::get<language::Intervention>(statement));
    if (!result) throw std::runtime_error(line + ": " + result.error().en);
    if (const auto& refused = result->front().refused) {
      throw std::runtime_error(line + ": " + refused->reason.en + "\n" + Account());
    }
    Keep(std::move(*result));
  }
}

void Watch::Run(ExerciseTime duration) { Keep(crewed.AdvanceTo(exercise().now() + duration)); }

bool Watch::RunUntil(const std::function<bool()>& done, ExerciseTime most) {
  const ExerciseTime end = exercise().now() + most;
  while (!done()) {
    const auto next = crewed.NextDue();
    if (!next || *next > end) return false;
    Keep(crewed.AdvanceTo(*next));
  }
  return true;
}

bool Watch::RunUntilAllHaveLeft(ExerciseTime most) {
  const bool left = RunUntil([&] { return exercise().tally().present == 0; }, most);
  Run(std::chrono::minutes(10));
  return left && exercise().tally().incidents == 0;
}

bool Watch::RunUntilSomeoneDoes(std::string_view action) {
  const Scenario& scenario = exercise().scenario();
  std::size_t seen = history.size();
  return RunUntil([&] {
    for (; seen < history.size(); ++seen) {
      const auto post = history[seen].post();
      if (post &&
          scenario.post(*post).name + ": " + ActionText(scenario, history[seen]) == action) {
        return true;
      }
    }
    return false;
  });
}

bool Watch::FollowCoach(PostRef post) {
  const Hint hint = crewed.Coach(post);
  if (!hint.action) return false;
  Do(language::Format(language::PostAction{NameOf(exercise().scenario(), post), *hint.action}));
  return true;
}

bool Watch::Holds(std::string_view condition) const {
  const Station& station = exercise().scenario().station({});
  return station::ParseCondition(station, condition).value().Holds(exercise().state({}));
}

bool Watch::IsAtRest() const {
  const Logic& logic = exercise().scenario().station({}).logic;
  for (const ElementId id : logic.elements.ids()) {
    const Kind kind = logic.elements[id].kind;
    if (kind <= Kind::kVenster && exercise().state({})[id] != logic.rest[id]) return false;
  }
  return true;
}

std::string Watch::WaitingFor(std::string_view post) const {
  return crewed.WaitingFor(Post(post)).en;
}

std::vector<std::string> Watch::ActionsOf(std::string_view post) const {
  std::vector<std::string> actions;
  for (const Entry& entry : history) {
    if (entry.post() != Post(post) || entry.refused) continue;
    actions.push_back(ActionText(exercise().scenario(), entry));
  }
  return actions;
}

std::vector<std::string> Watch::Lapses() const {
  const Scenario& scenario = exercise().scenario();
  tracking::TrackedExercise again = tracking::TrackedExercise::Start(
      Exercise(exercise().shared_scenario(), {.seed = exercise().seed()}));
  std::vector<std::string> lapses;
  const auto collect = [&](const tracking::TrackedExercise::Happened& happened) {
    for (const tracking::Lapse& lapse : happened.lapses) {
      if (!lapse.IsDeparture()) continue;
      lapses.push_back(scenario.post(lapse.post).name + ": " + lapse.what.en + " [" +
                       lapse.rule.en + "]");
    }
  };
  for (const Entry& entry : history) {
    if (entry.outcome == Entry::Outcome::kEvent) continue;
    const std::string post = entry.post() ? NameOf(scenario, *entry.post()) : "";
    collect(again.Replay(entry.time, entry.who, post, ActionText(scenario, entry)).value());
  }
  collect(again.AdvanceTo(exercise().now()));
  return lapses;
}

std::string Watch::Account() const {
  constexpr std::size_t kEntriesShown = 60;
  const Scenario& scenario = exercise().scenario();
  std::string account;
  std::size_t shown = 0;
  for (auto entry = history.rbegin(); entry != history.rend() && shown < kEntriesShown; ++entry) {
    if (!entry->post() && std::holds_alternative<Entry::Settled>(entry->what)) continue;
    if (entry->IsMinor()) continue;
    const std::string post = entry->post() ? NameOf(scenario, *entry->post()) + ": " : "";
    account.insert(0, FormatClock(entry->time) + " " + post + ActionText(scenario, *entry) + "\n");
    ++shown;
  }
  for (const PostRef post : PostsOf(scenario)) {
    account += NameOf(scenario, post) + " now: " + crewed.Coach(post).text.en + "\n";
  }
  return account;
}

void Watch::Keep(History more) { std::ranges::move(more, std::back_inserter(history)); }

}  // namespace seinhuis::robots
