#include <gmock/gmock.h>

#include <set>
#include <sstream>

#include "proto/language/parse.h"
#include "server/core/exercise/entry_text.h"
#include "server/tools/simulate/simulate_command.h"
#include "server/tools/simulate/simulation.h"
#include "tests/training/robots/watch.h"

namespace seinhuis::robots {
namespace {

using namespace std::chrono_literals;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::SizeIs;

std::string DigestOf(const Watch& watch) {
  Digest digest;
  digest.Add(watch.exercise().scenario(), watch.history);
  return digest.Hex();
}

// On this seed a late train appears at a neighbour's exit signal seconds after another has passed
// it.
TEST(DaysTest, ATrainDoesNotTakeTheSignalOfTheOneJustAhead) {
  EXPECT_THAT(simulate::Simulate(*Bundled("bilthoven-day"), 5h, 5).incidents, IsEmpty());
}

TEST(DaysTest, RobotsWorkEveryRouteOfEveryStationWithoutIncident) {
  std::set<std::string> routes;
  std::set<std::string> used;
  for (const std::string& day : kDays) {
    for (const std::uint64_t seed : {1, 2}) {
      SCOPED_TRACE(day + ", seed " + std::to_string(seed));
      const simulate::SimulationResult result = simulate::Simulate(*Bundled(day), 24h, seed);
      EXPECT_THAT(result.incidents, IsEmpty());
      EXPECT_THAT(result.stuck, IsEmpty());
      EXPECT_EQ(result.refusals, 0);
      EXPECT_GE(result.tally.left, day == "corridor" ? 100 : 60);
      for (const auto& [route, times] : result.routes) {
        routes.insert(route);
        if (times > 0) used.insert(route);
      }
    }
  }
  EXPECT_THAT(routes, SizeIs(79));
  EXPECT_EQ(used, routes);
}

TEST(DaysTest, TheSeedFixesTheHistory) {
  const auto digest = [](std::uint64_t seed) {
    return simulate::Simulate(*Bundled("corridor"), 1h, seed).digest;
  };
  EXPECT_EQ(digest(7), digest(7));
  EXPECT_NE(digest(7), digest(8));
}

TEST(DaysTest, NeitherTheClocksStepsNorSavingChangeTheHistory) {
  Watch whole(Bundled("corridor"));
  whole.Run(1h);

  Watch pieces(Bundled("corridor"));
  constexpr ExerciseTime kStep = 28'800ms;
  for (int step = 0; step < 1h / kStep; ++step) {
    pieces.Run(kStep);
    pieces.crewed = CrewedExercise::Restore(Bundled("corridor"), pieces.crewed.Save()).value();
  }
  EXPECT_EQ(DigestOf(pieces), DigestOf(whole));
}

TEST(DaysTest, RobotsCarryOnAfterAJournalIsReplayed) {
  Watch first(Bundled("barneveld-day"));
  first.Run(40min);
  const Scenario& scenario = first.exercise().scenario();

  for (ExerciseTime cut = scenario.start + 2min; cut < first.exercise().now(); cut += 217s) {
    Watch again(Bundled("barneveld-day"));
    for (const Entry& entry : first.history) {
      if (!entry.post() || entry.time > cut) continue;
      const std::string post = "barneveld." + scenario.post(*entry.post()).name;
      ASSERT_TRUE(again.crewed.Replay(entry.time, entry.who, post, ActionText(scenario, entry)));
    }
    again.crewed.ReplayTo(cut);
    again.Run(first.exercise().now() + 25min - cut);
    EXPECT_GE(again.exercise().tally().left, first.exercise().tally().entered) << again.Account();
    EXPECT_EQ(again.exercise().tally().incidents, 0);
  }
}

TEST(DaysTest, ADamagedSaveIsAnError) {
  const std::string saved = Watch(Bundled("best-day")).crewed.Save();
  EXPECT_FALSE(CrewedExercise::Restore(Bundled("best-day"), saved.substr(0, saved.size() / 2)));
  EXPECT_FALSE(CrewedExercise::Restore(Bundled("raalte-day"), saved));
}

TEST(SimulateTest, ATrainThatCannotGoOnCountsAsStuck) {
  Scenario scenario = *Quiet("best");
  for (const char* cue : {"fault overweg 49.400", "train 1 from Ehv"}) {
    scenario.cues.push_back(
        {scenario.start + 1s, std::get<language::Intervention>(language::Parse(cue).value())});
  }
  const simulate::SimulationResult result = simulate::Simulate(scenario, 1h, 1);
  ASSERT_THAT(result.stuck, SizeIs(1));
  EXPECT_THAT(result.stuck.front(), HasSubstr("current window 12"));
}

TEST(SimulateTest, PrintsTheCountsAsJson) {
  std::ostringstream out;
  std::ostringstream errors;
  simulate::SimulateOptions options{
      .exercise = "best-day", .hours = 1, .json = true, .bundled = "stations"};
  EXPECT_EQ(simulate::RunSimulate(options, out, errors), 0) << errors.str();
  for (const char* piece : {R"("trains_entered":6,)", R"("trains_left":)", R"("incidents":0,)",
                            R"("stuck":0,)", R"("digest":")"}) {
    EXPECT_THAT(out.str(), HasSubstr(piece));
  }
}

TEST(SimulateTest, SaysWhatIsWrongWithARequest) {
  std::ostringstream out;
  std::ostringstream errors;
  EXPECT_EQ(simulate::RunSimulate({.exercise = "best-dag", .bundled = "stations"}, out, errors), 1);
  EXPECT_THAT(errors.str(), HasSubstr("best-day"));
  EXPECT_EQ(simulate::RunSimulate({.exercise = "best-day", .hours = 0, .bundled = "stations"}, out,
                                  errors),
            2);
  EXPECT_EQ(out.str(), "");
}

}  // namespace
}  // namespace seinhuis::robots
