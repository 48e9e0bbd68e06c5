#include "server/training/advice/safety.h"

#include "tests/training/advice/raalte.h"

namespace seinhuis::advice {
namespace {

using ::testing::Contains;
using ::testing::IsEmpty;
using enum Danger::Type;

MATCHER_P3(IsDanger, type, train, subject, "") {
  *result_listener << "train " << arg.train->number << " and " << arg.subject;
  return arg.type == type && arg.train->number == train && arg.subject == subject;
}

class SafetyTest : public RaalteTest {
 protected:
  [[nodiscard]] Consequence Weigh(std::string_view action) const {
    const auto [state, step] = After(action);
    return Safety(station(), Now().railway, Now().state).Weigh(step, state);
  }
  [[nodiscard]] std::vector<Danger> Dangers() const {
    return Safety(station(), Now().railway, Now().state).dangers();
  }
  void CloseTheRoads() {
    Do("T: set bomen 18.246 closed\nT: set bomen 18.382 closed");
    watch_.Run(30s);
  }
};

TEST_F(SafetyTest, ASignalOntoAnOccupiedTrackIsADanger) {
  SendFromHeino();
  Do("train 9 on spoor I facing Nvd\nT: set krukje 20 reversed");
  EXPECT_THAT(Weigh("T: set handel A1-3 reversed").danger,
              ::testing::Optional(IsDanger(kTrainAhead, "1", "9")));
}

TEST_F(SafetyTest, ASignalOntoTheTrackBesideItIsSafe) {
  SendFromHeino();
  Do("train 9 on spoor II facing Nvd\nT: set krukje 20 reversed");
  const Consequence consequence = Weigh("T: set handel A1-3 reversed");
  EXPECT_TRUE(consequence.IsSafe());
  EXPECT_EQ(consequence.let_go, &Train("1"));
}

TEST_F(SafetyTest, ADangerThatIsThereAlreadyIsNotPutDownToAStepAndItsCureRemovesIt) {
  SendFromHeino();
  Do("train 9 on spoor I facing Nvd\nT: set krukje 20 reversed\nT: set handel A1-3 reversed");
  EXPECT_TRUE(Weigh("T: set bomen 18.246 closed").IsSafe());

  ASSERT_THAT(Dangers(), ::testing::ElementsAre(IsDanger(kTrainAhead, "1", "9")));
  EXPECT_FALSE(Dangers().front().cure.Holds(Now().state));
  EXPECT_TRUE(Dangers().front().cure.Holds(After("T: set handel A1-3 normal").first));
}

TEST_F(SafetyTest, TwoTrainsMayNotBeSentOntoOneLine) {
  Do("train 1 on spoor I facing Hno\ntrain 2 on spoor II facing Hno\nT: order 1 pass sein B1-2");
  EXPECT_THAT(Dangers(), IsEmpty());
  Do("T: order 2 pass sein B1-2");
  EXPECT_THAT(Dangers(), Contains(IsDanger(kSharedWay, "2", "1")));
}

TEST_F(SafetyTest, TrailingPointsMustLieForTheTrain) {
  Do("train 1 on spoor II facing Hno\nT: order 1 pass sein B1-2");
  EXPECT_THAT(Dangers(), Contains(IsDanger(kPoints, "1", "1")));
  Do("T: set handel 1 reversed");
  watch_.Run(5s);
  EXPECT_THAT(Dangers(), IsEmpty());
}

TEST_F(SafetyTest, AnOpenCrossingInTheWayIsADanger) {
  Do("train 1 on spoor I facing Nvd\nT: order 1 pass sein C1-2");
  EXPECT_THAT(Dangers(), Contains(IsDanger(kCrossing, "1", "18.246")));
}

TEST_F(SafetyTest, AClosedCrossingIsNone) {
  CloseTheRoads();
  Do("train 1 on spoor I facing Nvd\nT: order 1 pass sein C1-2");
  EXPECT_THAT(Dangers(), IsEmpty());
}

TEST_F(SafetyTest, ASignalCanBePutBackOnlyWhileTheTrainCanStillStop) {
  SendFromHeino();
  Do("T: set krukje 20 reversed\nT: set handel A1-3 reversed");
  const Consequence far_off = Weigh("T: set handel A1-3 normal");
  EXPECT_TRUE(far_off.IsSafe());
  EXPECT_EQ(far_off.stopped, &Train("1"));

  RunPast(17350);
  EXPECT_THAT(Weigh("T: set handel A1-3 normal").danger,
              ::testing::Optional(IsDanger(kOverrun, "1", "A1-3")));
}

TEST_F(SafetyTest, PointsMayBeMovedBeforeAndBehindATrainButNotUnderIt) {
  Do("train 1 on spoor I facing Hno length 100");
  EXPECT_TRUE(Weigh("T: set handel 1 reversed").IsSafe());
  Do("T: order 1 pass sein B1-2");
  RunPast(17680);
  EXPECT_THAT(Weigh("T: set handel 1 reversed").danger,
              ::testing::Optional(IsDanger(kPointsMoved, "1", "1")));
  RunPast(17500);
  EXPECT_TRUE(Weigh("T: set handel 1 reversed").IsSafe());
}

TEST_F(SafetyTest, BarriersMayBeOpenedBehindATrainButNotBeforeItOrOverIt) {
  CloseTheRoads();
  Do("train 1 on spoor I facing Nvd length 100\nT: order 1 pass sein C1-2");
  RunPast(18260);
  EXPECT_THAT(Weigh("T: set bomen 18.246 open").danger,
              ::testing::Optional(IsDanger(kCrossingOpened, "1", "18.246")));
  EXPECT_THAT(Weigh("T: set bomen 18.382 open").danger,
              ::testing::Optional(IsDanger(kCrossing, "1", "18.382")));
  RunPast(18370);
  EXPECT_TRUE(Weigh("T: set bomen 18.246 open").IsSafe());
}

class ReportTest : public SafetyTest {
 protected:
  void Restore() {
    Do("T: press knop tr-v-hno\nT: set krukje 19 normal\nT: set handel A1-3 normal\n"
       "T: set krukje 20 normal\nT: set krukje 19 reversed");
  }
  void SetUp() override {
    SendFromHeino();
    Do("T: set krukje 20 reversed\nT: set handel A1-3 reversed");
  }
};

TEST_F(ReportTest, ATrainOnTheLineMayNotBeReportedIn) {
  Restore();
  EXPECT_THAT(Weigh("T: block 20 19").danger,
              ::testing::Optional(IsDanger(kLineGivenUp, "1", "Hno")));
}

TEST_F(ReportTest, NorMayItsLineBeReleasedAgain) {
  Restore();
  Do("T: block 20 19");
  EXPECT_THAT(Weigh("T: block 18").danger, ::testing::Optional(IsDanger(kLineGivenUp, "1", "Hno")));
}

TEST_F(ReportTest, BothAreSafeOnceItIsIn) {
  RunPast(18000);
  Restore();
  EXPECT_TRUE(Weigh("T: block 20 19").IsSafe());
  Do("T: block 20 19");
  EXPECT_TRUE(Weigh("T: block 18").IsSafe());
}

}  // namespace
}  // namespace seinhuis::advice
