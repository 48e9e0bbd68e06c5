#include "server/core/interlocking/search.h"

#include "server/loading/station/load_station.h"
#include "tests/training/advice/raalte.h"

namespace seinhuis::advice {
namespace {

using ::testing::ElementsAre;
using ::testing::Optional;

class SearchTest : public RaalteTest {
 protected:
  [[nodiscard]] Condition Parse(std::string_view condition) const {
    return station::ParseCondition(station(), condition).value();
  }

  [[nodiscard]] std::optional<std::vector<std::string>> WayTo(std::string_view condition) const {
    const Condition wanted = Parse(condition);
    const Goal goal = [&](State& state) {
      return wanted.Holds(state) ? std::nullopt : std::optional(Lack{wanted, std::nullopt});
    };
    const auto way = Search(logic(), Now().state, goal, rules_);
    if (!way) return std::nullopt;

    State state = Now().state;
    EXPECT_TRUE(Follow(logic(), state, *way, rules_) && wanted.Holds(state));
    std::vector<std::string> spelt;
    for (const Gesture gesture : *way) spelt.push_back(Spell(gesture));
    return spelt;
  }

  void Forbid(std::string_view action) {
    rules_.usable = [usable = rules_.usable, step = GestureOf(action).step](ActionId id) {
      return id != step && usable(id);
    };
  }

  SearchRules rules_{
      .usable = [this](ActionId id) { return IsOperators(logic().actions[id].verb); },
      .lawful = [](const Step&, const State&) { return true; }};
};

TEST_F(SearchTest, AGoalThatHoldsTakesNoStep) {
  EXPECT_THAT(WayTo("sein B3 stop"), Optional(ElementsAre()));
}

TEST_F(SearchTest, FindsTheStepsOfArticle7AtBothPosts) {
  EXPECT_THAT(WayTo("sein B3 proceed"),
              Optional(::testing::UnorderedElementsAre(
                  "Hno: block enkelspoor", "T: set handel 1 reversed", "T: set handel 2 reversed",
                  "T: set krukje 18 reversed", "T: set handel B3 reversed")));
}

TEST_F(SearchTest, UndoesWhatStandsInTheWayAndNothingElse) {
  Do("T: set handel 1 reversed\nT: set bomen 18.246 closed");
  EXPECT_THAT(WayTo("T krukje 20 reversed"),
              Optional(ElementsAre("T: set handel 1 normal", "T: set krukje 20 reversed")));
}

TEST_F(SearchTest, TakesALongerWayBeforeItBreaksASeal) {
  EXPECT_THAT(WayTo("T venster 19 free"),
              Optional(ElementsAre("T: set krukje 20 reversed", "T: press knop tr-v-hno")));
  Forbid("T: press knop tr-v-hno");
  EXPECT_THAT(WayTo("T venster 19 free"), Optional(ElementsAre("T: unseal venster 19")));
}

TEST_F(SearchTest, PassesThroughNoUnlawfulState) {
  rules_.lawful = [no_route = Parse("T krukje 20,21 normal")](const Step&, const State& state) {
    return no_route.Holds(state);
  };
  EXPECT_THAT(WayTo("T venster 19 free"), Optional(ElementsAre("T: unseal venster 19")));

  State state = Now().state;
  const std::vector way = {GestureOf("T: set krukje 20 reversed")};
  EXPECT_FALSE(Follow(logic(), state, way, rules_));
}

TEST_F(SearchTest, FindsNothingWithoutTheNeighboursRelease) {
  Forbid("Hno: block enkelspoor");
  EXPECT_EQ(WayTo("sein B3 proceed"), std::nullopt);
}

TEST_F(SearchTest, FindsNothingThatTheLockingForbids) {
  EXPECT_EQ(WayTo("sein A1-3 proceed and sein B3 proceed"), std::nullopt);
}

TEST_F(SearchTest, RepairsNoFault) {
  Do("fault sein B3");
  EXPECT_EQ(WayTo("sein B3 proceed"), std::nullopt);
}

}  // namespace
}  // namespace seinhuis::advice
