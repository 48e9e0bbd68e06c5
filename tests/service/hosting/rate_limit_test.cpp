#include <gmock/gmock.h>

#include <future>

#include "server/service/hosting/recent_commands.h"
#include "server/service/hosting/seat_rate_limiter.h"
#include "server/transport/runtime/idle_tasks.h"

namespace seinhuis::hosting {
namespace {

using namespace std::chrono_literals;
using ::testing::ElementsAre;

TEST(SeatRateLimiterTest, AFastSeatWaitsInOrderAndNoOtherDoes) {
  SeatRateLimiter limiter(2);
  const auto start = SeatRateLimiter::Clock::now();
  std::vector<int> done;
  EXPECT_EQ(limiter.Ask("fast", start), SeatRateLimiter::Admission::kGo);
  EXPECT_EQ(limiter.Ask("fast", start), SeatRateLimiter::Admission::kGo);
  for (const int call : {3, 4}) {
    ASSERT_EQ(limiter.Ask("fast", start), SeatRateLimiter::Admission::kWait);
    limiter.Queue("fast", [&done, call] { done.push_back(call); });
  }
  EXPECT_EQ(limiter.Ask("other", start), SeatRateLimiter::Admission::kGo);
  EXPECT_EQ(limiter.NextRelease(), start + 500ms);
  EXPECT_EQ(limiter.Ask("fast", start + 500ms), SeatRateLimiter::Admission::kWait)
      << "it must not overtake";

  limiter.Release(start + 500ms);
  EXPECT_THAT(done, ElementsAre(3));
  limiter.Release(start + 1s);
  EXPECT_THAT(done, ElementsAre(3, 4));
  EXPECT_EQ(limiter.NextRelease(), std::nullopt);
}

TEST(SeatRateLimiterTest, ASeatsQueueIsBounded) {
  SeatRateLimiter limiter(1);
  const auto now = SeatRateLimiter::Clock::now();
  ASSERT_EQ(limiter.Ask("flood", now), SeatRateLimiter::Admission::kGo);
  for (std::size_t i = 0; i < SeatRateLimiter::kMostWaiting; ++i) limiter.Queue("flood", [] {});
  EXPECT_EQ(limiter.Ask("flood", now), SeatRateLimiter::Admission::kFull);
}

TEST(SeatRateLimiterTest, ASeatThatHasWrittenItsShareWaitsUntilItHasEarnedMore) {
  SeatRateLimiter limiter(1000);
  const auto start = SeatRateLimiter::Clock::now();
  limiter.Charge("busy", SeatRateLimiter::kBytesAtOnce - 1, start);
  EXPECT_EQ(limiter.Ask("busy", start), SeatRateLimiter::Admission::kGo);
  limiter.Charge("busy", SeatRateLimiter::kBytesPerSecond, start);
  ASSERT_EQ(limiter.Ask("busy", start), SeatRateLimiter::Admission::kWait);
  limiter.Queue("busy", [] {});
  EXPECT_EQ(limiter.NextRelease(), start + 1s);
  EXPECT_EQ(limiter.Ask("other", start), SeatRateLimiter::Admission::kGo);
}

TEST(SeatRateLimiterTest, ARateOfZeroSlowsNobody) {
  SeatRateLimiter limiter(0);
  const auto now = SeatRateLimiter::Clock::now();
  for (int i = 0; i < 10'000; ++i)
    ASSERT_EQ(limiter.Ask("fast", now), SeatRateLimiter::Admission::kGo);
}

TEST(IdleTasksTest, WhatIsDeferredWaitsUntilItsOwnThreadIsIdle) {
  std::vector<int> done;
  {
    runtime::IdleTasks idle_tasks;
    EXPECT_EQ(runtime::IdleTasks::OfThisThread(), &idle_tasks);
    EXPECT_EQ(std::async(std::launch::async, runtime::IdleTasks::OfThisThread).get(), nullptr);
    idle_tasks.Defer([&] { idle_tasks.Defer([&] { done.push_back(2); }); });
    idle_tasks.Defer([&] { done.push_back(1); });
    EXPECT_THAT(done, ElementsAre());
    idle_tasks.Run();
    EXPECT_THAT(done, ElementsAre(1));
    EXPECT_TRUE(idle_tasks.is_awaited());
  }
  EXPECT_THAT(done, ElementsAre(1, 2));
  EXPECT_EQ(runtime::IdleTasks::OfThisThread(), nullptr);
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
