#include <gmock/gmock.h>

#include <random>
#include <sstream>

#include "proto/common/text/words.h"
#include "server/core/interlocking/step.h"
#include "server/tools/proof/deletion.h"
#include "server/tools/proof/drill_writer.h"
#include "server/tools/proof/prove_command.h"
#include "tests/support/local_drills.h"
#include "tests/tools/proof/fixtures.h"

namespace seinhuis::proof {
namespace {

TEST(BundledTest, AllFiveAreProvedAndAll79RoutesClear) {
  const support::Scratch scratch;
  std::ostringstream out;
  const int status = RunProve({.bundled = "stations",
                               .timeout_seconds = static_cast<int>(kPatience.count()),
                               .out = scratch.folder()},
                              out, out);

  EXPECT_EQ(status, 0) << out.str();
  const std::vector<std::string> lines = Split(out.str(), "\n");
  EXPECT_THAT(lines, testing::Contains(testing::StartsWith("  proved ")).Times(std::size_t{5} * 5));
  EXPECT_THAT(lines, testing::Contains(testing::StartsWith("  shown      route ")).Times(79));
  EXPECT_THAT(lines, testing::Contains(testing::EndsWith(" on sight")).Times(2));  // Shunting.
}

class BundledStationTest : public testing::TestWithParam<const char*> {
 protected:
  Station station_ = Bundled(GetParam());
  ProofFile terms_ = Must(LoadProofFile(station_));
  Assumed assumed_ = AssumedBy(terms_, station_.logic);
  std::vector<Obligation> obligations_ = ObligationsOf(station_, terms_);
  Solver solver_ = RealSolver();
  catalogue::Catalogue catalogue_{"stations"};
};

TEST_P(BundledStationTest, EachOfASampleOfDeletedLocksIsCaughtOrSpare) {
  constexpr int kSample = 6;
  const std::vector<LockId> locks = LocksToDelete(station_.logic, kSample, 1);
  ASSERT_EQ(locks.size(), kSample);
  int caught = 0;
  for (const LockId lock : locks) {
    SCOPED_TRACE(station_.logic.locks[lock].written);
    const Result result =
        ProveWithout(station_.logic, lock, assumed_, obligations_, solver_).result;
    ASSERT_NE(result.verdict, Verdict::kUnknown) << result.doubt;
    if (!result.trace) continue;
    ++caught;
    Station weakened = station_;
    weakened.logic = WithoutLock(station_.logic, lock);
    // With the lock in place, the same actions must get no further than a refusal.
    EXPECT_THAT(support::LocalDrills(catalogue_).Failure(WriteDrill(weakened, *result.trace, {})),
                testing::Optional(testing::HasSubstr("refused")));
  }
  EXPECT_GT(caught, 0);
}

// A drill must be able to say whatever a trace can: all kinds of action, in any order.
TEST_P(BundledStationTest, AnyTraceRunsAsADrill) {
  const Logic& logic = station_.logic;
  Trace trace;
  for (const ElementId id : logic.elements.ids()) {
    if (logic.elements[id].states.size() > 1) trace.goal.shown.push_back(id);
  }
  std::mt19937 random(1);
  State state = logic.rest;
  while (trace.actions.size() < 1500) {
    const auto action = static_cast<ActionId>(random() % logic.actions.size());
    const auto step = Take(logic, state, action);
    if (step && !step->changes.empty()) trace.actions.push_back(action);
  }
  EXPECT_EQ(support::LocalDrills(catalogue_).Failure(WriteDrill(station_, trace, {})),
            std::nullopt);
}

INSTANTIATE_TEST_SUITE_P(Bundled, BundledStationTest, EachBundledStation(), StationAsTestName);

}  // namespace
}  // namespace seinhuis::proof
