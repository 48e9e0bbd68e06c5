#include <gmock/gmock.h>

#include <set>

#include "server/service/access/authenticator.h"
#include "server/service/access/pseudonyms.h"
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

TEST_F(AuthenticatorTest, AGuesserLearnsNothingOfARoomsCodeEither) {
  const Caller room{.role = Role::kRoom, .class_id = "monday"};
  const Caller other{.role = Role::kRoom, .class_id = "tuesday"};
  authenticator_.Issue(room);
  authenticator_.Issue(other);
  ASSERT_EQ(Try(authenticator_.CodeOf(room), "school"), room);
  UseUpGuesses("school");
  EXPECT_EQ(Try(authenticator_.CodeOf(room), "school"), room);
  EXPECT_EQ(Try(authenticator_.CodeOf(other), "school"), tl::unexpected(Denial::kThrottled));
  EXPECT_EQ(Try("token", "school"), tl::unexpected(Denial::kThrottled));
}

TEST(PseudonymsTest, APseudonymIsTheStartOfASaltedHash) {
  // Worked out with sha256sum.
  EXPECT_EQ(PseudonymOf("salt", "Anna"), "trainee:c800d6169e37ad5db0a87582488ce09c");
}

TEST(PseudonymsTest, WhatNamesAPersonOfThatClassIsConcealedAndReadsAsItWasTyped) {
  Pseudonyms pseudonyms;
  const auto names = {"Ben", "Ann van Dam", "Jan Bos", "Jan Smit", "A", "7901", "李小龙", "Bram"};
  for (const std::string name : names) {
    pseudonyms.Set(PseudonymOf("", name), {name == "Bram" ? "tuesday" : "monday", name, name});
  }
  pseudonyms.Set(PseudonymOf("", "Typo"), {"monday", "Cor", "Typo"});
  const std::string typed =
      "Ben/2, ik ben Ann van Dam; Ann's 7901 van Dam at A; Anna, Jan, Smit, Bram, 我是李小龙";
  const std::string concealed = pseudonyms.Conceal(typed, "monday");
  EXPECT_EQ(pseudonyms.Reveal(concealed, false), typed);
  EXPECT_EQ(pseudonyms.Reveal(pseudonyms.Conceal("Typo, jan bos", "monday"), false),
            "Cor, Jan Bos");
  for (const std::string name : names) pseudonyms.Forget(PseudonymOf("", name));
  EXPECT_EQ(pseudonyms.Reveal(concealed, true),
            "(vergeten)/2, ik ben (vergeten); (vergeten)'s 7901 van (vergeten) at A; Anna, Jan, "
            "(vergeten), Bram, 我是(vergeten)");
  EXPECT_EQ(pseudonyms.Reveal("trainee: not a pseudonym", false), std::nullopt);
}

TEST(LogTest, WhatAPersonTypedStaysOneValue) {
  EXPECT_EQ(runtime::FormatLogLine("seat", {{"post", "north.T"}, {"operator", "a\" b=\n\x1b"}}),
            R"(event=seat post=north.T operator="a\" b=\n\x1b")");
  EXPECT_EQ(runtime::FormatLogLine("seat", {{"operator", "é\u009b\u202e\u2066\u200f\u2028\xE9"}}),
            "event=seat operator=\"é\\x9b\\u202e\\u2066\\u200f\\u2028\\xe9\"");
}

}  // namespace
}  // namespace seinhuis::access
