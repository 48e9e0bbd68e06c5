#include "server/tools/proof/solver.h"

#include <gmock/gmock.h>

#include "server/tools/proof/circuit.h"
#include "tests/tools/proof/fixtures.h"

namespace seinhuis::proof {
namespace {

using testing::HasSubstr;

// A token that walks down a row of latches, a place for each tick at which the input is true.
class RowTest : public testing::Test {
 protected:
  static constexpr std::size_t kLength = 40;

  RowTest() {
    const Bit step = circuit_.AddInput();
    Bit previous = Bit::kTrue;
    for (std::size_t place = 0; place < kLength; ++place) {
      const Bit reached = row_.emplace_back(circuit_.AddLatch());
      circuit_.SetNext(reached, circuit_.Or(reached, circuit_.And(previous, step)));
      previous = reached;
    }
  }

  [[nodiscard]] std::string Asking(Bit bit) const { return circuit_.ToAiger({&bit, 1}); }

  // The error from a stand-in for the solver; empty if its answer was believed.
  [[nodiscard]] std::string DoubtAbout(const std::string& script,
                                       std::chrono::seconds limit = kPatience) const {
    const support::Scratch scratch;
    const auto answer = Solver::Find(Script(scratch, script), limit)->Solve(Asking(row_.back()));
    return answer ? "" : answer.error();
  }

  Circuit circuit_;
  std::vector<Bit> row_;
};

TEST_F(RowTest, FindsALongTrace) {
  const auto answer = RealSolver().Solve(Asking(row_.back()));
  ASSERT_TRUE(answer && *answer);
  EXPECT_GE(std::ranges::count(**answer, 1U), kLength);
}

TEST_F(RowTest, ProvesThatNoPlaceIsSkipped) {
  const auto answer = RealSolver().Solve(Asking(circuit_.And(row_.back(), !row_.front())));
  ASSERT_TRUE(answer) << answer.error();
  EXPECT_EQ(*answer, std::nullopt);
}

TEST_F(RowTest, DecidesConstants) {
  EXPECT_EQ(RealSolver().Solve(Asking(Bit::kFalse)).value(), std::nullopt);
  EXPECT_NE(RealSolver().Solve(Asking(Bit::kTrue)).value(), std::nullopt);
}

TEST_F(RowTest, AFileThatTheSolverCannotReadIsNotAProof) {
  EXPECT_FALSE(RealSolver().Solve("not a circuit"));
}

TEST_F(RowTest, SilenceIsNotAProof) {
  EXPECT_THAT(DoubtAbout("true"), HasSubstr("did not decide"));
}

TEST_F(RowTest, UndecidedIsNotAProof) {
  EXPECT_THAT(DoubtAbout("echo 'Property UNDECIDED.'"), HasSubstr("UNDECIDED"));
}

TEST_F(RowTest, ASolverThatFailsIsNotBelieved) {
  EXPECT_THAT(DoubtAbout("echo 'Property proved.'; exit 3"), HasSubstr("status 3"));
  EXPECT_THAT(DoubtAbout("echo 'Property proved.'; kill -KILL $$"), HasSubstr("signal 9"));
}

TEST_F(RowTest, ASolverThatTakesTooLongIsEnded) {
  EXPECT_THAT(DoubtAbout("exec sleep 100", std::chrono::seconds(1)), HasSubstr("no answer in 1 s"));
}

TEST(SolverTest, AMissingSolverSaysHowToGetOne) {
  const auto solver = Solver::Find("/no/such/abc", kPatience);
  ASSERT_FALSE(solver);
  EXPECT_THAT(solver.error(), HasSubstr("apt install berkeley-abc"));
}

}  // namespace
}  // namespace seinhuis::proof
