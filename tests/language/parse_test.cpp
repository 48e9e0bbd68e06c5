#include "proto/language/parse.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "proto/language/format.h"
#include "proto/language/grammar.h"

namespace seinhuis::language {
namespace {

using ::testing::HasSubstr;

std::string Canonical(std::string_view line) {
  const auto statement = Parse(line);
  return statement ? FormatStatement(*statement) : "error: " + statement.error();
}

std::string MistakeIn(std::string_view line) {
  const auto statement = Parse(line);
  return statement ? "none" : statement.error();
}

constexpr std::string_view kCanonicalLines[] = {
    "T: set stelknop 1 L90",
    "raalte.Hno: refuse set handel uitrij reversed",
    "press knop nood-1",
    "T: hold knop 3",
    "T: release knop 3",
    "T: unseal venster 6b",
    "T: block 1 2 6b",
    "T: ring Hno",
    "T: ring Hno -.-",
    "T: phone Hno train #5: is it in?",
    "T: phone Hno press \\# twice",
    "T: order 4711 pass sein B2",
    "T: order 1 pass sein A speed 30",
    "T: order 1 reverse",
    "T: expect lampje akd-v-btl lit",
    "pause",
    "resume",
    "speed 0.5",
    "speed 10",
    "train 1 from Btl",
    "train 1 from bilthoven.Gro length 240 via barneveld.Amf-a barneveld.Sto",
    "train 1 on spoor II facing Btl length 160",
    "hold train 1",
    "free train 1",
    "remove train 1",
    "reverse 1",
    "fault codegever I",
    "repair wissel 3A",
    "reseal T knop nood-1",
    "message all coffee",
    "message best.T well done",
    "free seat best.T",
    "coach off",
    "station best",
    "exercise corridor",
    "until 1 head sein 2",
    "until 1 tail km 44.030",
    "until 1 head km bilthoven.0.005",
    "until 1 stopped",
    "until 1 gone",
    "wait 600",
    "wait 0.25",
    "expect sein B2 on-sight",
    "expect route i-btl set",
    "expect train 1 on spoor II",
    "expect train 1 at sein 2",
    "occupy sectie 1A",
    "vacate sectie 1A",
    "trip las voorbij-1A tail",
    "trip sein 2 head west",
    "settle off",
    "settle wissel 1A",
};

TEST(ParseTest, CanonicalLinesReadBackUnchanged) {
  for (const std::string_view line : kCanonicalLines) EXPECT_EQ(Canonical(line), line);
}

TEST(ParseTest, EveryFormHasACanonicalLineAbove) {
  for (const Form& form : AllForms()) {
    if (form.use == Use::kAction && form.meaning.empty()) continue;  // A second spelling.
    EXPECT_TRUE(std::ranges::any_of(kCanonicalLines, [&](std::string_view line) {
      return MatchWords(form.pattern, CutSentence(line).words).complete;
    })) << form.usage;
  }
}

TEST(ParseTest, BuildsTheValuesThatTheWordsName) {
  EXPECT_EQ(Parse("T: set krukje 20 L"),
            Statement(PostAction{"T", Set{{Kind::kKrukje, "20"}, "L"}}));
  EXPECT_EQ(Parse("until 7 tail km 44,03"),
            Statement(UntilPassed{"7", Axle::kTail, Kilometre{"", 44'030}}));
  EXPECT_EQ(Parse("train 1 on spoor 3 facing a via b c"),
            Statement(AddTrain{"1", "3", "a", std::nullopt, {"b", "c"}}));
  EXPECT_EQ(Parse("message ALL a \\# b"), Statement(Announce{"", "a # b"}));
  EXPECT_EQ(Parse("speed 2.5"), Statement(Speed{250}));
}

TEST(ParseTest, TakesAnyLetterCaseSpacingAndEnglishKinds) {
  EXPECT_EQ(Canonical("  T :SET\tLever\u00A013 reversed# why"), "T: set handel 13 reversed");
  EXPECT_EQ(Canonical("Expect Train 1 ON track II"), "expect train 1 on spoor II");
  EXPECT_EQ(Canonical("T: REFUSE press button x"), "T: refuse press knop x");
  EXPECT_EQ(Canonical("T: phone Hno all clear # as art. 4 asks"), "T: phone Hno all clear");
}

TEST(ParseTest, BlankLinesAreSpaceAndComments) {
  EXPECT_TRUE(IsBlank(" \t# T: set handel 1 normal"));
  EXPECT_FALSE(IsBlank("T: # nothing"));
}

TEST(ParseTest, ATypingErrorGetsTheNearestValidLine) {
  const std::pair<std::string_view, std::string_view> kSlips[] = {
      {"st handel 1 reversed", "set handel 1 reversed"},
      {"T: ste hndel 1 reversed", "T: set handel 1 reversed"},
      {"set levr 1 reversed", "set lever 1 reversed"},
      {"handel 1 reversed", "set handel 1 reversed"},
      {"press nood-1", "press knop nood-1"},
      {"T: refsue blok 1 2", "T: refuse block 1 2"},
      {"until 1 stoped", "until 1 stopped"},
      {"train 1 from a lenght 100", "train 1 from a length 100"},
  };
  for (const auto& [typed, meant] : kSlips) {
    EXPECT_THAT(MistakeIn(typed), HasSubstr("did you mean '" + std::string(meant) + "'?"));
  }
}

TEST(ParseTest, OtherMistakesGetTheForm) {
  EXPECT_EQ(MistakeIn("set handel 1"),
            "expected a position after '1'; the form is 'set CONTROL ID POSITION'");
  EXPECT_EQ(MistakeIn("press knop 1 twice"),
            "'twice' is one word too many; the form is 'press knop ID'");
  EXPECT_EQ(MistakeIn("T: wait 5"), "that is not done at a post; write 'wait 5'");
  EXPECT_THAT(MistakeIn("xyzzy"), HasSubstr("an action starts with set, press"));
  EXPECT_THAT(MistakeIn("ring Hno loud"), HasSubstr("a bell code"));
  EXPECT_THAT(ParseBilingual("set handel 1").error().nl, HasSubstr("hoort een stand"));
}

TEST(ParseTest, ASignalmansOwnVerbGetsTheWayToMoveTheControl) {
  for (const char* line : {"pull lever 1", "reverse handel 1", "press handel 1", "handel 1"}) {
    EXPECT_EQ(MistakeIn(line), "to move it, write 'set handel 1 POSITION'") << line;
  }
}

TEST(ParseTest, BlockMayNameItsKind) {
  EXPECT_EQ(Canonical("block venster 6 6b"), "block 6 6b");
  EXPECT_EQ(Canonical("T: block Window 18"), "T: block 18");
}

TEST(ParseTest, AnOrderToReverseHasTwoOtherSpellings) {
  EXPECT_EQ(Canonical("order 7 set back"), "order 7 reverse");
  EXPECT_EQ(Canonical("T: Order 7 Change Ends"), "T: order 7 reverse");
}

TEST(ParseTest, RejectsNumbersOutOfRange) {
  for (const char* line : {"wait -1", "wait 1e9", "wait 99999999999999999999", "speed 0",
                           "train 1 from a length 0", "until 1 head km 1.2345", "wait 1."}) {
    EXPECT_FALSE(Parse(line)) << line;
  }
}

TEST(ParseTest, RejectsWhatIsNotALineOfText) {
  EXPECT_THAT(MistakeIn("phone T \xff"), HasSubstr("not UTF-8"));
  EXPECT_THAT(MistakeIn("phone T " + std::string(kLongestLine, 'a')), HasSubstr("longer than"));
  EXPECT_FALSE(Parse("press knop \x1b[2J"));
  EXPECT_FALSE(Parse(""));
}

TEST(ParseTest, AnActionAloneNamesNoPost) {
  EXPECT_EQ(ParseAction("block 1"), Action(Block{{"1"}}));
  EXPECT_FALSE(ParseAction("T: block 1"));
  EXPECT_FALSE(ParseAction("pause"));
}

}  // namespace
}  // namespace seinhuis::language
