#include "proto/language/dutch_states.h"

#include <gtest/gtest.h>

namespace seinhuis::language {
namespace {

TEST(DutchStatesTest, AClauseEndsInTheRegulationsWords) {
  EXPECT_EQ(DutchPredicate("lit"), "brandt");
  EXPECT_EQ(DutchPredicate("dark"), "gedoofd is");
  EXPECT_EQ(DutchPredicate("ringing"), "luidt");
  EXPECT_EQ(DutchPredicate("closed"), "gesloten is");
}

TEST(DutchStatesTest, AStateThatHasAVerbHasAnAdjectiveToo) {
  EXPECT_EQ(DutchState("lit"), "brandend");
  EXPECT_EQ(DutchState("ringing"), "luidend");
}

TEST(DutchStatesTest, APositionWithoutADutchWordStaysAsItIs) {
  EXPECT_EQ(DutchState("L45"), "L45");
  EXPECT_EQ(DutchPredicate("R"), "R is");
}

}  // namespace
}  // namespace seinhuis::language
