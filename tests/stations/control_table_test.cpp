#include "tests/stations/control_table.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "server/core/interlocking/lookup.h"
#include "server/core/interlocking/step.h"

namespace seinhuis {
namespace {

using Row = ControlTable::Row;

Setting TheOtherWay(Setting lever) { return {lever.element, lever.state == kOn ? kOff : kOn}; }

bool Disagree(const std::vector<Setting>& ours, const std::vector<Setting>& theirs) {
  return std::ranges::any_of(ours, [&](const Setting& our) {
    return std::ranges::any_of(theirs, [&](const Setting& their) {
      return our.element == their.element && our.state != their.state;
    });
  });
}

bool MayStandTogether(const Row& a, const Row& b) {
  const bool same_control = a.moves.back().element == b.moves.back().element;
  return !same_control && !Disagree(a.levers, b.levers) && !a.bars.contains(b.route) &&
         !b.bars.contains(a.route);
}

class ControlTableTest : public testing::TestWithParam<std::string> {
 protected:
  [[nodiscard]] ActionId MoveOf(Setting setting) const {
    return FindAction(logic_, Verb::kSet, setting.element, setting.state).value();
  }

  [[nodiscard]] bool Allows(const State& state, Setting setting) const {
    return !Check(logic_, state, MoveOf(setting));
  }

  bool Move(State& state, Setting setting) const {
    if (!Take(logic_, state, MoveOf(setting))) return false;
    for (const Drive& drive : logic_.drives) EXPECT_TRUE(Take(logic_, state, drive.settle));
    return true;
  }

  // Does everything for the route but its last move.
  bool Prepare(State& state, const Row& row) const {
    for (const Setting& given : row.given) state[given.element] = given.state;
    const auto move = [&](const Setting& setting) { return Move(state, setting); };
    const bool prepared = std::ranges::all_of(row.levers, move) &&
                          std::all_of(row.moves.begin(), row.moves.end() - 1, move);
    Settle(logic_, state);
    return prepared;
  }

  bool Set(State& state, const Row& row) const {
    const Setting last = row.moves.back();
    return state[last.element] == 0 && Prepare(state, row) && Move(state, last);
  }

  // Whether the route's own control is in the way, whatever a grendel does besides.
  [[nodiscard]] bool IsHeldBy(const State& state, Setting move, ElementId control) const {
    return std::ranges::any_of(logic_.actions[MoveOf(move)].guards, [&](const Guard& guard) {
      return Mentions(guard.allows, control) && !guard.allows.Holds(state);
    });
  }

  [[nodiscard]] std::string Where(const Row& row, ElementId lever) const {
    return row.route + ", " + FullNameOf(logic_, lever);
  }

  const ControlTable table_ = ReadControlTable(GetParam());
  const Logic& logic_ = table_.station.logic;
};

TEST_P(ControlTableTest, ARouteNeedsEveryLeverOfItsRow) {
  for (const Row& row : table_.rows) {
    State ready = logic_.rest;
    ASSERT_TRUE(Prepare(ready, row) && Allows(ready, row.moves.back())) << row.route;
    for (const Setting& lever : row.levers) {
      State wrong = ready;
      wrong[lever.element] = TheOtherWay(lever).state;
      Settle(logic_, wrong);
      EXPECT_FALSE(Allows(wrong, row.moves.back())) << Where(row, lever.element);
    }
  }
}

TEST_P(ControlTableTest, ASetRouteHoldsTheLeversOfItsRowAndNoOthers) {
  for (const Row& row : table_.rows) {
    State state = logic_.rest;
    ASSERT_TRUE(Set(state, row)) << row.route;
    for (const ElementId lever : table_.levers) {
      const bool listed = std::ranges::count(row.levers, lever, &Setting::element) != 0;
      EXPECT_EQ(IsHeldBy(state, TheOtherWay({lever, state[lever]}), row.moves.back().element),
                listed)
          << Where(row, lever);
    }
  }
}

TEST_P(ControlTableTest, ExactlyTheCompatibleRoutesStandTogetherInEitherOrder) {
  int together = 0;
  for (const Row& first : table_.rows) {
    State one_set = logic_.rest;
    ASSERT_TRUE(Set(one_set, first)) << first.route;
    for (const Row& second : table_.rows) {
      State state = one_set;
      const bool both_set = Set(state, second);
      EXPECT_EQ(both_set, MayStandTogether(first, second)) << first.route << ", " << second.route;
      together += both_set ? 1 : 0;
    }
  }
  if (table_.pairs) {
    EXPECT_EQ(together, 2 * *table_.pairs);
  }
}

INSTANTIATE_TEST_SUITE_P(Frames, ControlTableTest,
                         testing::Values("best", "raalte", "bilthoven", "barneveld-t",
                                         "barneveld-i", "rotterdam-noord"));

}  // namespace
}  // namespace seinhuis
