#include <filesystem>
#include <nlohmann/json.hpp>

#include "tests/tools/rehearse/fixtures.h"

namespace seinhuis::rehearse {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class RehearseCommandTest : public testing::Test {
 protected:
  // Every slip of a post is missed, whatever the real debrief makes of it.
  RehearseOptions Failing(int sample) {
    return {.targets = {"raalte"},
            .sample = sample,
            .cases = "from-hno-I/alone",
            .only = "instead 'unseal venster 6b'",
            .hooks = &blank_debrief_};
  }

  Printed Rehearse(const RehearseOptions& options) { return Command(scratch_, options); }

  support::Scratch scratch_;
  Hooks blank_debrief_{.change_debrief = [](debrief::Debrief& debrief) { debrief = {}; }};
};

TEST_F(RehearseCommandTest, PassesWithoutLeavingAFolder) {
  const Printed printed = Rehearse({.targets = {"raalte"},
                                    .cases = "from-hno-I/alone",
                                    .only = "'block 18': instead 'unseal venster 6b'"});
  EXPECT_EQ(printed.status, 0) << printed.errors;
  EXPECT_THAT(printed.out, testing::ContainsRegex("raalte +1 +1 +0 +0 +0 +0 +0\n"));
  EXPECT_FALSE(std::filesystem::exists(scratch_.PathOf("failures")));
}

TEST_F(RehearseCommandTest, JsonHasTheTotalsAndEachStation) {
  RehearseOptions options = Failing(5);
  options.targets.emplace_back("stations/raalte/station.yaml");
  options.json = true;
  const Printed printed = Rehearse(options);
  EXPECT_EQ(printed.status, 1);
  const auto json = nlohmann::json::parse(printed.out);
  for (const auto& [key, runs] : std::map<std::string, int>{{"runs", 5},
                                                            {"stalled", 0},
                                                            {"looped", 0},
                                                            {"endangered", 0},
                                                            {"missed", 5},
                                                            {"misblamed", 0}}) {
    EXPECT_EQ(json.at(key), runs) << key;
  }
  EXPECT_EQ(json.at("stations").at(0).at("station"), "raalte");
  EXPECT_EQ(json.at("stations").at(0).at("missed"), 3);
  EXPECT_EQ(json.at("stations").at(1).at("runs"), 2);
}

TEST_F(RehearseCommandTest, OnlyTheSeedChoosesTheRuns) {
  const auto failures = [&](int slips, std::uint64_t seed, int jobs) {
    RehearseOptions options = Failing(4);
    options.slips = slips;
    options.seed = seed;
    options.jobs = jobs;
    std::istringstream errors(Rehearse(options).errors);
    std::string lines;
    for (std::string line; std::getline(errors, line);) {
      if (line.ends_with(kRehearsalExtension)) lines += line;
    }
    return lines;
  };
  for (const int slips : {1, 3}) {
    const std::string first = failures(slips, 7, 1);
    EXPECT_EQ(failures(slips, 7, 3), first);
    EXPECT_NE(failures(slips, 8, 1), first);
  }
}

TEST_F(RehearseCommandTest, FailingRunIsWrittenToAFileThatReplaysIt) {
  const std::string file = scratch_.PathOf("failures/raalte-missed-001.rehearsal");
  EXPECT_THAT(Rehearse(Failing(1)).errors,
              AllOf(HasSubstr("missed raalte from-hno-I/alone: T at '"),
                    HasSubstr("| T has no finding or note | " + file)));

  const Printed damaged = Rehearse({.targets = {file}, .hooks = &blank_debrief_});
  EXPECT_EQ(damaged.status, 1);
  EXPECT_THAT(damaged.out, AllOf(HasSubstr("SLIP unseal venster 6b"), HasSubstr("last hints"),
                                 HasSubstr("missed: T has no finding or note")));
  const Printed mended = Rehearse({.targets = {file}});
  EXPECT_EQ(mended.status, 0);
  EXPECT_THAT(mended.out, AllOf(HasSubstr("raalte.T finding"), HasSubstr("verdict: passed")));
}

TEST_F(RehearseCommandTest, CleanRunThatFailsCounts) {
  const Hooks silent{.change_advice = [](const Exercise&, PostId, Advice& advice) { advice = {}; }};
  const Printed printed = Rehearse({.targets = {"raalte"}, .json = true, .hooks = &silent});
  const auto json = nlohmann::json::parse(printed.out);
  EXPECT_EQ(printed.status, 1);
  EXPECT_EQ(json.at("runs"), json.at("cases"));
  EXPECT_EQ(json.at("stalled"), json.at("cases"));
  EXPECT_EQ(json.at("stations").at(0).at("routes_unused").size(), 12);
}

TEST_F(RehearseCommandTest, FindsAStationOfTheUsersOwn) {
  std::filesystem::copy("stations/raalte", scratch_.PathOf("heide"));
  RehearseOptions options = Failing(1);
  options.targets = {"heide"};
  options.own = {scratch_.folder()};
  EXPECT_THAT(Rehearse(options).errors, HasSubstr("missed heide"));
  EXPECT_EQ(Rehearse({.targets = {scratch_.PathOf("failures/heide-missed-001.rehearsal")}}).status,
            0);
}

TEST_F(RehearseCommandTest, SaysWhatIsWrongWithAFile) {
  const std::string opening = "station: raalte\ncase: from-hno-I/alone\nslips:\n- ";
  for (const auto& [text, error] : std::vector<std::pair<std::string, std::string>>{
           {"station: ralte\ncase: x", "did you mean 'raalte'"},
           {"station: raalte\ncase: from-hno-I/alon", ":2: case: the station has no such case"},
           {opening + "{post: X, at: ring T, slip: delay}", "has no post X"},
           {opening + "{post: Hno, at: ring T, slip: nap}", "a slip is one of"},
           {opening + "{post: Hno, at: ring T, slip: instead}", "action"},
           {opening + "{post: Hno, at: ring T, slip: instead, action: block 77}", "77"},
           {opening + "{post: Hno, at: ring T, slip: fault, part: sein 77}", "77"},
           {opening + "{post: Hno, at: ring T, occasion: 9, slip: delay}", "never gives"}}) {
    const Printed printed = Rehearse({.targets = {scratch_.Write("bad.rehearsal", text)}});
    EXPECT_EQ(printed.status, 1) << text;
    EXPECT_THAT(printed.errors, HasSubstr(error));
  }
}

TEST_F(RehearseCommandTest, SaysWhyThereIsNothingToRehearse) {
  for (const auto& [options, error] : std::vector<std::pair<RehearseOptions, std::string>>{
           {{.targets = {"ralte"}}, "did you mean 'raalte'"},
           {{.targets = {"tests/tools/proof/terminus"}}, "has no procedures"},
           {{.targets = {"raalte"}, .cases = "nowhere"}, "no such run"}}) {
    const Printed printed = Rehearse(options);
    EXPECT_EQ(printed.status, 1);
    EXPECT_THAT(printed.errors, HasSubstr(error));
    EXPECT_EQ(printed.out, "");
  }
}

TEST_F(RehearseCommandTest, WrongUsageIsStatus2) {
  for (const auto& [options, error] : std::vector<std::pair<RehearseOptions, std::string>>{
           {{.sample = 0}, "--sample"},
           {{.slips = 3}, "needs --sample"},
           {{.only = "("}, "regular expression"},
           {{.list = true, .json = true}, "--list"},
           {{.targets = {"raalte", "x.rehearsal"}}, "not both"},
           {{.targets = {"x.rehearsal"}, .sample = 3}, "one run"}}) {
    const Printed printed = Rehearse(options);
    EXPECT_EQ(printed.status, 2);
    EXPECT_THAT(printed.errors, HasSubstr(error));
  }
}

}  // namespace
}  // namespace seinhuis::rehearse
