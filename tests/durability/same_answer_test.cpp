#include "tests/durability/same_answer.h"

#include "tests/durability/release_fixture.h"

namespace seinhuis::durability {
namespace {

TEST(SameAnswerTest, TextMayNeitherChangeNorShrinkNorGrow) {
  EXPECT_TRUE(SameAnswer("a\nb\n", "a\nb\n"));
  for (const char* today : {"a\nc\n", "b\na\n", "a\n", "a\nb", "a\r\nb\r\n", "a\nb\nc\n", ""}) {
    EXPECT_FALSE(SameAnswer("a\nb\n", today)) << today;
  }
  EXPECT_FALSE(SameAnswer("", ""));
}

TEST(SameAnswerTest, WhatMayGoOnGainsLinesOnlyAtItsEnd) {
  EXPECT_TRUE(SameAnswer("a\nb\n", "a\nb\nc\n", Notation::kText, Ending::kMayGoOn));
  EXPECT_FALSE(SameAnswer("a\nb\n", "a\nc\nb\n", Notation::kText, Ending::kMayGoOn));
  EXPECT_FALSE(SameAnswer("a\nb\n", "a\n", Notation::kText, Ending::kMayGoOn));
}

TEST(SameAnswerTest, JsonMayGainFieldsAndNothingElse) {
  const char* kept = R"({"a":1,"list":[{"b":2}]})";
  EXPECT_TRUE(SameAnswer(kept, R"({"list":[{"b":2,"c":3}],"a":1,"d":4})", Notation::kJsonLines));
  for (const char* today :
       {R"({"a":2,"list":[{"b":2}]})", R"({"a":"1","list":[{"b":2}]})", R"({"list":[{"b":2}]})",
        R"({"a":1,"list":[{}]})", R"({"a":1,"list":[]})", R"({"a":1,"list":[{"b":2},{"b":2}]})",
        "[]", "error", ""}) {
    EXPECT_FALSE(SameAnswer(kept, today, Notation::kJsonLines)) << today;
  }
}

TEST(CorrectionTest, ChangesItsWordsInItsAnswersAlone) {
  const std::vector<Correction> corrections = {
      {"1.0.0/*/debrief.nl.*", "dicht", "dicht of gesloten", "a test"}};
  const auto corrected = [&](const std::string& path) {
    return Corrected({path, {}, "dicht, open, dicht"}, corrections);
  };
  EXPECT_EQ(corrected("1.0.0/killed/drill/debrief.nl.csv"),
            "dicht of gesloten, open, dicht of gesloten");
  EXPECT_EQ(corrected("1.0.0/killed/drill/debrief.en.csv"), "dicht, open, dicht");
  EXPECT_EQ(corrected("1.1.0/killed/drill/debrief.nl.csv"), "dicht, open, dicht");
}

}  // namespace
}  // namespace seinhuis::durability
