#include "server/training/explain/explanation.h"

#include <gmock/gmock.h>

#include "server/core/interlocking/step.h"
#include "server/training/explain/sentences.h"
#include "tests/training/explain/parts.h"

namespace seinhuis::explain {
namespace {

using namespace std::chrono_literals;
using ::testing::Contains;
using ::testing::ElementsAre;

// Each sentence, with "now: " before one that applies.
std::vector<std::string> Read(const std::vector<Sentence>& sentences,
                              std::string Text::*language = &Text::en) {
  std::vector<std::string> lines;
  lines.reserve(sentences.size());
  for (const Sentence& sentence : sentences) {
    lines.push_back((sentence.applies ? "now: " : "") + sentence.text.*language);
  }
  return lines;
}

Explanation ExplainAt(const robots::Watch& watch, std::string_view part) {
  const Station& station = watch.exercise().scenario().station({});
  const ElementId id = PartNamed(station, part);
  return ExplainPart(station, watch.exercise().state({}), id, station.logic.elements[id].post);
}

TEST(ExplanationTest, TellsARowOfTheLockingTableInOneSentence) {
  const robots::Watch watch(robots::Bundled("raalte"));
  const Explanation crank = ExplainAt(watch, "T krukje 20");
  EXPECT_THAT(crank.ideas, ElementsAre("krukje"));
  EXPECT_THAT(Read(crank.locked_by),
              ElementsAre("To restore crank 20 you need: lever A1-3 normal; crank 19 normal",
                          "To reverse crank 20 you need: lever 1 normal; cranks 5, 6, 9, 17, 18 "
                          "and 21 normal; crank 8 normal or to the left; crank 19 reversed; key "
                          "“H.Br.” in the frame; window 19 blocked"));
  EXPECT_THAT(Read(crank.locks), Contains("While crank 20 is reversed, this frees: lever A1-3"));
  EXPECT_THAT(Read(crank.locks, &Text::nl),
              Contains("Zolang krukje 20 omgelegd is, komt vrij: handel A1-3"));
}

TEST(ExplanationTest, SaysWhatHoldsNow) {
  robots::Watch watch(robots::Bundled("raalte"));
  const std::string reversing =
      "To reverse lever 1 you need: crank 20 normal; crank 17 normal or to the right";
  EXPECT_THAT(Read(ExplainAt(watch, "T handel 1").locked_by), Contains(reversing));
  watch.Do("T: set krukje 20 reversed");
  EXPECT_THAT(Read(ExplainAt(watch, "T handel 1").locked_by), Contains("now: " + reversing));
  EXPECT_THAT(Read(ExplainAt(watch, "wissel 1").locked_by), Contains("now: " + reversing));
}

TEST(ExplanationTest, TellsWhatFreesAWindowAndWhatItFrees) {
  const robots::Watch watch(robots::Bundled("raalte"));
  const Explanation lock = ExplainAt(watch, "T venster 19");
  EXPECT_THAT(lock.ideas, ElementsAre("venster", "seal"));
  EXPECT_THAT(Read(lock.locked_by),
              Contains("now: It is freed by button “Tr. v. Hno”, by breaking its seal or by a "
                       "train"));
  EXPECT_THAT(Read(ExplainAt(watch, "T venster 18").locks),
              Contains("When you block window 18, that frees: window “blok” at Hno"));
  EXPECT_THAT(ExplainAt(watch, "T handel 9L").ideas, ElementsAre("bolt", "handel"));
}

TEST(ExplanationTest, GivesNoFaultAway) {
  robots::Watch watch(robots::Bundled("best"));
  watch.Do("T: set stelknop 15 reversed\nT: set stelknop 16 reversed\nT: set stelknop 11 L45");
  watch.Run(1min);
  const auto sound = Read(ExplainAt(watch, "T stelknop 11").locked_by);
  watch.Do("fault wissel 13A");
  EXPECT_EQ(Read(ExplainAt(watch, "T stelknop 11").locked_by), sound);
}

TEST(ExplanationTest, EveryControlThatIsLockedOrLocksHasAShortOne) {
  constexpr std::size_t kMostSentences = 12;
  for (const char* name : kStations) {
    const auto scenario = robots::Bundled(name);
    const Station& station = scenario->station({});
    const Logic& logic = station.logic;
    std::set<ElementId> interlocked;
    for (const Action& action : logic.actions) {
      for (const Guard& guard : action.guards) {
        if (!IsWorkedByHand(action) || logic.locks[guard.lock].origin.empty()) continue;
        interlocked.insert(action.subjects.begin(), action.subjects.end());
      }
    }
    for (const ElementId part : logic.elements.ids()) {
      const Element& element = logic.elements[part];
      if (!IsControl(element.kind) && element.kind != Kind::kVenster) continue;
      SCOPED_TRACE(std::string(name) + " " + FullNameOf(logic, part));
      const Explanation explanation = ExplainPart(station, logic.rest, part, element.post);
      EXPECT_THAT(explanation.ideas, Contains(NameOf(element.kind)));
      EXPECT_LE(explanation.locks.size() + explanation.locked_by.size(), kMostSentences);
      EXPECT_TRUE(!interlocked.contains(part) || !explanation.locked_by.empty());
    }
  }
}

bool AreMet(const Needs& needs, const State& state) {
  const auto is_right = [&](const auto& need) {
    return (need.second & Only(state[need.first])) != 0;
  };
  return std::ranges::all_of(needs.always, is_right) && needs.sometimes_met.Holds(state) &&
         std::ranges::all_of(needs.choices,
                             [&](const auto& any) { return std::ranges::any_of(any, is_right); }) &&
         std::ranges::all_of(needs.remembered,
                             [&](const auto& lock) { return lock.second.Holds(state); });
}

TEST(ExplanationTest, WhatItSaysIsNeededIsWhatTheApparatusDemands) {
  for (const char* name : kStations) {
    robots::Watch watch(robots::Bundled(std::string(name) + "-day"));
    const Logic& logic = watch.exercise().scenario().station({}).logic;
    std::map<ActionId, Needs> needs;
    for (const ActionId id : logic.actions.ids()) {
      if (IsWorkedByHand(logic.actions[id])) needs[id] = NeedsOf(logic, id);
    }
    int refused = 0;
    for (int moment = 0; moment < 240; ++moment) {
      watch.Run(23s);
      const State& state = watch.exercise().state({});
      const auto is_running = [&](const Drive& drive) {
        return logic.elements[drive.element].kind == Kind::kMotor &&
               state[drive.element] == kMoving;
      };
      if (std::ranges::any_of(logic.drives, is_running)) continue;
      for (const auto& [id, needed] : needs) {
        if (!IsAtHand(logic, state, id)) continue;
        const bool allowed = !Check(logic, state, id);
        refused += allowed ? 0 : 1;
        ASSERT_EQ(AreMet(needed, state), allowed)
            << name << " " << FullNameOf(logic, logic.actions[id].subjects.front()) << " to "
            << int{logic.actions[id].state};
      }
    }
    EXPECT_GT(refused, 0);
  }
}

}  // namespace
}  // namespace seinhuis::explain
