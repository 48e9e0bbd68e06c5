#include "proto/language/complete.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace seinhuis::language {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::IsEmpty;

class CompleteTest : public ::testing::Test {
 protected:
  std::vector<std::string> After(std::string_view line) { return Complete(line, vocabulary_); }

  Vocabulary vocabulary_{
      .things = {{"halt.T", {Kind::kHandel, "1"}, {"normal", "reversed"}},
                 {"halt.T", {Kind::kKrukje, "20"}, {"normal", "L", "R"}},
                 {"halt.T", {Kind::kVenster, "6b"}},
                 {"halt.N", {Kind::kHandel, "uitrij"}, {"normal", "reversed"}},
                 {"", {Kind::kSein, "A"}}},
      .own_post = "halt.T",
      .posts = {"N"},
      .trains = {"4711"},
  };
};

TEST_F(CompleteTest, FollowsAnActionWordByWord) {
  EXPECT_THAT(After("s"), ElementsAre("set"));
  EXPECT_THAT(After("set "), ElementsAre("handel", "krukje"));
  EXPECT_THAT(After("set handel "), ElementsAre("1"));
  EXPECT_THAT(After("SET crank 20 "), ElementsAre("normal", "L", "R"));
  EXPECT_THAT(After("set krukje 20 L "), IsEmpty());
}

TEST_F(CompleteTest, OffersEnglishToWhoeverBeginsSo) {
  EXPECT_THAT(After("set le"), ElementsAre("lever"));
}

TEST_F(CompleteTest, KnowsWindowsPostsTrainsAndSignals) {
  EXPECT_THAT(After("block 1 6"), ElementsAre("6b"));
  EXPECT_THAT(After("ring "), ElementsAre("N"));
  EXPECT_THAT(After("order "), ElementsAre("4711"));
  EXPECT_THAT(After("order 4711 r"), ElementsAre("reverse"));
  EXPECT_THAT(After("order 4711 pass sein "), ElementsAre("A"));
}

TEST_F(CompleteTest, OnlyTheInstructorGetsLiveControlsAndOtherPosts) {
  EXPECT_THAT(After("pa"), IsEmpty());
  vocabulary_.instructor = true;
  EXPECT_THAT(After("pa"), ElementsAre("pause"));
  EXPECT_THAT(After(""), Contains("N:"));
  EXPECT_THAT(After("N: set handel "), ElementsAre("uitrij"));
  EXPECT_THAT(After("reseal N handel "), ElementsAre("uitrij"));
}

}  // namespace
}  // namespace seinhuis::language
