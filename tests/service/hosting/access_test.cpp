#include <gmock/gmock.h>

#include <set>

#include "server/service/access/authenticator.h"
#include "server/transport/runtime/log.h"

namespace seinhuis::access {
namespace {

using namespace std::chrono_literals;

TEST(CodesTest, ACodeIsTheStartOfAnHmac) {
  // Worked out with Python's hmac. If this changes, every code handed out stops working.
  EXPECT_EQ(DeriveCode(Key{1}, "evening", "north.T", 0), "698b-stfg-4g2d-jpw4");
}

TEST(CodesTest, ACodeDependsOnAllThatGoesIntoIt) {
  const std::set<std::string> codes{DeriveCode({1}, "a", "T", 0), DeriveCode({2}, "a", "T", 0),
                                    DeriveCode({1}, "b", "T", 0), DeriveCode({1}, "a", "I", 0),
                                    DeriveCode({1}, "a", "T", 1), DeriveCode({1}, "", "aT", 0)};
  EXPECT_EQ(codes.size(), 6);
}

TEST(CodesTest, ACodeMayBeTypedCarelessly) {
  EXPECT_EQ(RespellCode("K7M2 9XQ4 cOfd3hIl"), "k7m2-9xq4-c0fd-3h11");
  EXPECT_EQ(RespellCode("k7m2-9xq4-c0fd-3h1"), std::nullopt);
  EXPECT_EQ(RespellCode("k7m2-9xq4-c0fd-3h111"), std::nullopt);
  EXPECT_EQ(RespellCode("k7m2-9xq4-c0fd-3h1u"), std::nullopt);
}

class AuthenticatorTest : public ::testing::Test {
 protected:
  tl::expected<Caller, Denial> Try(const std::string& secret, const std::string& peer) {
    return authenticator_.Admit(
        secret, [&] { return peer; }, now_);
  }
  void UseUpGuesses(const std::string& peer) {
    for (int i = 0; i < Authenticator::kGuessesAtOnce; ++i) (void)Try("guess", peer);
    ASSERT_EQ(Try("guess", peer), tl::unexpected(Denial::kThrottled));
  }

  Authenticator authenticator_{"token", Key{1}};
  Authenticator::Clock::time_point now_ = Authenticator::Clock::now();
  const Caller seat_{.exercise = "evening", .seat = "north.T"};
};

TEST_F(AuthenticatorTest, ACodeIsGoodFromIssueToWithdrawal) {
  EXPECT_FALSE(Try(authenticator_.CodeOf(seat_), "a"));
  authenticator_.Issue(seat_);
  EXPECT_EQ(Try(authenticator_.CodeOf(seat_), "a"), seat_);
  authenticator_.Withdraw(seat_);
  EXPECT_EQ(Try(authenticator_.CodeOf(seat_), "a"), tl::unexpected(Denial::kUnknown));
}

TEST_F(AuthenticatorTest, AGuesserLearnsNothingOfTheTokenUntilItHasWaited) {
  UseUpGuesses("a");
  EXPECT_EQ(Try("token", "a"), tl::unexpected(Denial::kThrottled));
  EXPECT_TRUE(Try("token", "b"));
  now_ += 1s;
  EXPECT_TRUE(Try("token", "a"));
}

TEST_F(AuthenticatorTest, ThoseWhoShareAGuessersAddressStillGetIn) {
  authenticator_.Issue(seat_);
  ASSERT_TRUE(Try("token", "school"));
  UseUpGuesses("school");
  EXPECT_TRUE(Try(authenticator_.CodeOf(seat_), "school"));
  EXPECT_TRUE(Try("token", "school"));
}

TEST(LogTest, WhatAPersonTypedStaysOneValue) {
  EXPECT_EQ(runtime::FormatLogLine("seat", {{"post", "north.T"}, {"operator", "a\" b=\n\x1b"}}),
            R"(event=seat post=north.T operator="a\" b=\n\x1b")");
  EXPECT_EQ(runtime::FormatLogLine("seat", {{"operator", "é\u009b\u202e\u2066\u200f\u2028\xE9"}}),
            "event=seat operator=\"é\\x9b\\u202e\\u2066\\u200f\\u2028\\xe9\"");
}

}  // namespace
}  // namespace seinhuis::access
