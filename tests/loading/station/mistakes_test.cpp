#include <gmock/gmock.h>

#include "tests/loading/station/halt.h"

namespace seinhuis {
namespace {

std::string MistakeIn(std::string_view frame, std::string_view extra = "") {
  const Loaded<Station> station = LoadHalt(frame, extra);
  return station ? "none" : station.error().Describe();
}

TEST(StationMistakes, GiveFileLineElementAndCause) {
  EXPECT_EQ(MistakeIn("\npoints:\n  1:\n    track: main\n    km: 1.2\n    brnach: loop\n"),
            "halt/frame.yaml:6: points > 1 > brnach: unknown key 'brnach'; did you mean 'branch'?");
}

TEST(StationMistakes, InApparatusPointAtTheArgument) {
  EXPECT_EQ(MistakeIn(R"(
elements: {"handel 14,16": }
apparatus:
  - kind: bolt
    id: 16
    bolts: [14, 51]
)"),
            "halt/frame.yaml:6: apparatus > bolts: there is no handel '51' at T");
}

TEST(StationMistakes, InAKindOfApparatusNameItsLineToo) {
  EXPECT_EQ(MistakeIn("\napparatus: [{kind: extra}]", "about: x\njoints: {j: {kn: 1}}"),
            "halt/frame.yaml:2: apparatus: unknown key 'kn'; did you mean 'km'? "
            "(see apparatus/extra.yaml:2)");
}

TEST(StationMistakes, ApparatusMayNotGrowWithoutBound) {
  EXPECT_THAT(MistakeIn("\napparatus: [{kind: extra, a: x}]", R"(
parameters: {a: a list}
apparatus: [{kind: extra, a: [$a, $a, $a, $a, $a, $a, $a, $a, $a, $a, $a, $a, $a, $a, $a, $a, $a, $a]}]
)"),
              testing::HasSubstr("values"));
}

TEST(StationMistakes, ApparatusMayNotContainItself) {
  EXPECT_THAT(MistakeIn("\napparatus: [{kind: extra}]", "apparatus: [{kind: extra}]"),
              testing::HasSubstr("seems to contain itself"));
}

TEST(StationMistakes, AreNeverIgnored) {
  const std::vector<std::pair<std::string, std::string>> mistakes = {
      {"rule: []", "unknown key 'rule'; did you mean 'rules'?"},
      {"apparatus: [{kind: blot}]", "unknown kind of apparatus 'blot'; did you mean 'bolt'?"},
      {"apparatus: [{kind: bolt, id: 1}]", "'bolts' is missing"},
      {"apparatus: [{kind: bolt, id: 1, bolts: 2, colour: red}]", "unknown key 'colour'"},
      {"elements: {hendel 1: }", "'hendel' is no post or kind of element; did you mean 'handel'?"},
      {"elements: {handel a: , handel A: }", "T handel a is there twice"},
      {"elements: {handel 1/2: }", "'1/2' cannot be an id"},
      {"elements: {lampje x: }", "nothing under 'shows' says when lampje x is lit"},
      {"elements: {wekker Amf: }", "named after the post that rings it"},
      {"elements: {stelknop 1: {positions: [normal, 90]}}", "90 is reached by way of 45"},
      {"elements: {handel 1: {rest: left}}", "expected one of normal, reversed"},
      {"tracks: {x: {from: 2, to: 1}}", "'from' must be a lower kilometre"},
      {"joints: {j: {km: 1.2345}}", "'1.2345' is not a kilometre"},
      {"joints: {j: {km: 1, track: loop}}", "km 1.000 is not on track loop"},
      {"joints: {j: {km: 1, track: mian}}", "there is no track 'mian'; did you mean 'main'?"},
      {"points: {1: {track: main, km: 1.3, branch: loop}}", "must begin or end at km 1.300"},
      {"signals: {B: {track: main, km: 1, facing: north}}", "'north' is not a direction"},
      {"scenery: [{kind: platfrom, beside: main, side: above}]", "did you mean 'platform'?"},
      {"scenery: [{kind: hut, side: above}]", "'beside' is missing"},
      {"scenery: [{kind: hut, beside: main 1 1.1}]", "'side' is missing"},
      {"scenery: [{kind: hut, beside: main, side: left}]", "unknown value 'left'"},
      {"scenery: [{kind: hut, beside: loop 1 1.3, side: above}]", "km 1.000 is not on track loop"},
      {"scenery: [{kind: bridge, beside: main, side: above}]", "so it has no side"},
      {"shows: {sein B proceed: true}", "there is no sein 'B'"},
      {"shows: {sein A green: true}", "sein A has no state 'green'"},
      {"shows: {sein A proceed: }", "a value is missing"},
      {"shows: {sein A proceed: (true}", "a '(' is not closed"},
      {"shows: {sein A proceed: true true}", "did not expect 'true' here"},
      {"conditions: {a: b, b: not a}", "condition a reads condition b reads condition a"},
      {"locks: [{while: sein A proceed, holds: true, because: x}]", "write a rule with 'needs'"},
      {"elements: {handel 1: }\nlocks: [{while: true, holds: handel 1 reversed, because: x}]",
       "this does not hold at rest"},
      {"elements: {handel 1: }\nrules: [{when: set handel 1, needs: false}]",
       "'because' is missing"},
      {"elements: {handel 1: }\nrules: [{when: press handel 1, do: raise x}]",
       "'press' does not apply to handel 1"},
      {"elements: {venster 1: }\nrules: [{when: block venster 1, do: free venster 1}]",
       "nothing under 'blocks' works these windows together"},
      {"flags: {f: }\nrules: [{when: head sein A, if: , do: raise f}]", "if: a value is missing"},
      {"rules: [{when: head sein A, do: free venster 1,2}]", "quotes round a value with a comma"},
      {"flags: {f: }\nrules: [{when: head sein A, do: raise f, because: x}]",
       "there is no 'needs'"},
      {"flags: {true: }", "'true' means something else already"},
      {"title: Frame", "this belongs in station.yaml"},
      {"elements: {handel 1 2: }", "as in 'handel 1,2'"},
      {"elements: {krukje 1: {positions: [normal, reversed, L]}}", "cannot be one of several"},
      {"tracks: {on: {from: 2, to: 3}}", "does not go on from main at km 2.000"},
      {"points: {1: {track: main, km: 1.2, branch: loop, seconds: 3}}", "without 'worked-by'"},
      {"sections: {s: main 0 1}\npoints: {1: {track: main, km: 1.2, branch: loop, section: s}}",
       "wissel 1 does not lie in sectie s"},
      {"signals: {V: {track: main, km: 0.5, facing: east, type: distant, order: {note: x}}}",
       "this signal halts nobody"},
      {"apparatus: [{kind: lever-route, id: r, title: t, source: s, control: krukje, number: 1, "
       "from: West}]",
       "'from' does nothing without"},
      {"rules: [{when: head sein A}]", "this rule does nothing"},
      {"rules: [{when: head sein A, needs: false, because: x}]", "nothing can refuse a train"},
  };
  for (const auto& [frame, cause] : mistakes) {
    EXPECT_THAT(MistakeIn("\n" + frame),
                testing::AllOf(testing::StartsWith("halt/frame.yaml:"), testing::HasSubstr(cause)));
  }
}

TEST(StationMistakes, ANewerFormatIsRefusedBeforeItsKeysAreJudged) {
  const auto station = station::LoadStation({{"x/station.yaml", "format: 2\nnovelty: 1"}}, "x");
  ASSERT_FALSE(station);
  EXPECT_THAT(station.error().cause, testing::HasSubstr("newer Seinhuis"));

  const std::string newer = ": format: this file is for a newer Seinhuis; this one reads format 1";
  EXPECT_EQ(MistakeIn("\nformat: 2\nnovelty: 1"), "halt/frame.yaml:2" + newer);
  EXPECT_EQ(MistakeIn("\napparatus: [{kind: extra}]", "format: 2"),
            "apparatus/extra.yaml:1" + newer);
  EXPECT_EQ(MistakeIn("\nformat: 1\napparatus: [{kind: extra}]", "format: 1"), "none");
}

TEST(StationMistakes, AnEmptySettingIsNotTakenForItsDefault) {
  EXPECT_EQ(
      station::LoadStation({{"x/station.yaml", "title: x\nkm-rises:"}}, "x").error().Describe(),
      "x/station.yaml:2: km-rises: a value is missing");
}

TEST(StationMistakes, NamesThatTheServerUsesAreRefused) {
  const auto cause = [](const std::string& station, const std::string& post) {
    const Files files = {{station + "/station.yaml", "title: x\nposts: {" + post + ": {km: 1}}"}};
    return station::LoadStation(files, station).error().cause;
  };
  EXPECT_THAT(cause("my box", "T"), testing::HasSubstr("named after its folder"));
  EXPECT_EQ(cause("box", "Observer"), "'Observer' means something else already");
}

}  // namespace
}  // namespace seinhuis
