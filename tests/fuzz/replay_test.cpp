// The fuzz targets on seeded damage to their seeds: quick, repeatable, and without libFuzzer.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <random>

#include "tests/fuzz/targets.h"

namespace seinhuis::fuzz {
namespace {

std::string Damaged(std::string input, std::mt19937& random) {
  constexpr std::array kAwkward = {"#",  ":",           "\"",   "\n", "[", "{",
                                   "-1", "99999999999", "\xFF", " ",  ","};
  const auto below = [&](std::size_t limit) { return random() % limit; };
  for (std::size_t blows = 1 + below(2); blows > 0; --blows) {
    const std::size_t at = below(input.size() + 1);
    const std::string elsewhere = input.substr(below(input.size() + 1), below(12));
    const std::array<std::string, 3> replacements = {"", elsewhere,
                                                     kAwkward.at(below(kAwkward.size()))};
    const std::size_t length = below(6);
    input.replace(at, length, replacements.at(below(replacements.size())));
  }
  return input;
}

void Replay(std::string_view name, int rounds) {
  const Target& target = *std::ranges::find(AllTargets(), name, &Target::name);
  const std::vector<std::string> seeds = target.seeds();
  std::mt19937 random(1);
  int accepted = 0;
  for (int round = 0; round < rounds; ++round) {
    const std::string input = Damaged(seeds[round % seeds.size()], random);
    const Verdict verdict = target.run(input);
    ASSERT_EQ(verdict.broken, "") << "round " << round << ": " << ::testing::PrintToString(input);
    accepted += verdict.accepted ? 1 : 0;
  }
  // Otherwise the damage is too light or too heavy to test anything.
  EXPECT_GT(accepted, 0);
  EXPECT_LT(accepted, rounds);
}

TEST(FuzzReplayTest, OperatorLanguage) { Replay("language", 1500); }
TEST(FuzzReplayTest, StationLoader) { Replay("station", 60); }
TEST(FuzzReplayTest, TimetableReader) { Replay("timetable", 3000); }

}  // namespace
}  // namespace seinhuis::fuzz
