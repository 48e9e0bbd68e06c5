#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "server/loading/yaml/template.h"

namespace seinhuis::yaml {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string ParseFailure(const std::string& text) {
  const auto parsed = Catch([&] { return Parse(text, "f"); });
  return parsed ? "none" : parsed.error().Describe();
}

TEST(Yaml, KeepsNumbersAsWritten) { EXPECT_EQ(Parse("km: 18.250", "f").StringOr("km"), "18.250"); }

TEST(Yaml, RefusesWhatWouldLoseAValue) {
  EXPECT_EQ(ParseFailure("a: 1\na: 2"), "f:2: the key 'a' is given twice");
  EXPECT_THAT(ParseFailure("a: 1\n---\nb: 2"), HasSubstr("a second starts here"));
  EXPECT_THAT(ParseFailure("a: 1\nb: [1"), HasSubstr("not YAML"));
  EXPECT_THAT(ParseFailure("a:\n\tb: 1\n\tc: 2"), HasSubstr("spaces, not tabs"));
}

TEST(Yaml, RefusesWhatYamlWouldSwallow) {
  EXPECT_EQ(ParseFailure("a: 1\nb: \"text\nc: 2\n"), "f:2: b: a quote is not closed");
  EXPECT_EQ(ParseFailure("a: \"text\nb: 1\nc: \"more\"\n"), "f:1: a: a quote is not closed");
  EXPECT_EQ(ParseFailure("a: 'text"), "f:1: a: a quote is not closed");
  EXPECT_THAT(ParseFailure("é: 1\nif: ! handel 1 normal"),
              HasSubstr("f:2: if: a value cannot start with '!'"));
  EXPECT_EQ(Parse("a: >\n  text\n  more", "f").StringOr("a"), "text more\n");
}

TEST(Yaml, PointsAtTheBraceThatIsNotClosed) {
  EXPECT_EQ(ParseFailure("a: {b: 1,\n\n\nc: 2"),
            "f:1: a: not YAML: a '{' is not closed, or lacks a comma inside");
}

TEST(Yaml, BoundsSizeDepthAndAliases) {
  EXPECT_THAT(ParseFailure(std::string(kMostBytes + 1, '#')), HasSubstr("larger than"));
  EXPECT_THAT(ParseFailure(std::string(40, '[') + std::string(40, ']')), HasSubstr("nested"));
  EXPECT_THAT(ParseFailure("a: &a [*a]"), HasSubstr("refers to the value that it stands in"));

  std::string doubling = "a: &a [x, x]\n";
  for (char name = 'b'; name <= 'z'; ++name) {
    const char last = static_cast<char>(name - 1);
    doubling += {name, ':', ' ', '&', name, ' ', '[', '*', last, ',', '*', last, ']', '\n'};
  }
  EXPECT_THAT(ParseFailure(doubling), HasSubstr("counting each use of an alias"));
}

TEST(Yaml, BoundsWhatKeysAndBracketsTakeOfMemory) {
  std::string copied_key = "a: &a\n  ? " + std::string(100'000, 'k') + "\n  : 1\nb:\n";
  for (int i = 0; i < 100; ++i) copied_key += "  - *a\n";
  EXPECT_THAT(ParseFailure(copied_key), HasSubstr("counting each use of an alias"));
  EXPECT_THAT(ParseFailure(std::string(kMostValues + 1, '[')), HasSubstr("commas or brackets"));
}

TEST(Yaml, EscapesAndLongKeysComeOutAsUtf8) {
  EXPECT_EQ(Parse(R"(a: "é\_\N\xe9\L")", "f").StringOr("a"), "é\u00a0\u0085é\u2028");
  const std::string key(59, 'k');
  EXPECT_EQ(ParseFailure(key + "é: 'x"), "f:1: " + key + ": a quote is not closed");
}

TEST(YamlTemplate, FillsInSplicesAndLeavesOut) {
  const Node definition = Parse(R"(
parameters: {id: x, list: x}
optional: {absent: , later: $id-2}
things:
  $id: [$list, of $list, $later, with $absent]
  gone: {needs: $absent}
)",
                                "kind");
  const Node things = Instantiate(definition, Parse("{id: a, list: [1, 2]}", "use")).Get("things");
  EXPECT_THAT(things.Require("a").Strings(), ElementsAre("1", "2", "of 1,2", "a-2"));
  EXPECT_EQ(things.Find("gone"), nullptr);
}

TEST(YamlTemplate, ARowOverridesWhatIsCommon) {
  const auto rows = InstancesOf(Parse("{kind: k, n: 1, each: {a: , b: {n: 2}}}", "use"));
  ASSERT_EQ(rows.size(), 2U);
  EXPECT_EQ(rows[0].StringOr("id") + rows[0].StringOr("n"), "a1");
  EXPECT_EQ(rows[1].StringOr("id") + rows[1].StringOr("n"), "b2");
}

}  // namespace
}  // namespace seinhuis::yaml
