#include "server/tools/proof/prove_command.h"

#include <gmock/gmock.h>

#include <sstream>

#include "proto/common/text/words.h"
#include "tests/support/local_drills.h"
#include "tests/tools/proof/fixtures.h"

namespace seinhuis::proof {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

// Proves a user's own station: terminus/station.yaml, after the test has damaged it.
class ProveTest : public testing::Test {
 protected:
  void Replace(const std::string& text, const std::string& by) {
    const std::size_t at = station_.find(text);
    ASSERT_NE(at, std::string::npos) << text;
    station_.replace(at, text.size(), by);
  }

  void DeleteLock(const std::string& because) {
    const std::size_t end = station_.find("because: " + because + "}");
    ASSERT_NE(end, std::string::npos) << because;
    station_.insert(station_.rfind('\n', end) + 1, "#");
  }

  void Declare(const std::string& terms) { scratch_.Write("terminus/proof.yaml", terms); }

  int Prove() {
    scratch_.Write("terminus/station.yaml", station_);
    std::ostringstream out;
    std::ostringstream errors;
    const int status = RunProve(options_, out, errors);
    out_ = out.str();
    errors_ = errors.str();
    return status;
  }

  [[nodiscard]] std::string CounterExample(const std::string& property) const {
    return scratch_.Read("out/terminus-" + property + ".drill");
  }

  // Requires that the property fails for this reason, with a drill that runs to the unsafe state.
  void ExpectFailure(const std::string& property, const std::string& reason) {
    EXPECT_EQ(Prove(), 1) << errors_;
    EXPECT_THAT(out_, HasSubstr("FAILED     " + property + ":"));
    const std::string drill = CounterExample(property);
    EXPECT_THAT(drill, HasSubstr(reason));
    const catalogue::Catalogue catalogue("stations", {scratch_.PathOf("terminus")});
    EXPECT_EQ(support::LocalDrills(catalogue).Failure(drill), std::nullopt) << drill;
  }

  support::Scratch scratch_;
  std::string station_ = Must(station::ReadFile("tests/tools/proof/terminus/station.yaml"));
  ProveOptions options_{.targets = {scratch_.PathOf("terminus")},
                        .bundled = "stations",
                        .timeout_seconds = static_cast<int>(kPatience.count()),
                        .out = scratch_.PathOf("out")};
  std::string out_;
  std::string errors_;
};

TEST_F(ProveTest, ASoundStationIsProvedWithoutAProofFile) {
  EXPECT_EQ(Prove(), 0) << out_ << errors_;
  EXPECT_THAT(out_, Not(HasSubstr("nothing to check")));
  EXPECT_THAT(out_, HasSubstr("route out-2 clears sein B2"));
  EXPECT_FALSE(std::filesystem::exists(options_.out));
}

TEST_F(ProveTest, FacingPointsThatAreNotHeld) {
  Replace("  handel 1:", "  handel 1:\n  handel 9:");
  Replace("holds: handel 1 reversed, because: route onto 2", "holds: handel 9 normal, because: x");
  ExpectFailure("points", "sein A lets a train pass while wissel 1 can be moved");
  EXPECT_THAT(CounterExample("points"), HasSubstr("refused:\nT: set handel 1 "));
}

TEST_F(ProveTest, TrailingPointsThatAreHeldTheWrongWay) {
  Replace("holds: handel 1 normal, because: route from 1", "holds: handel 1 reversed, because: x");
  ExpectFailure("points", "sein B1 lets a train pass while wissel 1 does not lie for it");
}

TEST_F(ProveTest, ElectricPointsThatHaveNotArrived) {
  Replace("worked-by: handel 1}", "worked-by: handel 1, seconds: 3}");
  ExpectFailure("points", "wissel 1");
}

TEST_F(ProveTest, AWayThatEndsAtTheBufferStopOfASiding) {
  Replace("signal: A, from: West, to: 2", "signal: A, from: West, to: 1");
  ExpectFailure("points", "along track two, where no signal awaits it");
}

TEST_F(ProveTest, OpposedSignalsOverOneTrack) {
  DeleteLock("opposed on 2");
  ExpectFailure("conflicts", "sein A and sein B2 let trains onto the same track, head-on");
  EXPECT_THAT(out_, HasSubstr("proved     points:"));
}

TEST_F(ProveTest, BarriersThatAreNotHeld) {
  DeleteLock("road traffic");
  ExpectFailure("crossings", "overweg road can be opened");
}

TEST_F(ProveTest, BarriersThatAreStillComingDown) {
  Replace("handel B1 reversed and overweg road closed", "handel B1 reversed");
  ExpectFailure("crossings", "sein B1 lets a train pass while overweg road is not closed");
  EXPECT_THAT(CounterExample("crossings"), HasSubstr("\nsettle off"));
}

TEST_F(ProveTest, BothEndsOfASingleLine) {
  DeleteLock("single line");
  ExpectFailure("lines", "both ends of line West");
}

TEST_F(ProveTest, ADeclaredPermissionCountsBesideTheSignals) {
  Declare(
      "permissions: {West: {station: T handel 1 reversed, neighbour: W handel uitrij reversed}}");
  ExpectFailure("lines", "T: expect handel 1 reversed");
}

TEST_F(ProveTest, ADistantThatFollowsTheLeverAndNotTheSignal) {
  Replace("sein Av proceed: sein A proceed", "sein Av proceed: handel A1 reversed");
  ExpectFailure("distants", "sein Av shows proceed before sein A at stop");
  EXPECT_THAT(CounterExample("distants"), Not(HasSubstr("\nfault ")));  // Open barriers will do.
}

TEST_F(ProveTest, ACounterExampleHasNoDetoursAndFailsOnceTheStationIsMended) {
  DeleteLock("opposed on 1");
  ASSERT_EQ(Prove(), 1);
  EXPECT_THAT(Split(CounterExample("conflicts"), "\n"),
              Contains(StartsWith("T: ")).Times(3));  // The barriers and two levers.
  EXPECT_THAT(CounterExample("conflicts"), Not(HasSubstr("settle")));

  const catalogue::Catalogue mended("stations", {"tests/tools/proof/terminus"});
  EXPECT_THAT(support::LocalDrills(mended).Failure(CounterExample("conflicts")),
              testing::Optional(HasSubstr("opposed on 1")));
}

TEST_F(ProveTest, ARouteThatCannotClearItsSignalIsAFailure) {
  Replace("handel B2 reversed and overweg road closed", "handel B2 reversed and handel 1 normal");
  EXPECT_EQ(Prove(), 1);
  EXPECT_THAT(out_, HasSubstr("FAILED     route out-2 can clear sein B2"));
}

// Exceptions.

TEST_F(ProveTest, ANeededExceptionIsPrintedWithItsReason) {
  DeleteLock("opposed on 2");
  Declare(
      "exceptions: [{property: conflicts, signal: B2, against: A, reason: It was never built.}]");
  EXPECT_EQ(Prove(), 0) << out_ << errors_;
  EXPECT_THAT(out_, HasSubstr("It was never built."));
}

TEST_F(ProveTest, AnExceptionExcusesNothingElse) {
  DeleteLock("opposed on 1");
  DeleteLock("opposed on 2");
  Declare("exceptions: [{property: conflicts, signal: A, against: B2, reason: r}]");
  ExpectFailure("conflicts", "sein A and sein B1");
}

TEST_F(ProveTest, AnExceptionHoldsOnlyWhileItsConditionDoes) {
  DeleteLock("opposed on 1");
  DeleteLock("opposed on 2");
  Declare("exceptions: [{property: conflicts, signal: A, while: wissel 1 normal, reason: r}]");
  ExpectFailure("conflicts", "sein A and sein B2");
}

TEST_F(ProveTest, PointsThatNeedNotBeHeldMustStillLieRight) {
  DeleteLock("route from 1");
  Declare("exceptions: [{property: points, signal: B1, only: not-held, reason: r}]");
  ExpectFailure("points", "does not lie for it");
}

TEST_F(ProveTest, AnExceptionThatIsNotNeededIsAnError) {
  Declare("exceptions:\n  - {property: conflicts, signal: A, against: B2, reason: r}");
  EXPECT_EQ(Prove(), 1);
  EXPECT_THAT(out_, HasSubstr("FAILED     proof.yaml:2"));
  EXPECT_THAT(out_, HasSubstr("not needed"));
}

TEST_F(ProveTest, SoIsOneNameTooManyInIt) {
  DeleteLock("opposed on 2");
  Declare("exceptions: [{property: conflicts, signal: A, against: [B1, B2], reason: r}]");
  EXPECT_EQ(Prove(), 1);
  EXPECT_THAT(out_, testing::ContainsRegex("FAILED [^\n]*'against: B1'"));
}

TEST_F(ProveTest, SoIsOneThatAnotherCovers) {
  DeleteLock("opposed on 2");
  Declare(R"(exceptions:
  - {property: conflicts, signal: A, reason: r}
  - {property: conflicts, signal: A, against: B2, reason: r})");
  EXPECT_EQ(Prove(), 1);
  EXPECT_THAT(out_, HasSubstr("FAILED     proof.yaml:3"));
}

// Assumptions.

class OverrideTest : public ProveTest {
 protected:
  OverrideTest() {
    Replace("sein Av proceed: sein A proceed", "sein Av proceed: sein A proceed or knop nood held");
  }
};

TEST_F(OverrideTest, SealsCanBeBrokenUnlessAssumedIntact) {
  ExpectFailure("distants", "T: unseal knop nood");
  EXPECT_THAT(out_, HasSubstr("this takes a fault or a broken seal"));
  Declare("assumptions: [{never: unseal, reason: Seals stay intact.}]");
  EXPECT_EQ(Prove(), 0) << out_ << errors_;
  EXPECT_THAT(out_, HasSubstr("Seals stay intact."));
}

TEST_F(OverrideTest, AnAssumptionHoldsOnlyWhileItsConditionDoes) {
  Declare("assumptions: [{never: 'T: press knop nood', while: handel 1 normal, reason: r}]");
  ExpectFailure("distants", "T: set handel 1 reversed");
}

TEST_F(ProveTest, AssumingTooMuchLeavesRoutesThatCannotClear) {
  Declare("assumptions: [{never: set handel 1, reason: r}]");
  EXPECT_EQ(Prove(), 1);
  EXPECT_THAT(out_, HasSubstr("FAILED     route in-2"));
}

TEST_F(ProveTest, MistakesInTheProofFileAreNamed) {
  const std::vector<std::pair<std::string, std::string>> mistakes = {
      {"format: 2", "newer"},
      {"exeptions: []", "did you mean 'exceptions'"},
      {"exceptions: [{property: point, signal: A, reason: r}]", "did you mean 'points'"},
      {"exceptions: [{property: points, signal: A}]", "'reason' is missing"},
      {"exceptions: [{property: points, signal: A, reason: ' '}]", "give the reason"},
      {"exceptions: [{property: points, reason: r}]", "'signal' is missing"},
      {"exceptions: [{property: points, signal: [], reason: r}]", "at least one"},
      {"exceptions: [{property: points, signal: Z, reason: r}]", "nothing about 'Z'"},
      {"exceptions: [{property: points, signal: A, against: B1, reason: r}]", "key 'against'"},
      {"exceptions: [{property: points, signal: A, while: handel 7 normal, reason: r}]", "7"},
      {"assumptions: [{never: unseel, reason: r}]", "did you mean 'unseal'"},
      {"assumptions: [{never: [], reason: r}]", "name an action"},
      {"permissions: {East: {}}", "no single or reversible line 'East'"},
      {"permissions: {West: {station: T handel 1 normal}}", "'neighbour' is missing"},
  };
  for (const auto& [terms, cause] : mistakes) {
    Declare("# A comment.\n" + terms);
    EXPECT_EQ(Prove(), 1) << terms;
    EXPECT_THAT(errors_, HasSubstr(scratch_.PathOf("terminus/proof.yaml") + ":2: ")) << terms;
    EXPECT_THAT(errors_, HasSubstr(cause));
  }
}

// Nothing but a proof is a proof.

TEST_F(ProveTest, WithoutASolverNothingIsProved) {
  options_.solver = "no-such-solver";
  EXPECT_EQ(Prove(), 1);
  EXPECT_EQ(out_, "");
  EXPECT_THAT(errors_, HasSubstr("no-such-solver"));
}

TEST_F(ProveTest, AnUndecidedSolverProvesNothing) {
  options_.solver = Script(scratch_, "echo 'Property UNDECIDED.'");
  EXPECT_EQ(Prove(), 1);
  EXPECT_THAT(out_, HasSubstr("terminus: UNKNOWN"));
  EXPECT_THAT(out_, Not(HasSubstr("proved")));
}

TEST_F(ProveTest, ATraceThatTheEngineCannotFollowIsNeitherFailureNorWitness) {
  options_.solver = Script(scratch_, "echo 'pi0@0=0'");
  EXPECT_EQ(Prove(), 1);
  EXPECT_THAT(out_, HasSubstr("does not reproduce"));
  EXPECT_THAT(out_, Not(testing::AnyOf(HasSubstr("FAILED"), HasSubstr("shown"))));
}

TEST_F(ProveTest, ASolverThatProvesEverythingFailsOnTheRoutes) {
  options_.solver = Script(scratch_, "echo 'Property proved.'");
  EXPECT_EQ(Prove(), 1);
}

// The command line.

TEST_F(ProveTest, AStationIsFoundByFileByParentFolderAndByName) {
  options_.own = {scratch_.folder(), "docs/examples"};
  for (const std::string& target :
       {scratch_.PathOf("terminus/station.yaml"), scratch_.folder(), std::string("Terminus")}) {
    options_.targets = {target};
    EXPECT_EQ(Prove(), 0) << errors_;
    EXPECT_THAT(out_, HasSubstr("terminus: proved"));
  }
}

TEST_F(ProveTest, AnUnknownNameGetsTheNearest) {
  options_.targets = {"raalt"};
  EXPECT_EQ(Prove(), 1);
  EXPECT_THAT(errors_, HasSubstr("did you mean 'raalte'"));
}

TEST_F(ProveTest, AStationThatDoesNotLoadIsNotProved) {
  Replace("worked-by: handel 1", "worked-by: handel 11");
  EXPECT_EQ(Prove(), 1);
  EXPECT_THAT(errors_, HasSubstr("station.yaml:"));
}

TEST_F(ProveTest, ACounterExampleThatCannotBeSavedIsPrinted) {
  DeleteLock("opposed on 1");
  options_.out = scratch_.Write("a-file", "");
  EXPECT_EQ(Prove(), 1);
  EXPECT_THAT(out_, HasSubstr("expect sein B1 proceed"));
}

TEST_F(ProveTest, ALockThatIsWrittenTwiceCanBeDeletedOnce) {
  Replace("locks:\n",
          "locks:\n  - {while: handel B1 reversed, holds: handel 1 normal, because: x}\n");
  options_.delete_locks = true;
  EXPECT_EQ(Prove(), 0) << out_ << errors_;
  EXPECT_THAT(out_, HasSubstr("3 still safe (2 repeated by other locks)"));
}

TEST_F(ProveTest, DeletingEachLockTellsTheNeededFromTheSpare) {
  options_.delete_locks = true;
  EXPECT_EQ(Prove(), 0) << out_ << errors_;
  EXPECT_THAT(out_,
              HasSubstr("9 locks deleted: 8 caught and replayed on the engine, 1 still safe"));
  EXPECT_THAT(out_, HasSubstr("still safe while W handel uitrij reversed"));
}

}  // namespace
}  // namespace seinhuis::proof
