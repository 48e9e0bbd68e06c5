// Random operators at every post of every station. The seed is fixed unless RC_PARAMS gives one:
// RC_PARAMS="seed=7 max_success=500" tries further.

#include <rapidcheck.h>

#include <array>
#include <cstdlib>

#include "server/core/exercise/random.h"
#include "server/core/interlocking/lookup.h"
#include "tests/core/exercise/exercise_fixture.h"

namespace seinhuis {
namespace {

// Mostly picks what the apparatus allows, and often lets a train go, so that a walk gets somewhere.
class Meddler {
 public:
  Meddler(const Exercise& exercise, std::uint64_t seed)
      : exercise_(exercise),
        random_(seed, "meddler"),
        at_(static_cast<StationId>(random_.Next() % exercise.scenario().stations.size())),
        station_(exercise.scenario().station(at_)) {}

  ExerciseTime Pause() { return ExerciseTime(OneIn(3) ? 0 : random_.Between(1, 60'000)); }

  std::string Statement() {
    const std::vector<TrainView> trains = exercise_.railway(at_).Trains();
    if (!trains.empty() && OneIn(3)) return ToTrain(trains[random_.Next() % trains.size()]);
    if (OneIn(12)) {
      return "train X" + std::to_string(random_.Between(1, 4)) + " from " +
             Qualified(station_.layout.lines[AnyOf<LineId>(station_.layout.lines)].id);
    }
    if (OneIn(12)) return AnyPost() + ": ring " + AnyPost();
    const bool must_be_allowed = !OneIn(3);
    while (true) {
      const ActionId id = AnyOf<ActionId>(station_.logic.actions);
      if (must_be_allowed && Check(station_.logic, exercise_.state(at_), id)) continue;
      if (auto words = InWords(station_.logic.actions[id])) return *words;
    }
  }

 private:
  bool OneIn(std::uint64_t chances) { return random_.Next() % chances == 0; }

  template <typename Id, typename Rows>
  Id AnyOf(const Rows& rows) {
    return static_cast<Id>(random_.Next() % rows.size());
  }

  [[nodiscard]] std::string Qualified(const std::string& id) const {
    return station_.name + "." + id;
  }
  std::string AnyPost() { return Qualified(station_.posts[AnyOf<PostId>(station_.posts)].name); }

  std::string ToTrain(const TrainView& train) {
    if (train.next_stop && !station_.layout.stops[*train.next_stop].name.empty() && !OneIn(6)) {
      return Qualified("T") + ": order " + train.number + " pass sein " +
             station_.layout.stops[*train.next_stop].name;
    }
    const std::array verbs = {"reverse ", "hold train ", "free train ", "free train ",
                              "remove train "};
    return verbs[random_.Next() % verbs.size()] + train.number;
  }

  std::optional<std::string> InWords(const Action& action) {
    const Logic& logic = station_.logic;
    const Element& subject = logic.elements[action.subjects.front()];
    const std::string post = subject.post ? Qualified(logic.posts[*subject.post]) : "";
    const std::string part = std::string(NameOf(subject.kind)) + " " + Qualified(subject.id);
    std::string windows;
    for (const ElementId window : action.subjects) windows += " " + logic.elements[window].id;
    switch (action.verb) {
      case Verb::kSet:
        return post + ": set " + NameOf(subject) + " " + subject.states[action.state];
      case Verb::kHold:
        return post + (OneIn(2) ? ": hold " : ": press ") + NameOf(subject);
      case Verb::kRelease:
        return post + ": release " + NameOf(subject);
      case Verb::kUnseal:
        return post + ": unseal " + NameOf(subject);
      case Verb::kBlock:
        return post + ": block" + windows;
      case Verb::kReseal:
        return "reseal " + post + " " + NameOf(subject);
      case Verb::kFault:
        return (OneIn(4) ? "fault " : "repair ") + part;
      default:
        return std::nullopt;
    }
  }

  const Exercise& exercise_;
  Random random_;
  StationId at_;
  const Station& station_;
};

struct Input {
  ExerciseTime time;
  std::string post;
  std::string action;
};

// What came of a walk, with its inputs as a journal would have them.
struct Walked {
  std::vector<Input> journal;
  std::string digest;
  std::string saved;
  ExerciseTime end;
};

using Steps = std::vector<std::uint64_t>;

// Calls `each(exercise, before, result)` after every input.
template <typename Each>
Walked Walk(Exercise exercise, const Steps& steps, const Each& each) {
  Walked walked;
  Digest digest;
  for (const std::uint64_t step : steps) {
    Meddler meddler(exercise, step);
    digest.Add(exercise.scenario(), exercise.AdvanceTo(exercise.now() + meddler.Pause()));
    const Exercise before = exercise;
    const auto result = exercise.Replay(exercise.now(), "meddler", "", meddler.Statement());
    each(exercise, before, result);
    if (!result) continue;
    digest.Add(exercise.scenario(), *result);
    const Entry& entry = result->front();
    walked.journal.push_back({entry.time,
                              entry.post() ? NameOf(exercise.scenario(), *entry.post()) : "",
                              ActionText(exercise.scenario(), entry)});
  }
  walked.digest = digest.Hex();
  walked.saved = exercise.Save();
  walked.end = exercise.now();
  return walked;
}

// Replays the journal, with `advance(exercise, time)` to get to the time of each input.
template <typename Advance>
void AssertSameHistory(Exercise exercise, const Steps& steps, const Advance& advance) {
  const Walked walked = Walk(exercise, steps, [](const auto&...) {});
  Digest digest;
  const auto advance_to = [&](ExerciseTime time) {
    while (exercise.now() < time) {
      const History history = advance(exercise, time);
      digest.Add(exercise.scenario(), history);
    }
  };
  for (const Input& input : walked.journal) {
    advance_to(input.time);
    digest.Add(exercise.scenario(),
               exercise.Replay(input.time, "meddler", input.post, input.action).value());
  }
  advance_to(walked.end);
  RC_ASSERT(digest.Hex() == walked.digest);
  RC_ASSERT(exercise.Save() == walked.saved);
}

class ExercisePropertyTest : public testing::TestWithParam<std::string> {
 protected:
  template <typename Property>
  void ForAllWalks(int longest, const Property& property) {
    setenv("RC_PARAMS", "seed=1961 max_success=8", /*replace=*/0);
    // The bundled exercise, with a fault every few minutes.
    Scenario scenario = *Require(Bundled().Find(GetParam()));
    const std::string first = scenario.station(StationId{}).name;
    scenario.random_faults =
        ScenarioOf("stations: " + first +
                   "\nfaults: {every: 4, among: [sein, wissel], minutes: [1, 5]}")
            ->random_faults;
    for (language::Thing& part : scenario.random_faults.front().among) {
      part.id = Qualify(scenario, StationId{}, part.id);
    }
    const auto shared = std::make_shared<const Scenario>(std::move(scenario));

    const auto any = rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>());
    EXPECT_TRUE(rc::check([&] {
      const Steps steps =
          *rc::gen::resize(longest, rc::gen::container<Steps>(rc::gen::noShrink(any)));
      property(Exercise(shared, {.seed = *rc::gen::noShrink(any)}), steps);
    }));
  }
};

TEST_P(ExercisePropertyTest, ARefusalOrAnErrorChangesNothing) {
  int refusals = 0;
  ForAllWalks(200, [&](Exercise start, const Steps& steps) {
    Walk(std::move(start), steps,
         [&](const Exercise& after, const Exercise& before, const Exercise::Result& result) {
           if (result && !result->front().refused) return;
           refusals += result ? 1 : 0;
           RC_ASSERT(!result || (result->size() == 1 && result->front().changes.empty()));
           RC_ASSERT(after.Save() == before.Save());
         });
  });
  EXPECT_GT(refusals, 10);
}

TEST_P(ExercisePropertyTest, TrainsEnteredAreTrainsLeftPlusTrainsPresent) {
  std::uint64_t most_left = 0;
  ForAllWalks(600, [&](Exercise start, const Steps& steps) {
    Walk(std::move(start), steps, [&](const Exercise& after, const auto&...) {
      const Tally tally = after.tally();
      most_left = std::max(most_left, tally.left);
      RC_ASSERT(tally.entered == tally.left + tally.present);
      RC_ASSERT(tally.present == after.journeys().size());
    });
  });
  EXPECT_GT(most_left, 0);
}

TEST_P(ExercisePropertyTest, TheHistoryIsTheSameHoweverTheClockIsSliced) {
  ForAllWalks(300, [](Exercise start, const Steps& steps) {
    Random slices(start.seed(), "slices");
    AssertSameHistory(std::move(start), steps, [&](Exercise& exercise, ExerciseTime time) {
      return exercise.AdvanceTo(
          std::min(time, exercise.now() + ExerciseTime(slices.Between(1, 3000))));
    });
  });
}

TEST_P(ExercisePropertyTest, SavingAndRestoringAfterAnyEventChangesNothing) {
  ForAllWalks(60, [](Exercise start, const Steps& steps) {
    bool eventful = true;
    AssertSameHistory(std::move(start), steps, [&](Exercise& exercise, ExerciseTime time) {
      if (eventful)
        exercise = Exercise::Restore(exercise.shared_scenario(), exercise.Save()).value();
      History history = exercise.AdvanceTo(std::min(time, exercise.NextDue().value_or(time)));
      eventful = !history.empty() || exercise.now() == time;
      return history;
    });
  });
}

INSTANTIATE_TEST_SUITE_P(Bundled, ExercisePropertyTest,
                         testing::Values("best-day", "raalte-day", "rotterdam-noord-day",
                                         "corridor"),
                         [](const auto& name) {
                           return name.param.substr(0, name.param.find('-'));
                         });

}  // namespace
}  // namespace seinhuis
