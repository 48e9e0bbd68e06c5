// Properties of whole histories, under seeded and reckless use of every input.

#include <algorithm>
#include <functional>
#include <random>

#include "tests/core/railway/loop.h"

namespace seinhuis::loop {
namespace {

constexpr unsigned kSeeds = 30;
constexpr int kInputs = 150;

class HistoryTest : public LoopTest {
 protected:
  using Pass = std::function<void(Railway::Time until)>;

  void RunTo(Railway::Time until) {
    for (TrainEvents events; !(events = railway_.Run(until)).empty();) {
      log_.push_back(std::to_string(railway_.now().count()));
      Log(events);
    }
  }

  void Meddle(std::mt19937& random) {
    const auto pick = [&](std::size_t count) { return static_cast<int>(random() % count); };
    const std::string train = std::to_string(pick(5));
    const auto attempt = [&](const Railway::Result& result) {
      Log(result.value_or(TrainEvents()));
    };
    const std::vector<std::function<void()>> inputs = {
        [&] {
          attempt(railway_.Enter({train, 20 + pick(500)}, LineId(pick(2)), 80));
        },
        [&] {
          attempt(railway_.PlaceOn({train, 20 + pick(500), 60}, "2", Direction(pick(2))));
        },
        [&] {
          attempt(railway_.Book(train, {{"1", railway_.now(), 30s, Halt::Then(pick(3))}}));
        },
        [&] { attempt(railway_.Order(train, SignalId(pick(layout_.signals.size())), 50)); },
        [&] { attempt(railway_.Reverse(train)); },
        [&] { attempt(pick(4) == 0 ? railway_.Hold(train) : railway_.Release(train)); },
        [&] { attempt(pick(2) == 0 ? railway_.Remove(train) : railway_.Release(train)); },
        [&] { Throw(PointsId(pick(3)), Lie(pick(3))); },
        [&] { Log(railway_.SetClosed(kRoad, pick(2) == 0)); },
    };
    inputs[pick(inputs.size())]();
    railway_.SetAuthority(StopId(pick(layout_.stops.size())), Authority(pick(7)));
  }

  std::vector<std::string> History(unsigned seed, const Pass& pass) {
    Rebuild();
    std::mt19937 random(seed);
    for (int i = 0; i < kInputs; ++i) {
      Meddle(random);
      pass(railway_.now() + Railway::Time(random() % 40'000));
    }
    log_.push_back(railway_.Save());
    return TakeLog();
  }

  void ExpectSameHistoryWith(const Pass& pass) {
    for (unsigned seed = 0; seed < kSeeds; ++seed) {
      const auto plain = History(seed, [&](Railway::Time until) { RunTo(until); });
      ASSERT_GT(plain.size(), 50) << "seed " << seed;
      ASSERT_EQ(History(seed, pass), plain) << "seed " << seed;
    }
  }

  // Away from the ends, where opposed trains pass each other.
  [[nodiscard]] bool TrainsOverlap() const {
    std::vector<Stretch> taken;
    for (const TrainView& train : railway_.Trains()) {
      for (const Stretch& mine : train.body) {
        for (const Stretch& other : taken) {
          const Metres shared =
              std::min({mine.to, other.to, 5490}) - std::max({mine.from, other.from, 510});
          if (mine.track == other.track && shared > 2) return true;
        }
      }
      taken.insert(taken.end(), train.body.begin(), train.body.end());
    }
    return false;
  }
};

TEST_F(HistoryTest, SlicingTimeChangesNothing) {
  std::mt19937 slices(1);
  ExpectSameHistoryWith([&](Railway::Time until) {
    do {
      RunTo(std::min(until, railway_.now() + Railway::Time(slices() % 3'000)));
    } while (railway_.now() < until);
  });
}

TEST_F(HistoryTest, SavingAndRestoringChangesNothing) {
  ExpectSameHistoryWith([&](Railway::Time until) {
    const auto restored = Railway::Restore(layout_, railway_.state().inputs, railway_.Save());
    ASSERT_TRUE(restored) << restored.error();
    ASSERT_TRUE(restored->state() == railway_.state());
    railway_ = *restored;
    RunTo(until);
  });
}

TEST_F(HistoryTest, NoTrainRunsIntoAnotherUnnoticed) {
  std::ptrdiff_t collisions = 0;
  for (unsigned seed = 0; seed < kSeeds; ++seed) {
    History(seed, [&](Railway::Time until) {
      RunTo(until);
      for (const TrainView& train : railway_.Trains()) {
        if (train.wait == Wait::kCollision) Do(railway_.Remove(train.number));
      }

      ASSERT_FALSE(TrainsOverlap()) << "seed " << seed;
    });
    collisions += std::ranges::count(incidents_, "collision");
  }
  EXPECT_GT(collisions, 0);
}

TEST_F(HistoryTest, ASaveOutlastsTheOrderOfTheLayoutsTables) {
  Clear("U");
  Enter("1", kWest);
  RunUntilQuiet();
  Layout other = layout_;
  std::reverse(other.stops.begin(), other.stops.end());
  std::reverse(other.markers.begin(), other.markers.end());
  const auto restored = Railway::Restore(other, TrackInputs::AtRest(other), railway_.Save());
  ASSERT_TRUE(restored);
  EXPECT_EQ(other.stops[*restored->state().trains[0].stood_at].name, "A");
  EXPECT_EQ(other.markers[restored->state().trains[0].head_trail.markers[0]].id, "U");
}

TEST_F(HistoryTest, ASaveThatDoesNotFitIsAnError) {
  Enter("1", kWest);
  const std::string saved = railway_.Save();
  const auto error = [&](std::string_view text) {
    return Railway::Restore(layout_, railway_.state().inputs, text).error();
  };
  EXPECT_THAT(error(saved.substr(0, 40)), HasSubstr("cannot be read"));
  EXPECT_THAT(error(R"({"format":2})"), HasSubstr("its format is 2"));
  layout_.tracks[kMain].name = "renamed";
  EXPECT_THAT(error(saved), HasSubstr(R"(no "main")"));
}

}  // namespace
}  // namespace seinhuis::loop
