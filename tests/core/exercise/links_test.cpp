#include "tests/core/exercise/exercise_fixture.h"

namespace seinhuis {
namespace {

using testing::ElementsAre;
using testing::EndsWith;
using testing::IsEmpty;

//   Gro -- bilthoven -- Dld-hoofd, Dld-midden  ==link==  b, a -- barneveld -- Sto, Bnd
class LinksTest : public ExerciseTest {
 protected:
  void StartLinked(const std::string& rows = "") {
    Start(ScenarioOf(R"(stations: [bilthoven, barneveld]
links: [{between: [Dld-hoofd, Dld-midden], and: [b, a], length: 10000, speed: 60}]
start: "8:00")",
                     rows));
  }

  // From track I until it has left Bilthoven.
  void SendEast(const std::string& train) {
    Play("bilthoven.T: order " + train + " pass sein D1H\nDld: order " + train +
         " pass sein Dld-inrij-hoofd");
    while (exercise().FindJourney(train) != nullptr && !exercise().FindJourney(train)->on_link()) {
      exercise().AdvanceTo(exercise().NextDue().value());
    }
  }
};

TEST_F(LinksTest, ATrainKeepsItsIdentityAndTakesTheLinksTime) {
  StartLinked();
  Play("train 7 on spoor I facing Dld-hoofd length 180");
  SendEast("7");
  EXPECT_EQ(exercise().FindJourney("7")->arrives, exercise().now() + std::chrono::minutes(10));
  EXPECT_EQ(exercise().tally(), (Tally{.entered = 1, .present = 1}));

  Play("until 7 stopped\nexpect train 7 at sein Amf-uitrij-b");
  EXPECT_EQ(exercise().railway(StationId{1}).Find("7")->length, 180);
  EXPECT_EQ(exercise().tally(), (Tally{.entered = 1, .present = 1}));
}

TEST_F(LinksTest, ViaNamesTheOnwardLine) {
  StartLinked();
  Play("train 7 on spoor I facing Dld-hoofd via a");
  SendEast("7");
  Play("until 7 stopped\nexpect train 7 at sein Amf-uitrij-a");
  EXPECT_THAT(Told("comes onto"), ElementsAre(EndsWith("train 7 comes onto line a")));
}

TEST_F(LinksTest, TrainsQueueInOrderBeforeTheExitSignal) {
  StartLinked();
  for (const std::string train : {"1", "2", "3"}) {
    Play("train " + train + " on spoor I facing Dld-hoofd");
    SendEast(train);
  }
  Play("wait 1200");
  const std::vector<TrainView> queue = exercise().railway(StationId{1}).Trains();
  ASSERT_EQ(queue.size(), 3);
  EXPECT_LT(queue[1].head.km, queue[0].head.km - queue[0].length);
  EXPECT_LT(queue[2].head.km, queue[1].head.km - queue[1].length);
  EXPECT_EQ(exercise().tally(), (Tally{.entered = 3, .present = 3}));
}

TEST_F(LinksTest, TheTimetableNamesTheOnwardLineOrEndsTheJourney) {
  StartLinked(R"(1,bilthoven,,8:01,I,,8:02,Dld-hoofd
1,barneveld,a,,1,8:20,8:21,Sto
2,bilthoven,,8:10,I,,8:11,Dld-hoofd)");
  RunUntil("8:01");
  SendEast("1");
  RunUntil("8:10");
  SendEast("2");
  Play("until 1 stopped\nexpect train 1 at sein Amf-uitrij-a");
  EXPECT_EQ(exercise().FindJourney("1")->visit()->to, "Sto");
  EXPECT_TRUE(exercise().HasLeft("2"));
}

TEST_F(LinksTest, AMisroutedTrainGoesOnUnplanned) {
  StartLinked("1,bilthoven,,8:01,I,,8:02,Gro");
  RunUntil("8:01");
  Play("reverse 1");
  SendEast("1");
  Play("until 1 stopped\nexpect train 1 at sein Amf-uitrij-b");
  EXPECT_EQ(exercise().FindJourney("1")->booking, nullptr);
}

TEST_F(LinksTest, TheInstructorReachesATrainOnALink) {
  StartLinked();
  for (const std::string train : {"1", "2"}) {
    Play("train " + train + " on spoor I facing Dld-hoofd");
    SendEast(train);
  }
  EXPECT_EQ(ErrorOf("reverse 1"), "train 1 is running between two stations");
  Play("hold train 1\nremove train 2\nAmf: set handel uitrij-b reversed\nwait 1200");
  Play("expect train 1 at sein Amf-uitrij-b");
  EXPECT_THAT(Told("train 2 comes"), IsEmpty());
  EXPECT_EQ(exercise().tally(), (Tally{.entered = 2, .left = 1, .present = 1}));
}

}  // namespace
}  // namespace seinhuis
