#include "server/tools/proof/model.h"

#include <gmock/gmock.h>

#include <random>
#include <set>

#include "server/core/interlocking/lookup.h"
#include "server/core/interlocking/step.h"
#include "server/tools/proof/deletion.h"
#include "server/tools/proof/drill_writer.h"
#include "server/tools/proof/proof_file.h"
#include "tests/tools/proof/aiger_simulator.h"
#include "tests/tools/proof/fixtures.h"

namespace seinhuis::proof {
namespace {

constexpr int kSeeds = 8;
constexpr int kStepsPerSeed = 1000;

// Runs an exported model beside the engine, and compares every state of every element.
class SideBySide {
 public:
  SideBySide(const Station& station, const Logic& exported, Assumed assumed)
      : station_(station), logic_(station.logic), assumed_(std::move(assumed)) {
    for (const ElementId id : logic_.elements.ids()) {
      const Element& element = logic_.elements[id];
      for (std::size_t state = 0; state < element.states.size(); ++state) {
        const std::string what = FullNameOf(logic_, id) + " " + element.states[state];
        const Condition is = Is(id, static_cast<StateIndex>(state));
        probes_.push_back({.what = what + ", before", .now = is});
        probes_.push_back({.what = what + ", after", .now = Always(), .next = is});
      }
    }
    aiger_ = Model(exported, assumed_).ExportEach(probes_);
  }

  // Returns the first difference, or nothing.
  std::string Run(int seed) {
    std::mt19937 random(seed);
    AigerSimulator model(aiger_);
    State state = logic_.rest;
    for (int step = 0; step < kStepsPerSeed; ++step) {
      const ActionId action = Pick(random, state);
      const State before = state;
      if (assumed_[action].Holds(state) && Take(logic_, state, action) && state != before) {
        accepted_.insert(action);
      }
      const std::vector<bool> outputs = model.Tick(static_cast<std::size_t>(action));
      for (std::size_t index = 0; index < probes_.size(); ++index) {
        const Goal& probe = probes_[index];
        if (outputs[index] == (probe.now.Holds(before) && probe.next.Holds(state))) continue;
        return "seed " + std::to_string(seed) + ", step " + std::to_string(step) + ", '" +
               StatementFor(station_, action) + "': " + probe.what;
      }
    }
    return "";
  }

  [[nodiscard]] std::size_t distinct_actions_accepted() const { return accepted_.size(); }

 private:
  // Most actions are refused in any one state. So three picks in four look for one that is not, and
  // prefer one that has not been accepted before: that leads deep into the procedures.
  ActionId Pick(std::mt19937& random, const State& state) const {
    const auto any = [&] { return static_cast<ActionId>(random() % logic_.actions.size()); };
    ActionId pick = any();
    if (random() % 4 == 0) return pick;
    for (int tries = 0; tries < 40; ++tries) {
      const ActionId action = any();
      const auto allows = [&](const Guard& guard) { return guard.allows.Holds(state); };
      if (logic_.actions[action].idle.Holds(state) || !assumed_[action].Holds(state) ||
          !std::ranges::all_of(logic_.actions[action].guards, allows)) {
        continue;
      }
      pick = action;
      if (!accepted_.contains(action)) break;
    }
    return pick;
  }

  const Station& station_;
  const Logic& logic_;
  Assumed assumed_;
  std::vector<Goal> probes_;
  std::string aiger_;
  std::set<ActionId> accepted_;
};

class AgreementTest : public testing::TestWithParam<const char*> {
 protected:
  Station station_ = Bundled(GetParam());
};

TEST_P(AgreementTest, ModelAndEngineAgreeOnEveryStep) {
  SideBySide both(station_, station_.logic, AssumedBy({}, station_.logic));
  for (int seed = 1; seed <= kSeeds; ++seed) ASSERT_EQ(both.Run(seed), "");
  RecordProperty("accepted", static_cast<int>(both.distinct_actions_accepted()));
  RecordProperty("actions", static_cast<int>(station_.logic.actions.size()));
  EXPECT_GT(both.distinct_actions_accepted(), station_.logic.actions.size() / 2);
}

TEST_P(AgreementTest, TheyAgreeUnderAssumptions) {
  station_.files[station_.name + "/proof.yaml"] = "assumptions: [{never: fault, reason: r}]";
  ProofFile terms = Must(LoadProofFile(station_));
  terms.assumptions[0].during = Is(station_.wiring.points[PointsId{0}], kOff);
  SideBySide both(station_, station_.logic, AssumedBy(terms, station_.logic));
  for (int seed = 1; seed <= kSeeds / 4; ++seed) ASSERT_EQ(both.Run(kSeeds + seed), "");
}

TEST_P(AgreementTest, TheComparisonNoticesAModelWithoutItsLocks) {
  Logic unlocked = station_.logic;
  for (const LockId lock : LocksToDelete(station_.logic, 0, 0)) {
    unlocked = WithoutLock(std::move(unlocked), lock);
  }
  EXPECT_NE(SideBySide(station_, unlocked, AssumedBy({}, unlocked)).Run(1), "");
}

INSTANTIATE_TEST_SUITE_P(Bundled, AgreementTest, EachBundledStation(), StationAsTestName);

// One element of three states, and one action.
Logic Dial(std::vector<Effect> effects, std::vector<Case> cases) {
  Logic logic;
  const ElementId dial =
      logic.elements.Add({.kind = Kind::kFlag, .id = "dial", .states = {"a", "b", "c"}});
  logic.rest.Add(0);
  logic.actions.Add({.subjects = {dial}, .effects = std::move(effects)});
  if (!cases.empty()) logic.settle_order = {dial};
  logic.elements[dial].cases = std::move(cases);
  return logic;
}

constexpr ElementId kDial{0};

TEST(ModelTest, TheLaterOfTwoEffectsWinsAndBothReadTheStateBefore) {
  const Logic logic = Dial({{Always(), kDial, 1}, {Is(kDial, 1), kDial, 2}}, {});
  const std::vector<Goal> goals = {{.now = Is(kDial, 1)}, {.now = Is(kDial, 2)}};
  AigerSimulator model(Model(logic, AssumedBy({}, logic)).ExportEach(goals));

  EXPECT_THAT(model.Tick(0), testing::ElementsAre(false, false));
  EXPECT_THAT(model.Tick(1), testing::ElementsAre(true, false));  // There is no action 1.
  EXPECT_THAT(model.Tick(0), testing::ElementsAre(true, false));
  EXPECT_THAT(model.Tick(0), testing::ElementsAre(false, true));
}

TEST(ModelTest, AnElementThatWouldSettleTwiceIsUnsettled) {
  const Logic logic = Dial({}, {{Is(kDial, 1), 2}, {Is(kDial, 2), 2}});
  const std::vector<Goal> goals = UnsettledStates(logic);

  ASSERT_EQ(goals.size(), 1);
  EXPECT_FALSE(goals[0].now.Holds(State(1, 0)));
  EXPECT_TRUE(goals[0].now.Holds(State(1, 1)));
  EXPECT_FALSE(goals[0].now.Holds(State(1, 2)));
}

}  // namespace
}  // namespace seinhuis::proof
