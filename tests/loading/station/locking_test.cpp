#include "server/core/interlocking/lookup.h"
#include "tests/loading/station/halt.h"

namespace seinhuis {
namespace {

using LockingTest = HaltTest;

constexpr std::string_view kRoutes = R"(
elements:
  handel 1,A:
  krukje 20: {positions: [normal, L, R]}
sporen: {I: main 1.3 2, II: loop 1.3 2}
apparatus:
  - {kind: lever-signal, id: A, control: handel A}
  - kind: lever-route
    control: krukje
    source: art. 4
    from: West
    signal: A
    unlocks: handel A
    each:
      west-I: {title: {en: onto I, nl: op I}, to: I, number: 20L, normal: 1}
      west-II: {title: {en: onto II, nl: op II}, to: II, number: 20R, reversed: 1}
)";

TEST_F(LockingTest, ALockWorksBothWaysRoundAndSaysWhy) {
  Load(kRoutes);
  EXPECT_EQ(Set("krukje 20", "R"), "krukje 20 needs handel 1 reversed (route onto II, art. 4)");
  EXPECT_EQ(Set("krukje 20", "L"), "ok");
  EXPECT_EQ(Set("handel 1", "reversed"), "handel 1 is held by krukje 20 (route onto I, art. 4)");
}

TEST_F(LockingTest, ARefusalIsAlsoInDutch) {
  Load(kRoutes);
  const Logic& logic = station_.logic;
  ASSERT_EQ(Set("krukje 20", "L"), "ok");
  const auto refusal = Check(logic, state_, *FindAction(logic, Verb::kSet, Named("handel 1"), kOn));
  ASSERT_TRUE(refusal);
  EXPECT_EQ(Explain(logic, *refusal).nl,
            "handel 1 wordt vastgehouden door krukje 20 (rijweg op I, art. 4)");
}

TEST_F(LockingTest, ASheetIsABladInDutch) {
  Load(R"(
elements: {handel 1: }
rules: [{when: set handel 1, needs: false, because: {en: spiked, nl: geklemd}, source: sheet 4}]
)");
  const Logic& logic = station_.logic;
  const auto refusal = Check(logic, state_, *FindAction(logic, Verb::kSet, Named("handel 1"), kOn));
  EXPECT_EQ(Explain(logic, refusal.value()), (Text{"handel 1 is locked (spiked, sheet 4)",
                                                   "handel 1 is vergrendeld (geklemd, blad 4)"}));
}

TEST_F(LockingTest, ASignalNeedsOneOfItsRoutesAndHoldsIt) {
  Load(kRoutes);
  EXPECT_TRUE(Set("handel A", "reversed").starts_with("handel A needs krukje 20 L or R"));
  ASSERT_EQ(Set("krukje 20", "L"), "ok");
  ASSERT_EQ(Set("handel A", "reversed"), "ok");
  EXPECT_TRUE(Holds("sein A proceed and route west-I set and route west-II unset"));
  EXPECT_TRUE(Set("krukje 20", "normal").starts_with("krukje 20 is held by handel A"));
}

TEST_F(LockingTest, ARuleLooksAtTheStateBeforeTheAction) {
  Load(R"(
elements: {knop k: }
flags: {first: , second: }
rules:
  - {when: press knop k, do: raise first}
  - {when: press knop k, if: first, do: raise second}
)");
  Do(Verb::kHold, "knop k");
  EXPECT_TRUE(Holds("first and not second"));
  Do(Verb::kRelease, "knop k");
  Do(Verb::kHold, "knop k");
  EXPECT_TRUE(Holds("second"));
}

TEST_F(LockingTest, AFlagDropsWithItsConditionAndStaysDown) {
  Load(R"(
elements: {knop k: , handel 1: }
flags: {kept: {while: handel 1 normal}}
rules: [{when: press knop k, do: raise kept}]
)");
  Do(Verb::kHold, "knop k");
  ASSERT_TRUE(Holds("kept"));
  Set("handel 1", "reversed");
  Set("handel 1", "normal");
  EXPECT_FALSE(Holds("kept"));
}

TEST_F(LockingTest, ARefusalPointsThroughANamedConditionAtWhatCanBeSeen) {
  Load(R"(
elements: {handel 1: , sleutel H: , venster 3: }
conditions: {ready: [sleutel H in, venster 3 free]}
rules: [{when: set handel 1 reversed, needs: ready, because: not released}]
)");
  EXPECT_EQ(Set("handel 1", "reversed"), "handel 1 needs venster 3 free (not released)");
}

TEST_F(LockingTest, ConditionsReadSidesAndNotches) {
  Load("\nelements: {stelknop 1: {positions: [normal, L45, L90, R45, R90]}}");
  Set("stelknop 1", "R45");
  EXPECT_TRUE(Holds("stelknop 1 reversed and stelknop 1 R and stelknop 1 45 and stelknop 1R 45"));
  EXPECT_TRUE(Holds("stelknop 1L normal and T stelknop 1 L90|R45"));
  EXPECT_FALSE(Holds("stelknop 1 normal or stelknop 1 L or stelknop 1 90 or stelknop 1R normal"));
  EXPECT_TRUE(Holds("t STELKNOP 1r Reversed"));
  EXPECT_TRUE(Holds("false and false or true"));
  EXPECT_FALSE(Holds("false and (false or true)"));
}

}  // namespace
}  // namespace seinhuis
