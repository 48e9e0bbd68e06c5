// What is in the nature of knobs, seals, points and barriers, whatever the station.

#include "tests/loading/station/halt.h"

namespace seinhuis {
namespace {

using PartsTest = HaltTest;

TEST_F(PartsTest, AKnobMovesOneNotchButStraightBackToNormal) {
  Load("\nelements: {stelknop 1: {positions: [normal, L45, L90, R45, R90]}}");
  EXPECT_EQ(Set("stelknop 1", "L90"), "stelknop 1 moves one notch at a time: first to L45");
  EXPECT_EQ(Set("stelknop 1", "L45"), "ok");
  EXPECT_EQ(Set("stelknop 1", "R45"), "stelknop 1 moves one notch at a time: first to normal");
  EXPECT_EQ(Set("stelknop 1", "L90"), "ok");
  EXPECT_EQ(Set("stelknop 1", "L90"), "ok");
  EXPECT_EQ(Set("stelknop 1", "normal"), "ok");
}

TEST_F(PartsTest, ASealedSwitchWorksOnceUnsealedAndIsResealedOnlyAtRest) {
  Load("\nelements: {schakelaar s: {sealed: true}}");
  EXPECT_EQ(Set("schakelaar s", "reversed"),
            "schakelaar s is sealed; 'unseal schakelaar s' breaks the seal");
  Do(Verb::kUnseal, "schakelaar s");
  EXPECT_EQ(Set("schakelaar s", "reversed"), "ok");
  EXPECT_EQ(Do(Verb::kReseal, "schakelaar s"), "schakelaar s needs schakelaar s normal");
  Set("schakelaar s", "normal");
  EXPECT_EQ(Do(Verb::kReseal, "schakelaar s"), "ok");
  EXPECT_TRUE(Holds("schakelaar s sealed"));
}

TEST_F(PartsTest, ElectricPointsTakeTimeAndStayPutWhenFaulty) {
  Load(R"(
elements: {stelknop 6: }
points: {1: {track: main, km: 1.2, branch: loop, worked-by: stelknop 6, seconds: 3}}
)");
  Set("stelknop 6", "reversed");
  EXPECT_TRUE(Holds("wissel 1 moving and not stelknop 6 detected"));
  Do(Verb::kSettle, "wissel 1");
  EXPECT_TRUE(Holds("wissel 1 reversed and stelknop 6 detected"));

  Do(Verb::kFault, "wissel 1");
  Set("stelknop 6", "normal");
  EXPECT_TRUE(Holds("wissel 1 reversed and not stelknop 6 detected"));
  Do(Verb::kRepair, "wissel 1");
  EXPECT_TRUE(Holds("wissel 1 moving"));
}

TEST_F(PartsTest, FaultyMechanicalPointsHoldTheirLever) {
  Load(R"(
elements: {handel 1: }
points: {1: {track: main, km: 1.2, branch: loop, worked-by: handel 1}}
)");
  Do(Verb::kFault, "wissel 1");
  EXPECT_EQ(Set("handel 1", "reversed"), "handel 1 will not move: there is a fault");
  Do(Verb::kRepair, "wissel 1");
  EXPECT_EQ(Set("handel 1", "reversed"), "ok");
  EXPECT_TRUE(Holds("wissel 1 reversed"));
}

TEST_F(PartsTest, ACrossingIsClosedOnlyWithAllItsBarriersDown) {
  Load(R"(
elements: {"stelknop 15,16": }
crossings: {road: {km: 1.1, worked-by: [stelknop 15, stelknop 16]}}
)");
  Set("stelknop 15", "reversed");
  Do(Verb::kSettle, "motor road-1");
  EXPECT_TRUE(Holds("overweg road moving"));
  Set("stelknop 16", "reversed");
  Do(Verb::kSettle, "motor road-2");
  EXPECT_TRUE(Holds("overweg road closed"));
}

TEST_F(PartsTest, ABrokenContactTellsNothingAndABrokenSectionShowsOccupied) {
  Load(R"(
elements: {venster 1: }
joints: {j: {km: 0.5}}
sections: {s: main 0.5 1}
rules: [{when: head las j east, do: free venster 1}]
)");
  const auto east = static_cast<StateIndex>(Direction::kUp);
  Do(Verb::kFault, "las j");
  Do(Verb::kFault, "sectie s");
  Do(Verb::kHead, "las j", east);
  EXPECT_TRUE(Holds("venster 1 blocked and sectie s occupied"));
  Do(Verb::kRepair, "las j");
  Do(Verb::kHead, "las j", east);
  EXPECT_TRUE(Holds("venster 1 free"));
}

TEST_F(PartsTest, SceneryLiesBesideATrackAndMayBeAbsent) {
  Load("");
  EXPECT_TRUE(station_.scenery.empty());

  Load(R"(
scenery:
  - {kind: Platform, beside: loop 1.6 1.4, side: above}
  - {kind: shed, beside: loop, side: below}
  - {kind: bridge, beside: main 0.2 0.25}
)");
  std::vector<std::string> read;
  read.reserve(station_.scenery.size());
  for (const auto& [kind, track, from, to, above] : station_.scenery) {
    read.push_back(kind + (above ? " above " : " ") + station_.layout.tracks[track].name + " " +
                   std::to_string(from) + " " + std::to_string(to));
  }
  EXPECT_EQ(read, (std::vector<std::string>{"platform above loop 1400 1600", "shed loop 1200 2000",
                                            "bridge main 200 250"}));
}

}  // namespace
}  // namespace seinhuis
