#include "server/core/railway/queue.h"

#include <random>

#include "server/core/railway/driver.h"
#include "tests/core/railway/loop.h"

namespace seinhuis::loop {
namespace {

class QueueTest : public LoopTest {
 protected:
  // For each train that is spared a look, has its driver look after all. Returns how many they are.
  [[nodiscard]] int CompareWithDrivers() const {
    int spared = 0;
    railway::RailwayState state = railway_.state();
    railway::StandingQueues queues(railway_.map(), state);
    for (std::size_t i = 0; i < state.trains.size(); ++i) {
      if (!queues.KeepWaiting(state.trains[i])) continue;
      ++spared;
      railway::RailwayState looked = railway_.state();
      TrainEvents events;
      railway::Drive(railway_.map(), looked, looked.trains[i], events);
      EXPECT_TRUE(events.empty()) << "train " << state.trains[i].number;
      EXPECT_TRUE(looked.trains[i] == state.trains[i]) << "train " << state.trains[i].number;
    }
    return spared;
  }

  void Disturb(std::mt19937& random, int newcomer) {
    const auto pick = [&](std::size_t count) { return static_cast<int>(random() % count); };
    Do(railway_.Enter({std::to_string(newcomer), 20 + pick(200)}, LineId(pick(2))));
    const std::string train = railway_.state().trains[pick(railway_.train_count())].number;
    switch (pick(8)) {
      case 0:
        return Do(railway_.Hold(train));
      case 1:
        return Do(railway_.Remove(railway_.state().trains.front().number));
      case 2:
        // Having changed ends twice, it is in the queue without being of it.
        if (railway_.Reverse(train)) Do(railway_.Reverse(train));
        return;
      case 3:
        return Do(railway_.Book(train, {{"1", railway_.now(), 30s}}));
      case 4:
        return Do(railway_.Release(train));
      default:
        return Show(pick(2) == 0 ? "U" : "V", Authority(pick(7)));
    }
  }
};

TEST_F(QueueTest, OnlyTheFirstDriverOfAStandingQueueHasToLook) {
  for (int train = 0; train < 30; ++train) Enter(std::to_string(train), kWest);
  RunUntilQuiet();
  EXPECT_EQ(CompareWithDrivers(), 29);
}

TEST_F(QueueTest, ADriverWhoIsSparedALookWouldHaveDecidedTheSame) {
  int spared = 0;
  for (unsigned seed = 0; seed < 10; ++seed) {
    SCOPED_TRACE(seed);
    Rebuild();
    std::mt19937 random(seed);
    for (int newcomer = 0; newcomer < 50; ++newcomer) {
      Disturb(random, newcomer);
      for (int look = 0; look < 4; ++look) {
        spared += CompareWithDrivers();
        RunFor(Railway::Time(random() % 8'000));
      }
    }
  }
  EXPECT_GT(spared, 1000);
}

}  // namespace
}  // namespace seinhuis::loop
