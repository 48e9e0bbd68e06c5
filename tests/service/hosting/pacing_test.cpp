#include <gmock/gmock.h>

#include <future>

#include "server/service/hosting/lanes.h"
#include "server/service/hosting/recent_commands.h"
#include "server/transport/runtime/lull.h"

namespace seinhuis::hosting {
namespace {

using namespace std::chrono_literals;
using ::testing::ElementsAre;

TEST(LanesTest, AFastSeatWaitsInOrderAndNoOtherDoes) {
  Lanes lanes(2);
  const auto start = Lanes::Clock::now();
  std::vector<int> done;
  EXPECT_EQ(lanes.Ask("fast", start), Lanes::Verdict::kGo);
  EXPECT_EQ(lanes.Ask("fast", start), Lanes::Verdict::kGo);
  for (const int call : {3, 4}) {
    ASSERT_EQ(lanes.Ask("fast", start), Lanes::Verdict::kWait);
    lanes.Queue("fast", [&done, call] { done.push_back(call); });
  }
  EXPECT_EQ(lanes.Ask("other", start), Lanes::Verdict::kGo);
  EXPECT_EQ(lanes.NextRelease(), start + 500ms);
  EXPECT_EQ(lanes.Ask("fast", start + 500ms), Lanes::Verdict::kWait) << "it must not overtake";

  lanes.Release(start + 500ms);
  EXPECT_THAT(done, ElementsAre(3));
  lanes.Release(start + 1s);
  EXPECT_THAT(done, ElementsAre(3, 4));
  EXPECT_EQ(lanes.NextRelease(), std::nullopt);
}

TEST(LanesTest, ALaneIsBounded) {
  Lanes lanes(1);
  const auto now = Lanes::Clock::now();
  ASSERT_EQ(lanes.Ask("flood", now), Lanes::Verdict::kGo);
  for (std::size_t i = 0; i < Lanes::kMostWaiting; ++i) lanes.Queue("flood", [] {});
  EXPECT_EQ(lanes.Ask("flood", now), Lanes::Verdict::kFull);
}

TEST(LanesTest, ARateOfZeroSlowsNobody) {
  Lanes lanes(0);
  const auto now = Lanes::Clock::now();
  for (int i = 0; i < 10'000; ++i) ASSERT_EQ(lanes.Ask("fast", now), Lanes::Verdict::kGo);
}

TEST(LullTest, WhatIsDeferredWaitsForTheLullOfItsOwnThread) {
  std::vector<int> done;
  {
    runtime::Lull lull;
    EXPECT_EQ(runtime::Lull::OfThisThread(), &lull);
    EXPECT_EQ(std::async(std::launch::async, runtime::Lull::OfThisThread).get(), nullptr);
    lull.Defer([&] { lull.Defer([&] { done.push_back(2); }); });
    lull.Defer([&] { done.push_back(1); });
    EXPECT_THAT(done, ElementsAre());
    lull.Run();
    EXPECT_THAT(done, ElementsAre(1));
    EXPECT_TRUE(lull.is_awaited());
  }
  EXPECT_THAT(done, ElementsAre(1, 2));
  EXPECT_EQ(runtime::Lull::OfThisThread(), nullptr);
}

TEST(RecentCommandsTest, ABusyPostForgetsItsOwnCommandsOnly) {
  RecentCommands commands;
  commands.Add("quiet", "0", 1);
  for (db::Seq i = 0; i <= RecentCommands::kPerPost; ++i)
    commands.Add("busy", std::to_string(i), i + 2);

  EXPECT_EQ(commands.Find("quiet", "0"), 1);
  EXPECT_EQ(commands.Find("busy", "0"), std::nullopt);
  EXPECT_EQ(commands.Find("busy", "1"), 3);
}

}  // namespace
}  // namespace seinhuis::hosting
